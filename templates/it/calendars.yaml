# The Julian, Hebrew and Islamic calendars, the eras, and the Julian dates.
words:
  calendars:
    title: Ere e altri calendari
    eras: Anni che cominciano nel {year}
    era: Era
    origin: Si conta dal
    year: Anno
    begins: Inizio
    first: '{ordinale|day}~{month_name:calendar_month} {year} | {date:short_day_month}'
    feast: '{feast:calendar_feast}, {ordinale|day}~{month_name:calendar_month} | {date:short_weekday} {date:short_day_month}'
    julian_title: Calendario giuliano
    julian: Ha un anno bisestile ogni quattro, senza eccezioni, e regola tuttora le feste di varie Chiese ortodosse. A sinistra è il primo giorno di ogni mese, a destra le feste principali, con la data corrispondente del nostro calendario.
    hebrew_title: Calendario ebraico
    hebrew: I mesi seguono la Luna, e sette anni su diciannove ne contano tredici, perché le feste restino nella loro stagione. L’anno comincia con Tishrì. Ogni giorno, e quindi ogni festa, ha inizio al tramonto che precede la data indicata; delle feste di più giorni si dà il primo.
    islamic_title: Calendario islamico
    islamic: L’anno è di dodici mesi lunari, e anticipa di circa undici giorni sul nostro. Le date sono quelle del calendario tabulare; dove il mese si apre con l’avvistamento della falce, possono differire di un giorno o due. Il giorno ha inizio al tramonto della vigilia.

  era:
    byzantine: Bizantina
    julian_period: Periodo giuliano
    hebrew: Ebraica
    rome: Dalla fondazione di Roma
    nabonassar: Di Nabonassar
    seleucid: Dei Seleucidi
    caesar: Di Spagna
    saka: Saka, dell’India
    diocletian: Di Diocleziano, o copta
    hegira: Dell’Egira

  era_origin:
    byzantine: 5509 a.C.
    julian_period: 4713 a.C.
    hebrew: 3761 a.C.
    rome: 753 a.C.
    nabonassar: 747 a.C.
    seleucid: 312 a.C.
    caesar: 38 a.C.
    saka: 78 d.C.
    diocletian: 284 d.C.
    hegira: 622 d.C.

  calendar_month:
    nisan: Nissan
    iyar: Iyar
    sivan: Sivan
    tammuz: Tammuz
    av: Av
    elul: Elul
    tishri: Tishrì
    heshvan: Cheshvan
    kislev: Kislev
    tevet: Tevet
    shevat: Shevat
    adar: Adar
    adar_1: Adar~I
    adar_2: Adar~II
    muharram: Muharram
    safar: Safar
    rabi_1: Rabi~I
    rabi_2: Rabi~II
    jumada_1: Jumada~I
    jumada_2: Jumada~II
    rajab: Rajab
    shaban: Shaban
    ramadan: Ramadan
    shawwal: Shawwal
    dhu_al_qada: Dhul-Qada
    dhu_al_hijja: Dhul-Hijja

  calendar_feast:
    new_year: Capodanno
    theophany: Teofania
    presentation: Presentazione del Signore
    annunciation: Annunciazione
    transfiguration: Trasfigurazione
    dormition: Dormizione
    nativity_of_mary: Natività di Maria
    holy_cross: Esaltazione della Croce
    presentation_of_mary: Presentazione di Maria
    christmas: Natale
    great_lent: Grande Quaresima
    palm_sunday: Le Palme
    easter: Pasqua
    ascension: Ascensione
    pentecost: Pentecoste
    rosh_hashanah: Rosh haShanà (Capodanno)
    yom_kippur: Kippur (Espiazione)
    sukkot: Sukkot (Capanne)
    shemini_atzeret: Sheminì Atzeret
    hanukkah: Chanukkà (Dedicazione)
    tu_bishvat: Tu biShvat
    purim: Purim
    pesach: Pesach (Pasqua)
    shavuot: Shavuot (Settimane)
    tisha_beav: Digiuno di Av
    islamic_new_year: Capodanno
    ashura: Ashura
    mawlid: Nascita del Profeta
    miraj: Ascensione del Profeta
    ramadan_begins: Inizio del digiuno
    laylat_al_qadr: Notte del Destino
    eid_al_fitr: Id al-Fitr (fine del digiuno)
    eid_al_adha: Id al-Adha (Sacrificio)

  calendar_name: {julian: calendario giuliano, hebrew: calendario ebraico, islamic: calendario islamico}

  julian_dates:
    title: Data giuliana e tempo siderale
    month: '{Month}'
    julian_date: Data giuliana
    sidereal_time: Tempo siderale
    greenwich: Greenwich
    local: locale
    note: La data giuliana e il tempo siderale di Greenwich valgono per le 0^{h} di Tempo Universale; il tempo siderale locale, per le 0^{h} del tempo delle tavole, TU{offset}.

  ics:
    summary: {calendar_feast: '{feast:calendar_feast} – {calendar:calendar_name}'}
    detail:
      julian: '{ordinale|day} {month_name:calendar_month} {year}, vecchio stile.'
      hebrew: '{ordinale|day} {month_name:calendar_month} {year}. Ha inizio al tramonto della vigilia.'
      islamic: '{ordinale|day} {month_name:calendar_month} {year}, secondo il calendario tabulare: l’avvistamento della falce può spostare la data. Ha inizio al tramonto della vigilia.'
    category: {calendar_feast: Altri calendari}
