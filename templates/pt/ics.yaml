# The events of the iCalendar export. They are plain text, and their figures take patterns, not named formats.
words:
  ics:
    title: 'Almanaque de {year}: {site.name}'
    summary:
      feast: '{feast:feast}'
      holiday: '{feast:feast} (feriado)'
      season: '{event:ics.season}'
      eclipse: '{phenomenon:ics.eclipse}'
      occultation: 'Ocultação de {body} pela Lua: {event}'
      phase: '{kind}'
      lunar_point: '{kind} da Lua'
      ingress: O Sol entra em {detail}
      conjunction: '{body} em conjunção com {other}'
      aspect: '{body} {kind:ics.aspect}'
    detail:
      invisible: Não é visível {em|site.name}. A hora é a da fase máxima.
      visible: Visível {em|site.name}, com a fase máxima {às|site_greatest:h m} (hora local).
      magnitude: 'Visível {em|site.name} como {site_kind:ics.kind}, com a fase máxima {às|site_greatest:h m} (hora local) e grandeza {site_magnitude:n.2}.'
      conjunction: 'Diferença de declinação, vista do centro da Terra: {angle:+deg.1}.'
    category:
      feast: Festas
      holiday: Feriados
      season: Estações
      eclipse: Eclipses
      occultation: Ocultações
      phase: Fases da Lua
      lunar_point: &phenomena Fenómenos
      ingress: *phenomena
      conjunction: *phenomena
      aspect: *phenomena
    season:
      march_equinox: Equinócio de março
      june_solstice: Solstício de junho
      september_equinox: Equinócio de setembro
      december_solstice: Solstício de dezembro
      perihelion: Terra no periélio
      aphelion: Terra no afélio
    eclipse:
      solar_eclipse: Eclipse {kind:ics.kind} do Sol
      lunar_eclipse: Eclipse {kind:ics.kind} da Lua
      transit: Trânsito de {body} pelo disco do Sol
    kind:
      partial: parcial
      annular: anular
      total: total
      hybrid: híbrido
      penumbral: penumbral
    aspect:
      conjunction: em {detail:conjunction} com o Sol
      opposition: em oposição
      quadrature: em quadratura {detail:side}
      station: 'estacionário: {detail:station}'
      greatest_elongation: na máxima elongação {detail:side} ({angle:deg})
