# The Julian, Hebrew and Islamic calendars, the eras, and the Julian dates.
words:
  calendars:
    title: Eras e outros calendários
    eras: Anos que começam em {year}
    era: Era
    origin: Conta-se desde
    year: Ano
    begins: Começo
    first: '{ordinal|day}~de {month_name:calendar_month} de {year} | {date:short_day_month}'
    feast: '{feast:calendar_feast}, {ordinal|day}~de {month_name:calendar_month} | {date:short_weekday}, {date:short_day_month}'
    julian_title: Calendário juliano
    julian: Tem um ano bissexto de quatro em quatro, sem exceção, e por ele marcam as suas festas várias Igrejas ortodoxas. À esquerda vai o primeiro dia de cada mês e à direita as festas principais, com a data que lhes corresponde no nosso calendário.
    hebrew_title: Calendário hebraico
    hebrew: Os meses seguem a Lua, e sete anos em cada dezanove têm treze, para que as festas guardem a sua estação. O ano começa em Tishri. Cada dia, e portanto cada festa, principia ao pôr do Sol da véspera da data indicada; das festas que duram vários dias dá-se o primeiro.
    islamic_title: Calendário islâmico
    islamic: O ano tem doze meses lunares, e recua cerca de onze dias em relação ao nosso. As datas são as do calendário tabular; onde o mês se abre com a observação do crescente, podem diferir de um ou dois dias. O dia principia ao pôr do Sol da véspera.

  era:
    byzantine: Bizantina
    julian_period: Período juliano
    hebrew: Judaica
    rome: Da fundação de Roma
    nabonassar: De Nabonassar
    seleucid: Dos Selêucidas
    caesar: De César, ou hispânica
    saka: Saka, da Índia
    diocletian: De Diocleciano, ou copta
    hegira: Da Hégira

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
    tammuz: Tamuz
    av: Av
    elul: Elul
    tishri: Tishri
    heshvan: Heshvan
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
    ramadan: Ramadão
    shawwal: Shawwal
    dhu_al_qada: Dhul-Qada
    dhu_al_hijja: Dhul-Hijja

  calendar_feast:
    new_year: Ano Novo
    theophany: Teofania
    presentation: Apresentação do Senhor
    annunciation: Anunciação
    transfiguration: Transfiguração
    dormition: Dormição
    nativity_of_mary: Natividade de Maria
    holy_cross: Exaltação da Cruz
    presentation_of_mary: Apresentação de Maria
    christmas: Natal
    great_lent: Grande Quaresma
    palm_sunday: Ramos
    easter: Páscoa
    ascension: Ascensão
    pentecost: Pentecostes
    rosh_hashanah: Rosh Hashaná (Ano Novo)
    yom_kippur: Yom Kipur (Expiação)
    sukkot: Sucot (Tabernáculos)
    shemini_atzeret: Shemini Atseret
    hanukkah: Hanucá (Dedicação)
    tu_bishvat: Tu Bishvat
    purim: Purim
    pesach: Pessach (Páscoa)
    shavuot: Shavuot (Semanas)
    tisha_beav: Jejum de Av
    islamic_new_year: Ano Novo
    ashura: Ashura
    mawlid: Nascimento do Profeta
    miraj: Ascensão do Profeta
    ramadan_begins: Começo do jejum
    laylat_al_qadr: Noite do Destino
    eid_al_fitr: Eid al-Fitr (fim do jejum)
    eid_al_adha: Eid al-Adha (Sacrifício)

  calendar_name: {julian: calendário juliano, hebrew: calendário hebraico, islamic: calendário islâmico}

  julian_dates:
    title: Data juliana e tempo sideral
    month: '{Month}'
    julian_date: Data juliana
    sidereal_time: Tempo sideral
    greenwich: Greenwich
    local: local
    note: A data juliana e o tempo sideral de Greenwich são os de 0^{h} de Tempo Universal. O tempo sideral local é o de 0^{h} do tempo das tábuas, TU{offset}.

  ics:
    summary: {calendar_feast: '{feast:calendar_feast} – {calendar:calendar_name}'}
    detail:
      julian: '{ordinal|day} de {month_name:calendar_month} de {year}, no estilo velho.'
      hebrew: '{ordinal|day} de {month_name:calendar_month} de {year}. Principia ao pôr do Sol da véspera.'
      islamic: '{ordinal|day} de {month_name:calendar_month} de {year}, pelo calendário tabular: a observação do crescente pode mudar a data. Principia ao pôr do Sol da véspera.'
    category: {calendar_feast: Outros calendários}
