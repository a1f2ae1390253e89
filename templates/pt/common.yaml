# Terms, signs, dates and column heads that many pages share.
words:
  term:
    january: janeiro
    february: fevereiro
    march: março
    april: abril
    may: maio
    june: junho
    july: julho
    august: agosto
    september: setembro
    october: outubro
    november: novembro
    december: dezembro
    sunday: domingo
    monday: segunda-feira
    tuesday: terça-feira
    wednesday: quarta-feira
    thursday: quinta-feira
    friday: sexta-feira
    saturday: sábado
    sun: Sol
    moon: Lua
    mercury: Mercúrio
    venus: Vénus
    earth: Terra
    mars: Marte
    jupiter: Júpiter
    saturn: Saturno
    uranus: Urano
    neptune: Neptuno
    aries: Carneiro
    taurus: Touro
    gemini: Gémeos
    cancer: Caranguejo
    leo: Leão
    virgo: Virgem
    libra: Balança
    scorpio: Escorpião
    sagittarius: Sagitário
    capricorn: Capricórnio
    aquarius: Aquário
    pisces: Peixes
    aldebaran: Aldebarã
    regulus: Régulo
    spica: Espiga
    polaris: Polar
    sirius: Sírio
    procyon: Prócion
    arcturus: Arcturo
    alcyone: Alcíone
    castor: Castor
    pollux: Pólux
    canopus: Canopo
    north: norte
    south: sul
    east: leste
    west: oeste
    new_moon: Lua nova
    first_quarter: Quarto crescente
    full_moon: Lua cheia
    last_quarter: Quarto minguante
    perigee: Perigeu
    apogee: Apogeu
    perihelion: Periélio
    aphelion: Afélio
    ascending_node: Nodo ascendente
    descending_node: Nodo descendente
    immersion: imersão
    emersion: emersão
    unnamed_site: '{@site.coordinates}'

  short:
    january: jan.
    february: fev.
    march: mar.
    april: abr.
    may: maio
    june: jun.
    july: jul.
    august: ago.
    september: set.
    october: out.
    november: nov.
    december: dez.
    sunday: dom.
    monday: seg.
    tuesday: ter.
    wednesday: qua.
    thursday: qui.
    friday: sex.
    saturday: sáb.
    north: 'N'
    south: S
    east: E
    west: O
    immersion: im.
    emersion: em.
    bright: il.
    dark: esc.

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
    last_quarter: '{minguante|site.latitude_side}'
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
    day_month: '{ordinal|day}~de {month}'
    short_day_month: '{day}~{month:short}'
    brief: '{ordinal|day}~{month:short}'
    day_month_year: '{ordinal|day}~de {month} de {year}'
    new_year: 1~de janeiro
    weekday: '{weekday}'
    short_weekday: '{weekday:short}'
    month: '{Month}'
    short_month: '{Month:short}'

  site:
    coordinates: '{site.latitude:deg min sec}~{site.latitude_side:short}, {site.longitude:deg min sec}~{site.longitude_side:short}'

  clock:
    summer: hora de verão
    universal: Tempo Universal
    local_mean: Tempo médio local
    legal: Hora legal = TU{offset}
    astronomical_day: ; dia astronómico (0^{h} ao meio-dia)
    civil_day: ; dia civil
    marked: ; *em itálico*, TU{offset}
    marked_since: ; *em itálico*, TU{offset} desde {since:brief}

  page:
    continued: '*continuação*'

  list:
    separator: '; '

  unit:
    au: ua
    a: ′/h
    transit_a: min/h

  head:
    day: Dia
    of_year: do ano
    of_month: do mês
    of_week: |-
      da
      semana
    instant: Instante
    body: Astro
    longitude: Longitude
    latitude: Latitude
    right_ascension: Ascensão reta
    declination: Declinação
    distance: Distância
    semidiameter: Semidiâmetro
    parallax: Paralaxe
    horizontal_parallax: Paralaxe horizontal equatorial
    equation_of_time: Equação do tempo
    difference: Diferença
    in_arc: em arco
    in_time: em tempo
    rise: Nascimento
    set: Ocaso
    transit: Passagem
    meridian_passage: Passagem meridiana
    meridian_passage_short: Passagem meridiana
    at_0: '0^{h}'
    at_12: '12^{h}'
    a: '*A*'
    b: '*B*'
