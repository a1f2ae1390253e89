# The events of the iCalendar export. They are plain text, and their figures take patterns, not named formats.
words:
  ics:
    title: 'Almanacco del {year}: {site.name}'
    summary:
      feast: '{feast:feast}'
      holiday: '{feast:feast} (festivo)'
      season: '{event:ics.season}'
      eclipse: '{phenomenon:ics.eclipse}'
      occultation: 'La Luna occulta {body}: {event}'
      phase: '{kind}'
      lunar_point: '{kind} della Luna'
      ingress: Il Sole entra in {detail}
      conjunction: '{body} in congiunzione con {other}'
      aspect: '{body} {kind:ics.aspect}'
    detail:
      invisible: Non visibile {da|site.name}. L’ora indicata è quella del massimo.
      visible: Visibile {da|site.name}, con il massimo {alle|site_greatest:h m} (ora locale).
      magnitude: 'Visibile {da|site.name} come eclissi {site_kind:ics.kind}, con il massimo {alle|site_greatest:h m} (ora locale) e grandezza {site_magnitude:n.2}.'
      conjunction: 'Differenza geocentrica di declinazione: {angle:+deg.1}.'
    category:
      feast: Feste
      holiday: Giorni festivi
      season: Stagioni
      eclipse: Eclissi
      occultation: Occultazioni
      phase: Fasi della Luna
      lunar_point: &phenomena Fenomeni
      ingress: *phenomena
      conjunction: *phenomena
      aspect: *phenomena
    season:
      march_equinox: Equinozio di marzo
      june_solstice: Solstizio di giugno
      september_equinox: Equinozio di settembre
      december_solstice: Solstizio di dicembre
      perihelion: Terra al perielio
      aphelion: Terra all’afelio
    eclipse:
      solar_eclipse: Eclissi {kind:ics.kind} di Sole
      lunar_eclipse: Eclissi {kind:ics.kind} di Luna
      transit: Transito di {body} sul disco del Sole
    kind:
      partial: parziale
      annular: anulare
      total: totale
      hybrid: ibrida
      penumbral: penombrale
    aspect:
      conjunction: in {detail:conjunction} con il Sole
      opposition: in opposizione
      quadrature: in quadratura {detail:side}
      station: 'stazionario: {detail:station}'
      greatest_elongation: alla massima elongazione {detail:side} ({angle:deg})
