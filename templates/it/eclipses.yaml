# Eclipses and transits.
words:
  eclipses:
    title: Eclissi
    heading: Eclissi del {year}
    circumstances: Circostanze delle eclissi
    name: '{phenomenon:eclipse_name}, {eclipse:day_month}'
    entry: |-
      **{@eclipses.name}**{phenomenon:eclipse_series}
      {phenomenon:eclipse_summary}
      {@eclipses.at_site}
    at_site: '{visibility:eclipse_visibility}'
    site_title: '{A|site.name}'
    unseen: '*invisibile*'
    rises_mark: '{visibility:eclipse_rises}'
    sets_mark: '{visibility:eclipse_sets}'
    note: La *grandezza* è la frazione eclissata del diametro; nelle eclissi centrali di Sole è il rapporto fra i diametri apparenti della Luna e del Sole. Il *Saros* è il periodo di 18 anni e 11 giorni dopo il quale un’eclissi si ripete; il numero indica la serie. L’ombra della Terra è calcolata con la regola di Danjon, aumentando di un centesimo la parallasse lunare. I globi mostrano la zona di visibilità delle eclissi di Sole, i cerchi la posizione della Luna nella penombra e nell’ombra. Non osservare mai il Sole senza un filtro adatto.

  eclipse_name:
    solar_eclipse: Eclissi {kind:eclipse_kind} di Sole
    lunar_eclipse: Eclissi {kind:eclipse_kind} di Luna
    transit: Transito di {body}
  eclipse_kind: {penumbral: penombrale, partial: parziale, annular: anulare, total: totale, hybrid: ibrida}
  eclipse_series: {solar_eclipse: ' (Saros~{saros})', lunar_eclipse: ' (Saros~{saros})', transit: ''}
  eclipse_summary:
    solar_eclipse: Sulla Terra, {dalle|begins} {alle|ends}; massimo {alle|eclipse}, grandezza~{magnitude}.
    lunar_eclipse: La Luna è in penombra {dalle|begins} {alle|ends}; massimo {alle|eclipse}, grandezza~{magnitude}.
    transit: Sulla Terra, {dalle|begins} {alle|ends}; minima distanza dal centro del Sole {alle|eclipse}.
  eclipse_visibility:
    invisible: '*{site.name}:* invisibile.'
    whole: '*{site.name}:* {site_kind:eclipse_seen_as}, {dalle|site_begins} {alle|site_ends}{site_kind:eclipse_depth}.'
    rises: '*{site.name}:* {site_kind:eclipse_seen_as}, dalla levata {phenomenon:eclipse_of} ({site_begins}) {alle|site_ends}{site_kind:eclipse_depth}.'
    sets: '*{site.name}:* {site_kind:eclipse_seen_as}, {dalle|site_begins} al tramonto {phenomenon:eclipse_of} ({site_ends}){site_kind:eclipse_depth}.'
    rises_and_sets: '*{site.name}:* {site_kind:eclipse_seen_as}, dalla levata {phenomenon:eclipse_of} ({site_begins}) al tramonto ({site_ends}){site_kind:eclipse_depth}.'
    sets_and_rises: '*{site.name}:* {site_kind:eclipse_seen_as}, {dalle|site_begins} {alle|site_ends}, tranne che fra il tramonto e la levata {phenomenon:eclipse_of}{site_kind:eclipse_depth}.'
  eclipse_of: {solar_eclipse: del Sole, lunar_eclipse: della Luna, transit: del Sole}
  eclipse_seen_as:
    penumbral: visibile come penombrale
    partial: visibile come parziale
    annular: visibile come anulare
    total: visibile come totale
    transit: visibile
  eclipse_depth:
    penumbral: ''
    partial: ; grandezza~{site_magnitude} {alle|site_greatest}
    annular: ; fase anulare di {site_central_duration:m s}, {alle|site_greatest}
    total: ; totalità di {phenomenon:eclipse_lasts}, con il massimo {alle|site_greatest}
    transit: ''
  eclipse_side: {partial: ' a {site_side}', annular: '', total: ''}
  eclipse_lasts: {solar_eclipse: '{site_central_duration:m s}', lunar_eclipse: '{site_central_duration:m}'}
  eclipse_rises: {rises: s., rises_and_sets: s., invisible: ''}
  eclipse_sets: {sets: t., rises_and_sets: t., invisible: ''}
  eclipse_seen: {'yes': sì, 'no': 'no'}

  solar_eclipse:
    general: Circostanze generali
    greatest: Massimo dell’eclissi
    figures: |-
      Grandezza | {magnitude:n.4}
      Gamma | {gamma:+n.4}
      Serie del Saros | {saros}
      Altezza del Sole | {altitude:deg}
    duration: Durata | {duration:m s}
    width: Larghezza della fascia | {width:n}~km
    not_central: 'L’eclissi non è centrale: l’asse dell’ombra non incontra la Terra.'
    one_limit: 'La fascia ha un solo limite: parte dell’ombra cade fuori dalla Terra.'
    local: 'Eclissi {del|eclipse:day_month}: circostanze locali'
    site_figures: 'Fase massima visibile: {site_digits:n.1} digiti{site_kind:eclipse_side}; disco coperto: {site_obscuration:percent.1}%.'
    local_note: 'Gli angoli individuano il punto di contatto sul lembo del Sole (fra un contatto e l’altro, la direzione del centro della Luna) e si misurano in senso antiorario: *P* dal nord, *V* dal vertice, cioè dal punto più alto del disco. Un *digito* è un dodicesimo del diametro; l’*area* è la parte coperta del disco. Le altezze sono al netto della rifrazione. Dove il Sole sorge (s.) o tramonta (t.) eclissato è riportato tale istante. I dischi hanno il vertice in alto. Sulla carta le linee numerate uniscono i luoghi di uguale grandezza. *Gamma* è la minima distanza dell’asse dell’ombra dal centro della Terra, in raggi terrestri, positiva a nord.'
    elements: 'Eclissi {del|eclipse:day_month}: elementi'
    conjunction: 'Congiunzione in ascensione retta: {eclipse_conjunctions.time:d h m s}'
    polynomials: 'Elementi besseliani: polinomi'
    polynomial_note: Il piano fondamentale passa per il centro della Terra ed è normale all’asse dell’ombra. Su di esso *x* e *y* sono le coordinate dell’asse, verso est e verso nord, *l*_{1} e *l*_{2} i raggi della penombra e dell’ombra (negativo se l’eclissi è totale), in raggi equatoriali terrestri; *d* e *μ* sono la declinazione e l’angolo orario dell’asse, *f*_{1} e *f*_{2} le semiaperture dei due coni, con tg~*f*_{1}~=~{tan_f1:n.7} e tg~*f*_{2}~=~{tan_f2:n.7}. Ogni elemento è la somma dei termini *a*_{*n*}~*t*^{*n*}, dove *t* è in ore di Tempo Terrestre a partire {dalle|t0}^{h} {del|t0_date}. Nei polinomi *μ* è riferito al meridiano delle effemeridi, *μ*_{G} a quello di Greenwich, con Δ*T*~=~{solar_eclipses.delta_t:s.1}. Le longitudini sono positive a est.
    tabulated: 'Elementi besseliani: valori tabulati'
    central_line: Linea di centralità e limiti della fascia

  lunar_eclipse:
    figures: |-
      Grandezza in penombra | {penumbral_magnitude:n.4}
      Grandezza in ombra | {umbral_magnitude:n.4}
      Gamma | {gamma:+n.4}
      Serie del Saros | {saros}
      Raggio della penombra | {penumbra_semidiameter:min.2}
      Raggio dell’ombra | {umbra_semidiameter:min.2}
      Raggio della Luna | {semidiameter:min.2}
      Durata in penombra | {penumbral_duration:h m}
    partial_duration: Durata in ombra | {partial_duration:h m}
    digits: Digiti eclissati | {digits:n.1}
    total_duration: Totalità | {total_duration:m.1}
    note: Gli angoli individuano il punto di contatto sul lembo della Luna (fra un contatto e l’altro, la direzione del centro dell’ombra) e si misurano in senso antiorario dal nord e dal vertice, cioè dal punto più alto del disco. La grandezza in ombra è negativa se la Luna non raggiunge l’ombra; un *digito* è un dodicesimo del diametro. *Gamma* è la minima distanza del centro della Luna dall’asse dell’ombra, in raggi terrestri, positiva a nord. Ogni linea della carta unisce i luoghi in cui, all’istante di un contatto, la Luna sorge (a ovest) o tramonta (a est). L’ombra della Terra è calcolata con la regola di Danjon.

  transit:
    geocentric: Circostanze geocentriche
    figures: |-
      Minima distanza fra i centri | {separation:sec.1}
      Semidiametro del Sole | {sun_semidiameter:sec.1}
      Semidiametro di {body} | {semidiameter:sec.1}
    duration: Durata | {duration:h m}
    grazing: >-
      **Il transito è radente.** La carta mostra soltanto dove il Sole è sopra l’orizzonte: in una parte di quella regione, la più
      lontana dai luoghi estremi, il pianeta non arriva a toccare il disco.
    extremes: Luoghi estremi, con il pianeta all’orizzonte
    note: 'Gli angoli si misurano sul lembo del Sole in senso antiorario: *P* dal nord, *V* dal vertice, cioè dal punto più alto del disco. Le linee della carta uniscono i luoghi in cui, ai contatti esterni, il Sole sorge (a ovest) o tramonta (a est).'

  eclipse_landmark:
    begins: Inizio dell’eclissi
    central_begins: Inizio della centralità
    noon: Centralità a mezzogiorno
    midnight: Centralità a mezzanotte
    greatest: Massimo dell’eclissi
    central_ends: Fine della centralità
    ends: Fine dell’eclissi
    first_ingress: Ingresso più anticipato
    last_ingress: Ingresso più ritardato
    first_egress: Uscita più anticipata
    last_egress: Uscita più ritardata
  solar_phase:
    c1: Primo contatto
    c2: Secondo contatto
    greatest: Fase massima
    c3: Terzo contatto
    c4: Ultimo contatto
    rise: Levata del Sole
    set: Tramonto del Sole
  lunar_phase:
    p1: Ingresso in penombra (P_{1})
    u1: Ingresso in ombra (U_{1})
    u2: Inizio della totalità (U_{2})
    greatest: Massimo dell’eclissi
    u3: Fine della totalità (U_{3})
    u4: Uscita dall’ombra (U_{4})
    p4: Uscita dalla penombra (P_{4})
    rise: Levata della Luna
    set: Tramonto della Luna
  transit_phase:
    c1: Ingresso, contatto esterno (I)
    c2: Ingresso, contatto interno (II)
    greatest: Minima distanza
    c3: Uscita, contatto interno (III)
    c4: Uscita, contatto esterno (IV)
    rise: Levata del Sole
    set: Tramonto del Sole
  eclipse_contact: {p1: 'P_{1}', u1: 'U_{1}', u2: 'U_{2}', u3: 'U_{3}', u4: 'U_{4}', p4: 'P_{4}', c1: I, c2: II, c3: III, c4: IV, greatest: Max}

  eclipse_head:
    phase: Fase
    place: Località
    begins: Inizio
    greatest: Fase massima visibile
    ends: Fine
    central_phase: Fase centrale
    duration: Durata
    short_duration: Dur.
    magnitude: Grandezza
    short_magnitude: Grand.
    obscuration: Area
    percent: '%'
    p: '*P*'
    v: '*V*'
    position_angle: Angolo di posizione, *P*
    vertex_angle: Angolo al vertice, *V*
    sun_altitude: Altezza del Sole
    moon_altitude: Altezza della Luna
    short_altitude: Alt.
    seen: Visibile
    hourly_motion: Moto orario
    in_right_ascension: in asc. retta
    in_declination: in decl.
    north_limit: Limite nord
    central_line: Linea di centralità
    south_limit: Limite sud
    latitude: Lat.
    longitude: Long.
    width: Largh.
    km: km
  bessel: {power: '*n*', x: '*x*', y: '*y*', d: '*d*', mu: '*μ*', greenwich_mu: '*μ*_{G}', l1: '*l*_{1}', l2: '*l*_{2}', degrees: °}

  eclipse_figure:
    site: '**{site.name}**'
    begins: '*Inizio*'
    ends: '*Fine*'
    phase: '{event:solar_phase}, {time}'
    graduation: '{degrees}°{side:short}'
    zero_graduation: '{degrees}°'
    equator: Eq.
  eclipse_key:
    path: Fascia di centralità
    limit: Limite dell’eclissi parziale
    magnitude: Uguale grandezza
    outline: Contorno della penombra
    contact_on_horizon: Inizio o fine all’orizzonte
    greatest_on_horizon: Massimo all’orizzonte
    greatest: Massimo dell’eclissi
    site: Località di riferimento
    all_seen: Interamente visibile
    part_seen: Visibile in parte
    none_seen: Invisibile
    zenith: Allo zenit al massimo
