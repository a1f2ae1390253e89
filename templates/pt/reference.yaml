# The yearbook's reference pages.
words:
  solar_system:
    title: O sistema solar
    orbits: Órbitas dos planetas
    axis: Distância média
    eccentricity: Excentr.
    equation: Máxima equação do centro
    inclination: Inclin.
    period: Revolução, em dias
    sidereal: sideral
    tropical: trópica
    synodic: sinódica
    new_year: A 0^{h} de {@date.new_year} de {year}
    longitude: Longitude média
    aphelion: Longitude do afélio
    node: Nodo ascendente
    annual: Variação anual
    orbits_note: São órbitas *médias*, referidas à eclíptica e ao equinócio médio da data. As atrações mútuas afastam delas os planetas, até cerca de um grau no caso dos gigantes. A revolução sideral conta-se em relação às estrelas, a trópica ao equinócio e a sinódica ao Sol, visto da Terra. A equação do centro é o avanço do planeta sobre o seu movimento médio.
    globes: O Sol, a Lua e os planetas
    equatorial_diameter: Diâmetro equatorial
    km: km
    apparent: aparente
    mass: Massa (Terra~=~1)
    volume: Volume (Terra~=~1)
    density: Dens. (g/cm^{3})
    rotation: Rotação (dias)
    tilt: Inclin. do eixo
    satellites: Os principais satélites
    satellite: Satélite
    radii: Raio da órbita
    diameter: Diâm. (km)
    discovered: Descob.
    half_eclipse: Meio eclipse
    globes_note: O diâmetro aparente e a magnitude são os da oposição média, ou da conjunção inferior. A rotação é a sideral, negativa se retrógrada. A órbita de um satélite mede-se em raios do planeta, e a sua inclinação desde o equador deste; o meio eclipse é metade da duração do mais longo.

  moon_name:
    phobos: Fobos
    deimos: Deimos
    io: Io
    europa: Europa
    ganymede: Ganimedes
    callisto: Calisto
    mimas: Mimas
    enceladus: Encélado
    tethys: Tétis
    dione: Dione
    rhea: Reia
    titan: Titã
    hyperion: Hipérion
    iapetus: Jápeto
    ariel: Ariel
    umbriel: Umbriel
    titania: Titânia
    oberon: Oberon
    triton: Tritão

  constants:
    title: Constantes
    group: '{group:constant_group}'
    entry: '{constant:constant} | {constant:constant_value}'
    note: Os valores que mudam com os séculos são os do ano 2000.

  constant_group: {time: O ano e o dia, moon: A Lua, earth: A Terra, space: A luz e as distâncias}

  constant:
    tropical_year_d: Ano trópico, de equinócio a equinócio
    sidereal_year_d: Ano sideral, de estrela a estrela
    anomalistic_year_d: Ano anomalístico, de periélio a periélio
    eclipse_year_d: Ano dos eclipses, de nodo a nodo
    sidereal_day_s: Dia sideral
    synodic_month_d: Mês sinódico, ou lunação
    sidereal_month_d: Mês sideral
    tropical_month_d: Mês trópico
    anomalistic_month_d: Mês anomalístico
    draconic_month_d: Mês draconítico
    apogee_period_yr: Revolução do apogeu
    node_period_yr: Revolução do nodo
    saros_d: Saros, de 223 lunações
    moon_distance_km: Distância média
    moon_eccentricity: Excentricidade média da órbita
    moon_inclination_deg: Inclinação média sobre a eclíptica
    earth_radius_km: Raio equatorial
    inverse_flattening: Achatamento
    obliquity_deg: Obliquidade da eclíptica
    precession_arcsec: Precessão anual em longitude
    nutation_arcsec: Constante da nutação
    aberration_arcsec: Constante da aberração
    solar_parallax_arcsec: Paralaxe do Sol
    light_km_s: Velocidade da luz
    au_km: Unidade astronómica
    light_time_s: Tempo que a luz leva a percorrê-la
    light_year_au: Ano-luz
    parsec_au: Parsec

  constant_value:
    tropical_year_d: &days '{value:n.5}~dias'
    sidereal_year_d: *days
    anomalistic_year_d: *days
    eclipse_year_d: *days
    sidereal_day_s: &seconds '{value:n.3}~s'
    synodic_month_d: *days
    sidereal_month_d: *days
    tropical_month_d: *days
    anomalistic_month_d: *days
    draconic_month_d: *days
    apogee_period_yr: &years '{value:n.3}~anos'
    node_period_yr: *years
    saros_d: '{value:n.2}~dias'
    moon_distance_km: '{value:n}~km'
    moon_eccentricity: '{value:n.4}'
    moon_inclination_deg: '{value:n.3}°'
    earth_radius_km: '{value:n.3}~km'
    inverse_flattening: '1/{value:n.3}'
    obliquity_deg: '{value:n.5}°'
    precession_arcsec: &arc '{value:n.3}″'
    nutation_arcsec: *arc
    aberration_arcsec: *arc
    solar_parallax_arcsec: *arc
    light_km_s: '{value:n.3}~km/s'
    au_km: '{value:n.1}~km'
    light_time_s: *seconds
    light_year_au: &au '{value:n}~{@unit.au}'
    parsec_au: *au

  catalogue:
    constellations: As constelações
    constellations_note: A União Astronómica Internacional divide o céu em 88 constelações. As estrelas designam-se por uma letra e pelo genitivo latino. A área vai em graus quadrados, e o mês é aquele em que a constelação passa pelo meridiano à meia-noite. A última coluna diz quanto dela chega a nascer {em|site.name}.
    letters: Abrev.
    latin: Nome latino e genitivo
    latin_name: '{name}, *{genitive}*'
    name: Nome
    area: Área
    month: Mês
    seen: Vê-se
    stars: As estrelas mais brilhantes
    designation: Designação
    transit: Passagem meridiana
    midnight: à meia-noite
    stars_note: Posições médias para o meio de {year}. A altura é a que a estrela atinge {em|site.name}; {@absent.stays_down}~nunca nasce. Na data indicada passa à meia-noite solar, e em cada mês seguinte duas horas mais cedo.
    messier: Os objetos de Messier
    messier_note: Dão-se os que nascem {em|site.name}, com a posição média para o meio de {year}, a maior altura que atingem e o mês em que passam pelo meridiano à meia-noite. A magnitude é a de todo o objeto, que se vê tanto pior quanto maior for o seu diâmetro.
    number: M
    kind: Tipo
    size: Diâm.

  constellation_seen: {always: sempre, whole: toda, part: em parte, never: nunca}

  object_kind:
    open_cluster: enxame aberto
    globular_cluster: enxame globular
    nebula: nebulosa
    planetary_nebula: neb. planetária
    supernova_remnant: resto de supernova
    galaxy: galáxia
    star_cloud: nuvem de estrelas
    double_star: estrela dupla
    asterism: asterismo

  glossary:
    title: Glossário
    entries: |-
      **Aberração.** Pequeno desvio aparente dos astros, causado pelo movimento da Terra.
      **Afélio, periélio.** Pontos de uma órbita mais afastado e mais próximo do Sol.
      **Altura.** Ângulo de um astro acima do horizonte, de 0° a 90°.
      **Ângulo de posição.** Direção no céu, contada do norte para leste.
      **Ângulo horário.** Tempo sideral decorrido desde que um astro passou o meridiano.
      **Apogeu, perigeu.** Pontos da órbita da Lua mais afastado e mais próximo da Terra.
      **Ascensão reta.** Coordenada contada sobre o equador celeste, para leste, desde o ponto do equinócio de março.
      **Azimute.** Direção contada sobre o horizonte, do norte (0°) por leste (90°), sul (180°) e oeste (270°).
      **Colongitude.** Longitude lunar, contada para oeste, em que o Sol nasce.
      **Conjunção.** Instante em que dois astros têm a mesma ascensão reta ou longitude. A de Mercúrio ou Vénus com o Sol é *inferior* aquém dele e *superior* além.
      **Crepúsculo.** Claridade com o Sol abaixo do horizonte, até 6° no civil, 12° no náutico e 18° no astronómico.
      **Data juliana.** Contagem seguida dos dias, desde o meio-dia de {@date.new_year} de 4713~a.C.
      **Declinação.** Distância angular ao equador celeste, positiva para norte.
      **Eclíptica.** Círculo que o Sol parece percorrer num ano entre as estrelas.
      **Elongação.** Distância angular de um astro ao Sol.
      **Epacta.** Idade da Lua do cômputo no começo do ano, que serve para achar a Páscoa.
      **Equação do tempo.** Tempo solar verdadeiro, o do relógio de sol, menos o tempo médio.
      **Equinócio.** Instante em que o Sol atravessa o equador celeste, e o ponto em que o faz.
      **Estação.** Instante em que um planeta parece parar, antes de inverter a marcha.
      **Fase.** Parte iluminada do disco da Lua ou de um planeta.
      **Geocêntrico.** Visto do centro da Terra.
      **Grandeza de um eclipse.** Fração do diâmetro do astro que fica coberta.
      **Hora legal.** A que a lei manda marcar aos relógios, incluindo a de verão.
      **Libração.** Balanço aparente da Lua, que deixa ver um pouco além do seu limbo médio.
      **Longitude e latitude celestes.** Coordenadas contadas ao longo da eclíptica, desde o equinócio, e perpendicularmente a ela.
      **Lunação.** Intervalo entre duas Luas novas.
      **Magnitude.** Medida do brilho, tanto menor quanto mais brilhante o astro. Cinco magnitudes a menos são cem vezes mais brilho; a olho nu chega-se à sexta.
      **Meridiano.** Círculo do céu que passa pelos polos e pelo zénite.
      **Nodo.** Ponto em que uma órbita cruza a eclíptica; é ascendente se o faz para norte.
      **Nutação.** Pequena oscilação do eixo da Terra, que se junta à precessão.
      **Ocultação.** Passagem de um astro por trás de outro que parece maior.
      **Oposição.** Instante em que um planeta está a 180° do Sol em longitude, e perto do seu maior brilho.
      **Paralaxe.** Diferença entre as direções de um astro visto do lugar e do centro da Terra.
      **Penumbra, sombra.** Regiões de onde o Sol se vê tapado em parte ou por inteiro.
      **Precessão.** Lento giro do eixo da Terra, que dá uma volta em cerca de 26~mil anos.
      **Quadratura.** Instante em que um planeta está a 90° do Sol em longitude.
      **Radiante.** Ponto do céu de onde parecem vir os meteoros de uma chuva.
      **Refração.** Desvio da luz no ar, que faz os astros parecerem mais altos: meio grau, no horizonte.
      **Retrógrado.** Movimento de leste para oeste entre as estrelas; o contrário é *direto*.
      **Saros.** Período de 18 anos e 11 dias, ao fim do qual os eclipses se repetem.
      **Semidiâmetro.** Ângulo sob o qual se vê o raio de um astro.
      **Solstício.** Instante em que o Sol mais se afasta do equador celeste.
      **Tempo sideral.** Ascensão reta dos astros que estão no meridiano.
      **Tempo Universal (TU).** Tempo solar médio do meridiano de Greenwich.
      **Trânsito.** Passagem de um astro diante do disco de outro maior.
      **Unidade astronómica (ua).** Muito aproximadamente, a distância média da Terra ao Sol.
      **Zénite.** Ponto do céu na vertical do observador.
