# The month's diary and the year's highlights.
words:
  diary:
    months: O céu, mês a mês
    title: Diário de {month}
    hour: Hora
    event: Fenómeno
    look: Para ver {em|site.name}
    when: Quando
    direction: Rumo
    altitude: Alt.
    separation: Dist.
    planet: Planeta
    period: Vê-se
    constellation: Constelação
    night: Na noite
    of_day: de
    from: desde
    until: até
    highest: Mais alto

  date:
    diary_day: '{weekday:short}~{day}'

  diary_highlight: {'yes': '**{kind:diary_event}**', 'no': '{kind:diary_event}'}

  diary_event:
    perigee: Lua no perigeu, a {distance}~km
    apogee: Lua no apogeu, a {distance}~km
    meeting: '{body} {angle:deg.1} a {detail} de {other}'
    conjunction: '{body} em {detail:conjunction} com o Sol'
    opposition: '{body} em oposição'
    quadrature: '{body} em quadratura {detail:side}'
    station: '{body} estacionário; {detail:station}'
    greatest_elongation: '{body} na máxima elongação, {angle:deg} a {detail}'
    march_equinox: Equinócio de março
    june_solstice: Solstício de junho
    september_equinox: Equinócio de setembro
    december_solstice: Solstício de dezembro
    perihelion: Terra no periélio
    aphelion: Terra no afélio
    solar_eclipse: Eclipse {detail:ics.kind} do Sol{sight:diary_eclipse}
    lunar_eclipse: Eclipse {detail:ics.kind} da Lua{sight:diary_eclipse}
    transit: Trânsito de {body} pelo disco do Sol{sight:diary_eclipse}
    occultation: '{body} {detail:diary_occultation}'
    shower: Máximo das {body:shower}
    clock_forward: O relógio adianta-se para esta hora
    clock_back: O relógio atrasa-se para esta hora

  diary_eclipse: {unseen: ', invisível daqui', seen: '', lesser: ', aqui {site_kind:ics.kind}'}

  diary_occultation: {immersion: desaparece atrás da Lua, emersion: reaparece de trás da Lua}

  seen_in: {evening: ao anoitecer, morning: de madrugada, night: quase toda a noite, unseen: não se vê}

  compass: {north: 'N', north_east: NE, east: E, south_east: SE, south: S, south_west: SO, west: O, north_west: 'NO', overhead: alto}

  facing:
    north: a norte
    north_east: a nordeste
    east: a leste
    south_east: a sudeste
    south: a sul
    south_west: a sudoeste
    west: a oeste
    north_west: a noroeste
    overhead: quase a prumo

  highlights:
    title: O céu de {year}
    where: '{direction:facing}, a {altitude:deg} de altura'
    look: '{às|look:h m} do dia~{look:day}, {@highlights.where}'
    note: Escolheram-se, por uma regra fixa, os equinócios e solstícios; os trânsitos; os eclipses totais, anulares ou visíveis daqui; a Lua cheia mais próxima; e, do que daqui se vê, as oposições de Marte, Júpiter e Saturno, as elongações de Vénus e as duas melhores de Mercúrio, o mais próximo encontro da Lua com Vénus, os encontros a menos de 2° e as ocultações dos planetas brilhantes e das estrelas de primeira grandeza, e as chuvas de 15 ou mais meteoros por hora sem luar forte. Quando não cabem todos, omitem-se os menos notáveis.

  highlight:
    march_equinox: '**Equinócio**, {às|ut:h m}. Começa {site.latitude_side:season_of_march}.'
    june_solstice: '**Solstício**, {às|ut:h m}. Começa {site.latitude_side:season_of_june}.'
    september_equinox: '**Equinócio**, {às|ut:h m}. Começa {site.latitude_side:season_of_september}.'
    december_solstice: '**Solstício**, {às|ut:h m}. Começa {site.latitude_side:season_of_december}.'
    full_moon: '**A maior Lua cheia do ano**, a {distance}~km da Terra.'
    meeting: '**{body} junto de {other}.** Veem-se a {separation:deg.1} de distância {@highlights.look}.'
    opposition: '**{body} em oposição**, com magnitude {magnitude:+n.1}. Procure-se {@highlights.look}.'
    greatest_elongation: '**{body} {detail:highlight_elongation}**, a {angle:deg} do Sol. Procure-se {@highlights.look}.'
    solar_eclipse: '**Eclipse {detail:ics.kind} do Sol.** {sight:highlight_eclipse} {sight:sun_warning}'
    lunar_eclipse: '**Eclipse {detail:ics.kind} da Lua.** {sight:highlight_eclipse}'
    transit: '**{body} passa diante do Sol.** {sight:highlight_eclipse} {sight:sun_warning}'
    occultation: '**{body} {detail:diary_occultation}** {às|ut:h m}, {@highlights.where}.'
    shower: '**Máximo das {body:shower}**, com taxa zenital de {zhr} meteoros por hora. O radiante está mais alto {@highlights.look}.'

  highlight_elongation: {east: ao anoitecer, west: de madrugada}

  highlight_eclipse:
    unseen: Não se vê {em|site.name}.
    seen: '{Em|site.name}, vê-se melhor {às|ut:h m}, {@highlights.where}.'
    lesser: '{Em|site.name} é {site_kind:ics.kind}, com o máximo {às|ut:h m}, {@highlights.where}.'

  sun_warning: {unseen: '', seen: &filter 'Só com filtro solar.', lesser: *filter}

  season_of_march: {north: a primavera, south: o outono}
  season_of_june: {north: o verão, south: o inverno}
  season_of_september: {north: o outono, south: a primavera}
  season_of_december: {north: o inverno, south: o verão}

  conjunction_limits: As conjunções com estrelas limitam-se às de magnitude {magnitude:n.1} ou mais brilhantes; as de um planeta só se indicam quando ele passa a {separation:deg.1} da estrela, ou menos.
