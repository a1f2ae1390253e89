# The names of the feasts and holidays.
words:
  feast:
    # Movable.
    septuagesima: Settuagesima
    sexagesima: Sessagesima
    quinquagesima: Quinquagesima
    carnival: Martedì grasso
    ash_wednesday: Le Ceneri
    lent_1: I di Quaresima
    lent_2: II di Quaresima
    lent_3: III di Quaresima
    lent_4: IV di Quaresima
    lent_5: V di Quaresima
    passion_sunday: Domenica di Passione
    palm_sunday: Domenica delle Palme
    holy_monday: Lunedì Santo
    holy_tuesday: Martedì Santo
    holy_wednesday: Mercoledì Santo
    holy_thursday: Giovedì Santo
    good_friday: Venerdì Santo
    holy_saturday: Sabato Santo
    easter: Pasqua
    easter_monday: Lunedì dell’Angelo
    low_sunday: Domenica in Albis
    after_easter_2: II dopo Pasqua
    after_easter_3: III dopo Pasqua
    after_easter_4: IV dopo Pasqua
    after_easter_5: V dopo Pasqua
    of_easter_3: III di Pasqua
    of_easter_4: IV di Pasqua
    of_easter_5: V di Pasqua
    of_easter_6: VI di Pasqua
    rogations: Rogazioni
    ascension: Ascensione
    pentecost: Pentecoste
    trinity: Santissima Trinità
    corpus_christi: Corpus Domini
    sacred_heart: Sacro Cuore
    advent_1: I di Avvento
    advent_2: II di Avvento
    advent_3: III di Avvento
    advent_4: IV di Avvento
    ember_day: Tempora

    # Fixed, in the order of the year.
    circumcision: Circoncisione
    christmas_octave: Ottava di Natale
    mother_of_god: Maria Madre di Dio
    epiphany: Epifania
    st_anthony_abbot: S. Antonio abate
    st_sebastian: S. Sebastiano
    st_agnes: S. Agnese
    st_vincent: S. Vincenzo
    conversion_of_st_paul: Conversione di S. Paolo
    st_thomas_aquinas: S. Tommaso d’Aquino
    purification: Purificazione
    presentation: Presentazione del Signore
    st_blaise: S. Biagio
    st_agatha: S. Agata
    chair_of_st_peter: Cattedra di S. Pietro
    st_joseph: S. Giuseppe
    annunciation: Annunciazione
    st_george: S. Giorgio
    st_mark: S. Marco
    st_catherine_of_siena: S. Caterina da Siena
    st_joseph_the_worker: S. Giuseppe lavoratore
    sts_philip_and_james: Ss. Filippo e Giacomo
    finding_of_the_cross: Invenzione della Croce
    our_lady_of_fatima: Madonna di Fatima
    st_matthias: S. Mattia
    visitation: Visitazione
    st_barnabas: S. Barnaba
    st_anthony: S. Antonio di Padova
    vigil_of_st_john: Vigilia di S. Giovanni
    st_john_the_baptist: S. Giovanni Battista
    vigil_of_st_peter: Vigilia di S. Pietro
    sts_peter_and_paul: Ss. Pietro e Paolo
    st_thomas: S. Tommaso apostolo
    st_elizabeth_of_portugal: S. Elisabetta regina
    st_benedict: S. Benedetto
    st_mary_magdalene: S. Maria Maddalena
    st_james: S. Giacomo
    st_anne: S. Anna
    sts_joachim_and_anne: Ss. Gioacchino e Anna
    transfiguration: Trasfigurazione
    st_lawrence: S. Lorenzo
    st_clare: S. Chiara
    vigil_of_the_assumption: Vigilia dell’Assunzione
    assumption: Assunzione
    st_bartholomew: S. Bartolomeo
    st_augustine: S. Agostino
    st_gregory: S. Gregorio Magno
    nativity_of_mary: Natività di Maria
    exaltation_of_the_cross: Esaltazione della Croce
    st_matthew: S. Matteo
    st_michael: S. Michele
    archangels: Ss. Arcangeli
    st_jerome: S. Girolamo
    st_francis: S. Francesco d’Assisi
    st_luke: S. Luca
    sts_simon_and_jude: Ss. Simone e Giuda
    vigil_of_all_saints: Vigilia di Ognissanti
    all_saints: Ognissanti
    all_souls: Comm. dei defunti
    st_martin: S. Martino
    christ_the_king: Cristo Re
    st_cecilia: S. Cecilia
    st_andrew: S. Andrea
    st_nicholas: S. Nicola
    st_ambrose: S. Ambrogio
    conception: Concezione di Maria
    immaculate_conception: Immacolata Concezione
    st_lucy: S. Lucia
    christmas: Natale
    st_stephen: S. Stefano
    st_john: S. Giovanni evangelista
    holy_innocents: Ss. Innocenti
    st_sylvester: S. Silvestro

    # Holidays of both countries.
    new_year: Capodanno
    labour_day: Festa del lavoro

    # Of Portugal.
    precursors_of_the_republic: Precursori della Repubblica
    freedom_day: Giorno della Libertà
    discovery_of_brazil: Scoperta del Brasile
    camoes_day: Giorno di Camões
    portugal_day: Giorno del Portogallo
    portuguese_republic: Repubblica portoghese
    restoration_of_independence: Restaurazione dell’indipendenza

    # Of Italy.
    foundation_of_rome: Natale di Roma
    liberation_day: Festa della Liberazione
    victory_in_europe: Vittoria in Europa
    foundation_of_the_empire: Fondazione dell’Impero
    italian_republic: Festa della Repubblica
    capture_of_rome: Presa di Roma
    march_on_rome: Marcia su Roma
    victory_day: Festa della Vittoria
    national_unity_day: Unità nazionale

    # Of Brazil.
    universal_brotherhood: Fratellanza universale
    brazilian_constitution: Festa della Costituzione
    tiradentes: Tiradentes
    abolition_of_slavery: Abolizione della schiavitù
    liberty_of_the_americas: Libertà dei popoli
    brazilian_independence: Indipendenza del Brasile
    discovery_of_america: Scoperta dell’America
    our_lady_of_aparecida: Madonna di Aparecida
    brazilian_republic: Repubblica brasiliana
    black_consciousness: Coscienza nera
