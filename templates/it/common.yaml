# Terms, signs, dates and column heads that many pages share.
words:
  term:
    january: gennaio
    february: febbraio
    march: marzo
    april: aprile
    may: maggio
    june: giugno
    july: luglio
    august: agosto
    september: settembre
    october: ottobre
    november: novembre
    december: dicembre
    sunday: domenica
    monday: lunedì
    tuesday: martedì
    wednesday: mercoledì
    thursday: giovedì
    friday: venerdì
    saturday: sabato
    sun: Sole
    moon: Luna
    mercury: Mercurio
    venus: Venere
    earth: Terra
    mars: Marte
    jupiter: Giove
    saturn: Saturno
    uranus: Urano
    neptune: Nettuno
    aries: Ariete
    taurus: Toro
    gemini: Gemelli
    cancer: Cancro
    leo: Leone
    virgo: Vergine
    libra: Bilancia
    scorpio: Scorpione
    sagittarius: Sagittario
    capricorn: Capricorno
    aquarius: Acquario
    pisces: Pesci
    aldebaran: Aldebaran
    regulus: Regolo
    spica: Spica
    polaris: Polare
    sirius: Sirio
    procyon: Procione
    arcturus: Arturo
    alcyone: Alcione
    castor: Castore
    pollux: Polluce
    canopus: Canopo
    north: nord
    south: sud
    east: est
    west: ovest
    new_moon: Luna nuova
    first_quarter: Primo quarto
    full_moon: Luna piena
    last_quarter: Ultimo quarto
    perigee: Perigeo
    apogee: Apogeo
    perihelion: Perielio
    aphelion: Afelio
    ascending_node: Nodo ascendente
    descending_node: Nodo discendente
    immersion: immersione
    emersion: emersione
    unnamed_site: '{@site.coordinates}'

  short:
    january: gen.
    february: feb.
    march: mar.
    april: apr.
    may: mag.
    june: giu.
    july: lug.
    august: ago.
    september: set.
    october: ott.
    november: nov.
    december: dic.
    sunday: dom.
    monday: lun.
    tuesday: mar.
    wednesday: mer.
    thursday: gio.
    friday: ven.
    saturday: sab.
    north: 'N'
    south: S
    east: E
    west: O
    immersion: imm.
    emersion: em.
    bright: ill.
    dark: osc.

  sign:
    sun: ☉
    moon: ☾
    mercury: ☿
    venus: ♀
    earth: ♁
    mars: ♂
    jupiter: ♃
    saturn: ♄
    uranus: ♅
    neptune: ♆
    aries: ♈
    taurus: ♉
    gemini: ♊
    cancer: ♋
    leo: ♌
    virgo: ♍
    libra: ♎
    scorpio: ♏
    sagittarius: ♐
    capricorn: ♑
    aquarius: ♒
    pisces: ♓
    new_moon: ●
    first_quarter: '{crescente|site.latitude_side}'
    full_moon: ○
    last_quarter: '{calante|site.latitude_side}'
    conjunction: ☌
    opposition: ☍
    quadrature: □
    ascending_node: ☊
    descending_node: ☋

  absent:
    not_applicable: ''
    none_today: —
    stays_up: ▵
    stays_down: ▾
    no_such_day: ×

  date:
    day: '{day}'
    day_month: '{ordinale|day}~{month}'
    short_day_month: '{day}~{month:short}'
    brief: '{ordinale|day}~{month:short}'
    day_month_year: '{ordinale|day}~{month} {year}'
    new_year: 1º~gennaio
    weekday: '{weekday}'
    short_weekday: '{weekday:short}'
    month: '{Month}'
    short_month: '{Month:short}'

  site:
    coordinates: '{site.latitude:deg min sec}~{site.latitude_side:short}, {site.longitude:deg min sec}~{site.longitude_side:short}'

  clock:
    summer: ora legale
    universal: Tempo Universale
    local_mean: Tempo medio locale
    legal: Ora civile = TU{offset}
    astronomical_day: ; giorno astronomico (0^{h} a mezzogiorno)
    civil_day: ; giorno civile
    marked: ; *in corsivo*, TU{offset}
    marked_since: ; *in corsivo*, TU{offset} {dal|since:brief}

  page:
    continued: '*segue*'

  list:
    separator: '; '

  unit:
    au: ua
    a: ′/h
    transit_a: min/h

  head:
    day: Giorno
    of_year: dell’anno
    of_month: del mese
    of_week: |-
      della
      settimana
    instant: Istante
    body: Astro
    longitude: Longitudine
    latitude: Latitudine
    right_ascension: Ascensione retta
    declination: Declinazione
    distance: Distanza
    semidiameter: Semidiametro
    parallax: Parallasse
    horizontal_parallax: Parallasse orizzontale equatoriale
    equation_of_time: Equazione del tempo
    difference: Differenza
    in_arc: in arco
    in_time: in tempo
    rise: Levata
    set: Tramonto
    transit: Passaggio
    meridian_passage: Passaggio al meridiano
    meridian_passage_short: Passaggio meridiano
    at_0: '0^{h}'
    at_12: '12^{h}'
    a: '*A*'
    b: '*B*'
