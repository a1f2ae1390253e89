# The diagram of the courses of Jupiter's satellites, on page X and in the yearbook.
words:
  courses:
    key_1: I Io
    key_2: II Europa
    key_3: III Ganimede
    key_4: IV Callisto
    no_eclipse: Nessuna in questo mese.
    note: Le curve mostrano la distanza di ogni satellite da Giove, che è la fascia centrale, e si interrompono quando gli passa dietro. Il tempo scorre verso il basso; ogni giorno comincia alle 0^{h} delle tavole, sulla linea punteggiata sopra il suo numero.
