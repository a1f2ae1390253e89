# The month's diary and the year's highlights.
words:
  diary:
    months: Il cielo mese per mese
    title: Diario di {month}
    hour: Ora
    event: Fenomeno
    look: Da osservare {a|site.name}
    when: Quando
    direction: Verso
    altitude: Alt.
    separation: Dist.
    planet: Pianeta
    period: Si vede
    constellation: Costellazione
    night: Nella notte
    of_day: del
    from: dalle
    until: alle
    highest: Più alto

  date:
    diary_day: '{weekday:short}~{day}'

  diary_highlight: {'yes': '**{kind:diary_event}**', 'no': '{kind:diary_event}'}

  diary_event:
    perigee: Luna al perigeo, a {distance}~km
    apogee: Luna all’apogeo, a {distance}~km
    meeting: '{body} {angle:deg.1} a {detail} di {other}'
    conjunction: '{body} in {detail:conjunction} con il Sole'
    opposition: '{body} in opposizione'
    quadrature: '{body} in quadratura {detail:side}'
    station: '{body} in stazione; {detail:station}'
    greatest_elongation: '{body} alla massima elongazione, {angle:deg} {detail}'
    march_equinox: Equinozio di marzo
    june_solstice: Solstizio di giugno
    september_equinox: Equinozio di settembre
    december_solstice: Solstizio di dicembre
    perihelion: Terra al perielio
    aphelion: Terra all’afelio
    solar_eclipse: Eclissi {detail:ics.kind} di Sole{sight:diary_eclipse}
    lunar_eclipse: Eclissi {detail:ics.kind} di Luna{sight:diary_eclipse}
    transit: Transito di {body} sul disco del Sole{sight:diary_eclipse}
    occultation: '{body} {detail:diary_occultation}'
    shower: Massimo delle {body:shower}
    clock_forward: L’orologio va portato avanti a quest’ora
    clock_back: L’orologio va riportato a quest’ora

  diary_eclipse: {unseen: ', qui invisibile', seen: '', lesser: ', qui {site_kind:ics.kind}'}

  diary_occultation: {immersion: scompare dietro la Luna, emersion: riappare da dietro la Luna}

  seen_in: {evening: la sera, morning: al mattino, night: quasi tutta la notte, unseen: non si vede}

  compass: {north: 'N', north_east: NE, east: E, south_east: SE, south: S, south_west: SO, west: O, north_west: 'NO', overhead: zenit}

  facing:
    north: a nord
    north_east: a nord-est
    east: a est
    south_east: a sud-est
    south: a sud
    south_west: a sud-ovest
    west: a ovest
    north_west: a nord-ovest
    overhead: quasi allo zenit

  highlights:
    title: Il cielo del {year}
    where: '{direction:facing}, a {altitude:deg} di altezza'
    look: '{alle|look:h m} del giorno~{look:day}, {@highlights.where}'
    note: Sono scelti, con un criterio fisso, gli equinozi e i solstizi; i transiti; le eclissi totali, anulari o visibili da qui; la Luna piena più vicina; e, fra ciò che da qui si vede, le opposizioni di Marte, Giove e Saturno, le elongazioni di Venere e le due migliori di Mercurio, l’incontro più stretto della Luna con Venere, gli incontri entro 2° e le occultazioni dei pianeti brillanti e delle stelle di prima grandezza, gli sciami di almeno 15 meteore all’ora senza forte chiaro di Luna. Se la pagina non li contiene tutti, si omettono i meno notevoli.

  highlight:
    march_equinox: '**Equinozio**, {alle|ut:h m}. Comincia {site.latitude_side:season_of_march}.'
    june_solstice: '**Solstizio**, {alle|ut:h m}. Comincia {site.latitude_side:season_of_june}.'
    september_equinox: '**Equinozio**, {alle|ut:h m}. Comincia {site.latitude_side:season_of_september}.'
    december_solstice: '**Solstizio**, {alle|ut:h m}. Comincia {site.latitude_side:season_of_december}.'
    full_moon: '**La Luna piena più grande dell’anno**, a {distance}~km dalla Terra.'
    meeting: '**{body} incontra {other}.** I due astri distano {separation:deg.1} {@highlights.look}.'
    opposition: '**{body} in opposizione**, di magnitudine {magnitude:+n.1}. Da cercare {@highlights.look}.'
    greatest_elongation: '**{body} {detail:highlight_elongation}**, a {angle:deg} dal Sole. Da cercare {@highlights.look}.'
    solar_eclipse: '**Eclissi {detail:ics.kind} di Sole.** {sight:highlight_eclipse} {sight:sun_warning}'
    lunar_eclipse: '**Eclissi {detail:ics.kind} di Luna.** {sight:highlight_eclipse}'
    transit: '**{body} passa davanti al Sole.** {sight:highlight_eclipse} {sight:sun_warning}'
    occultation: '**{body} {detail:diary_occultation}** {alle|ut:h m}, {@highlights.where}.'
    shower: '**Massimo delle {body:shower}**, con un tasso zenitale di {zhr} meteore all’ora. Il radiante è più alto {@highlights.look}.'

  highlight_elongation: {east: nel cielo della sera, west: nel cielo del mattino}

  highlight_eclipse:
    unseen: Non si vede {a|site.name}.
    seen: '{A|site.name} si vede meglio {alle|ut:h m}, {@highlights.where}.'
    lesser: '{A|site.name} è {site_kind:ics.kind}, con il massimo {alle|ut:h m}, {@highlights.where}.'

  sun_warning: {unseen: '', seen: &filter 'Solo con un filtro solare.', lesser: *filter}

  season_of_march: {north: la primavera, south: l’autunno}
  season_of_june: {north: l’estate, south: l’inverno}
  season_of_september: {north: l’autunno, south: la primavera}
  season_of_december: {north: l’inverno, south: l’estate}

  conjunction_limits: Le congiunzioni con le stelle sono limitate alla magnitudine {magnitude:n.1}; quelle di un pianeta sono riportate solo se esso passa entro {separation:deg.1} dalla stella.
