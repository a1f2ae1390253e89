# Eclipses and transits.
words:
  eclipses:
    title: Eclipses
    heading: Eclipses de {year}
    circumstances: Circunstâncias dos eclipses
    name: '{phenomenon:eclipse_name}, {eclipse:day_month}'
    entry: |-
      **{@eclipses.name}**{phenomenon:eclipse_series}
      {phenomenon:eclipse_summary}
      {@eclipses.at_site}
    at_site: '{visibility:eclipse_visibility}'
    site_title: '{Em|site.name}'
    unseen: '*invisível*'
    rises_mark: '{visibility:eclipse_rises}'
    sets_mark: '{visibility:eclipse_sets}'
    note: A *grandeza* é a fração do diâmetro que fica eclipsada; nos eclipses centrais do Sol, é a razão entre os diâmetros da Lua e do Sol. O *Saros* é o período de 18 anos e 11 dias ao fim do qual um eclipse se repete; o número é o da série. A sombra da Terra segue a regra de Danjon, que aumenta em um centésimo a paralaxe da Lua. Os globos mostram a região que vê cada eclipse do Sol; os círculos, a Lua na penumbra e na sombra da Terra. Nunca se deve olhar para o Sol sem um filtro próprio.

  eclipse_name:
    solar_eclipse: Eclipse {kind:eclipse_kind} do Sol
    lunar_eclipse: Eclipse {kind:eclipse_kind} da Lua
    transit: Trânsito de {body}
  eclipse_kind: {penumbral: penumbral, partial: parcial, annular: anular, total: total, hybrid: híbrido}
  eclipse_series: {solar_eclipse: ' (Saros~{saros})', lunar_eclipse: ' (Saros~{saros})', transit: ''}
  eclipse_summary:
    solar_eclipse: Na Terra, {das|begins} {às|ends}; máximo {às|eclipse}, de grandeza~{magnitude}.
    lunar_eclipse: A Lua está na penumbra {das|begins} {às|ends}; máximo {às|eclipse}, de grandeza~{magnitude}.
    transit: Na Terra, {das|begins} {às|ends}; menor distância ao centro do Sol {às|eclipse}.
  eclipse_visibility:
    invisible: '*{site.name}:* invisível.'
    whole: '*{site.name}:* {site_kind:eclipse_seen_as}, {das|site_begins} {às|site_ends}{site_kind:eclipse_depth}.'
    rises: '*{site.name}:* {site_kind:eclipse_seen_as}, do nascer {phenomenon:eclipse_of} ({site_begins}) {às|site_ends}{site_kind:eclipse_depth}.'
    sets: '*{site.name}:* {site_kind:eclipse_seen_as}, {das|site_begins} ao ocaso {phenomenon:eclipse_of} ({site_ends}){site_kind:eclipse_depth}.'
    rises_and_sets: '*{site.name}:* {site_kind:eclipse_seen_as}, do nascer {phenomenon:eclipse_of} ({site_begins}) ao ocaso ({site_ends}){site_kind:eclipse_depth}.'
    sets_and_rises: '*{site.name}:* {site_kind:eclipse_seen_as}, {das|site_begins} {às|site_ends}, salvo entre o ocaso e o nascer {phenomenon:eclipse_of}{site_kind:eclipse_depth}.'
  eclipse_of: {solar_eclipse: do Sol, lunar_eclipse: da Lua, transit: do Sol}
  eclipse_seen_as:
    penumbral: visível como penumbral
    partial: visível como parcial
    annular: visível como anular
    total: visível como total
    transit: visível
  eclipse_depth:
    penumbral: ''
    partial: ; grandeza~{site_magnitude} {às|site_greatest}
    annular: ; fase anular de {site_central_duration:m s}, {às|site_greatest}
    total: ; totalidade de {phenomenon:eclipse_lasts}, com a maior fase {às|site_greatest}
    transit: ''
  eclipse_side: {partial: ', do lado {site_side}', annular: '', total: ''}
  eclipse_lasts: {solar_eclipse: '{site_central_duration:m s}', lunar_eclipse: '{site_central_duration:m}'}
  eclipse_rises: {rises: n., rises_and_sets: n., invisible: ''}
  eclipse_sets: {sets: o., rises_and_sets: o., invisible: ''}
  eclipse_seen: {'yes': sim, 'no': não}

  solar_eclipse:
    general: Circunstâncias gerais
    greatest: Eclipse máximo
    figures: |-
      Grandeza | {magnitude:n.4}
      Gama | {gamma:+n.4}
      Série de Saros | {saros}
      Altura do Sol | {altitude:deg}
    duration: Duração | {duration:m s}
    width: Largura da faixa | {width:n}~km
    not_central: 'O eclipse não é central: o eixo da sombra passa fora da Terra.'
    one_limit: 'A faixa só tem um limite: parte da sombra passa fora da Terra.'
    local: 'Eclipse de {eclipse:day_month}: circunstâncias locais'
    site_figures: >-
      Maior fase visível: {site_digits:n.1} dígitos{site_kind:eclipse_side}, com {site_obscuration:percent.1}% do disco encoberto.
    local_note: 'Os ângulos dão o ponto de contacto no limbo do Sol (entre contactos, a direção do centro da Lua), no sentido anti-horário: *P* a partir do norte, *V* a partir do vértice, que é o ponto mais alto do disco. Um *dígito* é a duodécima parte do diâmetro, e a *área* é a parte encoberta do disco. As alturas não incluem a refração. Quando o Sol nasce (n.) ou se põe (o.) eclipsado, indica-se esse instante. Os discos têm o vértice em cima. No mapa, as linhas numeradas unem os lugares de igual grandeza. *Gama* é a menor distância do eixo da sombra ao centro da Terra, em raios terrestres, positiva a norte.'
    elements: 'Eclipse de {eclipse:day_month}: elementos'
    conjunction: 'Conjunção em ascensão reta: {eclipse_conjunctions.time:d h m s}'
    polynomials: Elementos besselianos, em polinómios
    polynomial_note: O plano fundamental passa pelo centro da Terra e é perpendicular ao eixo da sombra. Nele, *x* e *y* situam o eixo, para leste e para norte, e *l*_{1} e *l*_{2} são os raios da penumbra e da sombra (negativo no eclipse total), em raios equatoriais da Terra; *d* e *μ* são a declinação e o ângulo horário do eixo, e *f*_{1} e *f*_{2} as semiaberturas dos dois cones, com tg~*f*_{1}~=~{tan_f1:n.7} e tg~*f*_{2}~=~{tan_f2:n.7}. Cada elemento é a soma dos termos *a*_{*n*}~*t*^{*n*}, com *t* em horas de Tempo Terrestre desde {as|t0}^{h} de {t0_date}. Nos polinómios, *μ* conta-se do meridiano das efemérides; *μ*_{G}, do de Greenwich, com Δ*T*~=~{solar_eclipses.delta_t:s.1}. As longitudes são positivas para leste.
    tabulated: Elementos besselianos, em tábua
    central_line: Linha central e limites da faixa

  lunar_eclipse:
    figures: |-
      Grandeza na penumbra | {penumbral_magnitude:n.4}
      Grandeza na sombra | {umbral_magnitude:n.4}
      Gama | {gamma:+n.4}
      Série de Saros | {saros}
      Raio da penumbra | {penumbra_semidiameter:min.2}
      Raio da sombra | {umbra_semidiameter:min.2}
      Raio da Lua | {semidiameter:min.2}
      Tempo na penumbra | {penumbral_duration:h m}
    partial_duration: Tempo na sombra | {partial_duration:h m}
    digits: Dígitos eclipsados | {digits:n.1}
    total_duration: Totalidade | {total_duration:m.1}
    note: 'Os ângulos dão o ponto de contacto no limbo da Lua (entre contactos, a direção do centro da sombra), no sentido anti-horário, a partir do norte e do vértice, que é o ponto mais alto do disco. A grandeza na sombra é negativa quando a Lua não chega a tocá-la; um *dígito* é a duodécima parte do diâmetro. *Gama* é a menor distância do centro da Lua ao eixo da sombra, em raios terrestres, positiva a norte. Cada linha do mapa une os lugares com a Lua no horizonte no instante de um contacto: ao nascer, do lado oeste; ao pôr-se, do lado leste. A sombra da Terra segue a regra de Danjon.'

  transit:
    geocentric: Do centro da Terra
    figures: |-
      Menor distância dos centros | {separation:sec.1}
      Semidiâmetro do Sol | {sun_semidiameter:sec.1}
      Semidiâmetro de {body} | {semidiameter:sec.1}
    duration: Duração | {duration:h m}
    grazing: >-
      **O trânsito é rasante.** O mapa só mostra onde o Sol está acima do horizonte: numa parte dessa região, a mais afastada
      dos lugares extremos, o planeta não chega a tocar o disco.
    extremes: Lugares extremos, com o planeta no horizonte
    note: 'Os ângulos contam-se no limbo do Sol, no sentido anti-horário: *P* a partir do norte, *V* a partir do vértice, que é o ponto mais alto do disco. As linhas do mapa unem os lugares com o Sol no horizonte nos contactos exteriores: ao nascer, do lado oeste; ao pôr-se, do lado leste.'

  eclipse_landmark:
    begins: Princípio do eclipse
    central_begins: Princípio do eclipse central
    noon: Eclipse central ao meio-dia
    midnight: Eclipse central à meia-noite
    greatest: Eclipse máximo
    central_ends: Fim do eclipse central
    ends: Fim do eclipse
    first_ingress: O primeiro a ver a entrada
    last_ingress: O último a ver a entrada
    first_egress: O primeiro a ver a saída
    last_egress: O último a ver a saída
  solar_phase:
    c1: Primeiro contacto
    c2: Segundo contacto
    greatest: Fase máxima
    c3: Terceiro contacto
    c4: Último contacto
    rise: Nascer do Sol
    set: Ocaso do Sol
  lunar_phase:
    p1: Entrada na penumbra (P_{1})
    u1: Entrada na sombra (U_{1})
    u2: Princípio da totalidade (U_{2})
    greatest: Meio do eclipse
    u3: Fim da totalidade (U_{3})
    u4: Saída da sombra (U_{4})
    p4: Saída da penumbra (P_{4})
    rise: Nascer da Lua
    set: Ocaso da Lua
  transit_phase:
    c1: Entrada, contacto exterior (I)
    c2: Entrada, contacto interior (II)
    greatest: Menor distância
    c3: Saída, contacto interior (III)
    c4: Saída, contacto exterior (IV)
    rise: Nascer do Sol
    set: Ocaso do Sol
  eclipse_contact: {p1: 'P_{1}', u1: 'U_{1}', u2: 'U_{2}', u3: 'U_{3}', u4: 'U_{4}', p4: 'P_{4}', c1: I, c2: II, c3: III, c4: IV, greatest: Meio}

  eclipse_head:
    phase: Fase
    place: Localidade
    begins: Princípio
    greatest: Maior fase visível
    ends: Fim
    central_phase: Fase central
    duration: Duração
    short_duration: Dur.
    magnitude: Grandeza
    short_magnitude: Grand.
    obscuration: Área
    percent: '%'
    p: '*P*'
    v: '*V*'
    position_angle: Ângulo de posição, *P*
    vertex_angle: Ângulo ao vértice, *V*
    sun_altitude: Altura do Sol
    moon_altitude: Altura da Lua
    short_altitude: Alt.
    seen: Visível
    hourly_motion: Movimento horário
    in_right_ascension: em asc. reta
    in_declination: em decl.
    north_limit: Limite norte
    central_line: Linha central
    south_limit: Limite sul
    latitude: Lat.
    longitude: Long.
    width: Larg.
    km: km
  bessel: {power: '*n*', x: '*x*', y: '*y*', d: '*d*', mu: '*μ*', greenwich_mu: '*μ*_{G}', l1: '*l*_{1}', l2: '*l*_{2}', degrees: °}

  eclipse_figure:
    site: '**{site.name}**'
    begins: '*Princípio*'
    ends: '*Fim*'
    phase: '{event:solar_phase}, {time}'
    graduation: '{degrees}°{side:short}'
    zero_graduation: '{degrees}°'
    equator: Eq.
  eclipse_key:
    path: Faixa da sombra
    limit: Limite do eclipse parcial
    magnitude: Igual grandeza
    outline: Contorno da penumbra
    contact_on_horizon: Princípio ou fim no horizonte
    greatest_on_horizon: Máximo no horizonte
    greatest: Eclipse máximo
    site: Lugar das efemérides
    all_seen: Visível por inteiro
    part_seen: Visível em parte
    none_seen: Invisível
    zenith: No zénite, no máximo
