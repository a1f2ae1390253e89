# The diagram of the courses of Jupiter's satellites, on page X and in the yearbook.
words:
  courses:
    key_1: I Io
    key_2: II Europa
    key_3: III Ganimedes
    key_4: IV Calisto
    no_eclipse: Nenhum neste mês.
    note: As curvas dão a distância de cada satélite a Júpiter, que é a faixa central, e interrompem-se quando ele passa por trás. O tempo corre para baixo, e cada dia começa na linha pontilhada acima do seu número, a 0^{h} das tábuas.
