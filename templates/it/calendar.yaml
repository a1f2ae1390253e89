# The year's page, the chart of its nights, and the calendar.
words:
  year:
    title: L’anno {year}
    kind: '*{year_kind:year}*'
    common_year: Anno comune, di 365 giorni
    leap_year: Anno bisestile, di 366 giorni
    computus_title: Computo ecclesiastico
    computus: |-
      Numero d’oro | {golden_number}
      Epatta | {epact_label}
      Ciclo solare | {solar_cycle}
      Lettera domenicale | {dominical_letter}
      Lettera del Martirologio | {epact_kind:year}
      Indizione romana | {indiction}
      Ciclo pasquale | {paschal_cycle}
      Periodo giuliano | {julian_period}
      Giorno giuliano del 1º~gennaio | {julian_day}
      Primo giorno dell’anno | {new_year:weekday}
      Plenilunio pasquale | {paschal_moon}
    ordinary_epact: '{martyrology_letter}'
    second_epact: '*{martyrology_letter}*'
    movable_title: Feste mobili
    feast: '{feast:feast} | {date}'
    holidays_title: Giorni festivi
    holiday: '{feast:feast} | {date:short_weekday} {date:short_day_month}'
    julian_title: Calendario giuliano
    julian: |-
      Ritardo, da marzo | {giorni|julian_lag}
      Lettera domenicale; epatta | {julian_dominical_letter}; {julian_epact}
      Pasqua, vecchio stile | {julian_easter_old_style}
      La stessa, nuovo stile | {julian_easter}
    ember_title: Quattro Tempora
    ember: '{season:year} | {wednesday:short_day_month}, {friday:short_day_month}, {saturday:short_day_month}'
    ember_lent: Quaresima
    ember_pentecost: Pentecoste
    ember_september: Settembre
    ember_advent: Avvento
    reformed: Dal 1970 il calendario romano generale non fissa più le Tempora, qui indicate secondo l’antica regola, per la quale la Settuagesima cadrebbe {il|septuagesima} e le Rogazioni inizierebbero {il|rogations}.
    seasons_title: Stagioni
    season: '{event:season} | {ut:short_day_month}, {ut:h m}'
    clock_title: Cambi d’ora
    clock_change: '{Il|day} l’orologio va spostato {change:year} {dalle|reading_before:h m} {alle|reading_after:h m}.'
    clock_forward: avanti
    clock_back: indietro

  season:
    march_equinox: Equinozio
    june_solstice: Solstizio
    september_equinox: Equinozio
    december_solstice: Solstizio
    perihelion: Terra al perielio
    aphelion: Terra all’afelio

  chart:
    title: Le notti dell’anno
    key:
      civil: Crep. civile
      nautical: Crep. nautico
      astronomical: Crep. astronomico
      night: Notte
      moonlight: Chiaro di Luna
      rise: Il pianeta sorge
      transit: Culmina
      set: Tramonta
    note: Ogni riga orizzontale rappresenta una notte e si legge da sinistra a destra; la data è quella della sera, le ore sono quelle civili, compresi i cambi d’ora. Il chiaro di Luna è tanto più intenso quanto più è vicino il plenilunio. ●~Luna nuova, ○~Luna piena; ☿~Mercurio, ♀~Venere, ♂~Marte, ♃~Giove, ♄~Saturno.

  calendar:
    title: Calendario
    head: Calendario del {year}
    month: '{month}'
    of_week: della sett.
    letter: Lett.
    roman_date: Data romana
    feasts: Ricorrenze e festività
    moon_age: Età della Luna
    by_epact: secondo l’epatta
    in_truth: vera, alle~0^{h}
    day_length: Durata del giorno
    night_length: Notte fonda
    true_moon_age: Età vera della Luna alle~0^{h}
    days: giorni
    note: In **neretto** le domeniche e i giorni festivi. L’età della Luna è quella del computo ecclesiastico, secondo l’epatta. I crepuscoli civile, nautico e astronomico iniziano e finiscono con il Sole a 6°, 12° e 18° sotto l’orizzonte; {@absent.stays_up}~il Sole resta sopra tale limite, {@absent.stays_down}~resta sotto.

  holiday:
    'yes': '**{feast:feast}**'
    'no': '{feast:feast}'

  twilight:
    title: Crepuscoli
    dawn: Inizio del crepuscolo
    dusk: Fine del crepuscolo
    civil: civile
    nautical: naut.
    astronomical: astr.
    no_civil: '{civil}'
    no_nautical: '{nautical}'
    no_astronomical: '{astronomical}'
    length: Durata
    of_day: del giorno
    of_night: della notte fonda
    note: I crepuscoli civile, nautico e astronomico iniziano e finiscono con il Sole a 6°, 12° e 18° sotto l’orizzonte; {@absent.stays_up}~il Sole resta sopra tale limite, {@absent.stays_down}~resta sotto. Oltre i 18° è notte fonda.
    shortest: '*Crepuscolo più breve*, dall’orizzonte vero a 18° di depressione: {duration}, {il|first_day} e {il|second_day}.'

  computus:
    title: Il calendario
    days: 'A partire dal {@date.new_year} i giorni sono contrassegnati a turno dalle lettere da A a G; quella che tocca alle domeniche è la *lettera domenicale*, quest’anno {calendar.dominical_letter}. Gli anni bisestili ne hanno due: la prima vale fino al 24~febbraio, la seconda per il resto dell’anno. La *data romana* indica quanti giorni mancano alle Calende (Kal.), alle None (Non.) o alle Idi (Id.), estremi compresi; *Prid.* (*pridie*) è la vigilia. Le feste figurano nel giorno in cui si celebrano quest’anno; i giorni festivi sono in neretto.'
    moon: 'L’*età della Luna* è data in due modi. Quella ecclesiastica si ricava dall’*epatta*, cioè dall’età della Luna al 31~dicembre precedente (quest’anno {calendar.epact_label}), e può scostarsi di uno o due giorni da quella vera, che è il tempo trascorso dal novilunio. La Pasqua cade la domenica successiva al primo plenilunio ecclesiastico a partire dal 21~marzo: quest’anno il plenilunio è {il|calendar.paschal_moon} e la Pasqua {il|calendar.easter}.'
    cycles: Il *numero d’oro* è il posto dell’anno nel ciclo di 19 anni che riporta le fasi lunari alle stesse date; il *ciclo solare*, in quello di 28 che vi riporta i giorni della settimana; l’*indizione*, in quello di 15 con cui si datavano i documenti. Il *ciclo pasquale*, di 532 anni, combina i primi due, e il *periodo giuliano*, di 7980, tutti e tre; il *giorno giuliano* conta i giorni dall’inizio di tale periodo, nel 4713~a.C. La *lettera del Martirologio* corrisponde all’epatta e serve a trovare in quel libro l’età della Luna. *Vecchio stile* è il calendario giuliano, *nuovo stile* il gregoriano. Le *Quattro Tempora* sono i tre giorni di digiuno di ogni stagione.
