# The nautical almanac's pages, in the terms of Portugal's navigators.
words:
  dip:
    title: Depressão do horizonte do mar
    height: Elevação
    metres: m
    feet: pés
    dip: Depr.
    distance: Dist.
    miles: milhas
    note: A depressão subtrai-se de qualquer altura medida sobre o horizonte do mar. Vale 1,76′ vezes a raiz quadrada da elevação do olho, em metros; uma grande diferença de temperatura entre o ar e a água pode alterá-la em mais de 1′. A distância é a do horizonte.

  rose: {north: 'N', south: S, east: E, west: W}

  navigator:
    aries: P. vernal

  # Navigators keep the international names, which the daily pages shorten.
  star_name:
    aldebaran: Aldebaran
    regulus: Regulus
    spica: Spica
    sirius: Sirius
    procyon: Procyon
    arcturus: Arcturus
    pollux: Pollux
    canopus: Canopus
  brief_star:
    rigil_kentaurus: Rigil Kent.
    kaus_australis: Kaus Aust.
    zubenelgenubi: Zubenelg.
    aldebaran: Aldebaran
    regulus: Regulus
    spica: Spica
    sirius: Sirius
    procyon: Procyon
    arcturus: Arcturus
    pollux: Pollux
    canopus: Canopus

  nautical:
    name: |-
      Almanaque
      náutico
    meridian: '*em Tempo Universal, para o meridiano de Greenwich*'
    bodies: ♀ ~ ♂ ~ ☉ ~ ☾ ~ ♃ ~ ♄
    unofficial: '**Esta não é uma publicação oficial.** Destina-se ao ensino e à prática da navegação astronómica, e não substitui as publicações náuticas que a lei exige a bordo.'
    particulars: |-
      *Tempo* | Tempo Universal (UT1); dia civil
      *Posições* | geocêntricas e aparentes, do equinócio verdadeiro da data
      *Horizonte* | ao nível do mar; limbo superior, com 34′ de refração
      Δ*T* | {delta_t:+s.1} no meio do ano, {delta_t_source:imprint}

    calendar: Calendário
    month: '{month}'
    calendar_note: Cada linha dá o dia do mês, o da semana e o do ano. Os domingos vão em negrito.
    phases_and_eclipses: Fases da Lua e eclipses
    phases_note: '{@sign.new_moon}~{@term.new_moon}; {@sign.first_quarter}~{@term.first_quarter}; {@sign.full_moon}~{@term.full_moon}; {@sign.last_quarter}~{@term.last_quarter}.'
    passages: Passagens meridianas dos planetas
    passages_axis: Hora média local da passagem meridiana
    passages_note: Na faixa cinzenta, a menos de 45 minutos do Sol, o planeta quase nunca se vê. O que passa antes do Sol procura-se de manhã, para leste; o que passa depois, ao anoitecer, para oeste; o que passa perto da meia-noite vê-se, em regra, toda a noite. Onde duas curvas se cruzam, é fácil tomar um planeta pelo outro.
    charts: Cartas das estrelas
    chart_north: Estrelas do hemisfério norte
    chart_south: Estrelas do hemisfério sul
    chart_note: A carta mostra o céu como se vê da Terra, com o polo no centro e círculos de declinação de 30° em 30°. Na orla lê-se o {@nautical.sha_name}. A linha tracejada é a eclíptica, perto da qual andam os planetas.
    sha_name: ângulo sideral
    chart_star: '{number}~{star:star_name}'
    number: N.º
    magnitude: Mag.

    daily: Páginas diárias
    spread: '{date:day_month} a {third:day_month_year}'
    spread_entry: '{date:brief} a {third:brief}'
    day: '**{Date:weekday}, {date:day_month}**'
    day_and_moon: '**{Date:weekday}, {date:day_month}** ~ ~ ☾ SD {nautical_days.moon_semidiameter:minutes}'
    ut: TU
    hours: ^{h}
    seconds: ^{s}
    aries: |-
      **Ponto**
      **vernal**
    planet: |-
      **{body}** ~{magnitude:magnitude}
      *v*~{v:correction} ~*d*~{d:correction}
    sun: |-
      **Sol** ~SD~{semidiameter:minutes}
      *v*~{v:correction} ~*d*~{d:correction}
    moon: '**Lua**'
    gha: AHG
    gha_aries: '{@nautical.gha}'
    lha: AHL
    sha: AS
    dec: Decl.
    v: '*v*'
    d: '*d*'
    parallax: PH
    star: '**Estrela**'
    transit: Pass.
    lat: Lat.
    dawn: Crepúsculo
    dusk: Crepúsculo
    nautical: náut.
    civil: civil
    sunrise: |-
      Nasc.
      do Sol
    sunset: |-
      Ocaso
      do Sol
    moonrise: Nascimento da Lua
    moonset: Ocaso da Lua
    day_1: '{nautical_spreads.date:day}'
    day_2: '{nautical_spreads.second:day}'
    day_3: '{nautical_spreads.third:day}'
    day_4: '{nautical_spreads.fourth:day}'
    equation: Eq. do tempo
    transits: Passagem meridiana
    upper_transit: ☾ sup.
    lower_transit: ☾ inf.
    age: idade
    lit: '%'

    distances: Distâncias lunares
    distances_head: 'Distâncias lunares: {fortnight:month} de {year} ({@nautical.ut})'
    fortnight: '{fortnight:day_month}'
    side: Lado
    increments: Acréscimos e correções
    minute: '{minute}^{m}'
    sun_and_planets: |-
      Sol e
      plan.
    fraction: |-
      Fr. da
      hora
    rate: |-
      *v*
      *d*
    correction: Cor.

    corrections: Correções das alturas
    dip_and_weather: Depressão, temperatura e pressão
    weather: Correções da temperatura e da pressão
    apparent: Alt. ap.
    temperature: Temperatura, em °C
    pressure: Pressão, em hPa
    weather_note: As tábuas seguintes supõem 10~°C e 1013~hPa. Em condições diferentes, somam-se ainda à altura estas duas correções, cada uma com o seu sinal.
    sun_and_stars: Sol, estrelas e planetas
    stars: Estr.
    cosine: '*c*'
    sun_and_stars_note: Entra-se com a altura aparente, interpolando. Para o Sol, junta-se ainda o semidiâmetro (SD) da página diária, somado no limbo inferior e subtraído no superior. Para um planeta, toma-se a correção das estrelas e soma-se a sua paralaxe horizontal ({@nautical.parallax}) multiplicada por *c*.
    lower_limb: Limbo inf.
    upper_limb: Limbo sup.
    factor: '*f*'
    moon_note: Entra-se com a altura aparente do limbo observado, interpolando. A correção reúne a refração, a paralaxe e o semidiâmetro, para uma paralaxe horizontal de 57′; soma-se-lhe *f*~×~({@nautical.parallax}~−~57′). A do achatamento da Terra, que não passa de 0,25′, vem na explicação.

    polaris: Estrela Polar
    lha_aries: '{@nautical.lha} ♈'
    a0: Primeira correção
    a0_note: 'Latitude = altura verdadeira + *a*_{0} + *a*_{1} + *a*_{2}, cada termo com o seu sinal. Esta tábua dá *a*_{0}: a linha é a das dezenas de graus do ângulo horário local do ponto vernal, e interpola-se entre as colunas das unidades.'
    a1_and_azimuth: Segunda correção e azimute
    a1: '*a*_{1}, segundo a latitude'
    azimuth: Azimute, segundo a latitude
    a1_note: Usa-se a mesma linha que para *a*_{0}, e a latitude mais próxima. A correção *a*_{1} é sempre positiva; o azimute conta-se do norte para leste.
    a2: Terceira correção
    a2_note: Usa-se a mesma linha que para *a*_{0}, e a coluna do mês. Estas três tábuas só servem para {year}.

    conversions: Conversão e interpolação
    arc_in_time: Conversão de arco em tempo
    n: '*n*'
    arc_in_time_note: Somam-se o tempo dos graus e o dos minutos. Cada décimo de minuto de arco vale 0,4 segundos.
    rising_parts: Interpolação de nascimentos e ocasos
    by_latitude: Interpolação em latitude
    interval: Intervalo da tábua
    latitude_difference: Diferença entre as horas das duas latitudes, em minutos
    by_longitude: Interpolação em longitude
    daily_difference: Diferença entre as horas dos dois dias, em minutos
    rising_parts_note: Na primeira tábua, procura-se na coluna do intervalo quanto a latitude se afasta da tabelada. Na segunda, usa-se a diferença para o dia seguinte em longitude oeste, e para o anterior em longitude leste. A correção soma-se se a hora da outra latitude, ou do outro dia, for mais tardia; se não, subtrai-se.

  # The heads that are arguments.
  entry_at:
    hours_0: '0^{h}'
    hours_3: '3^{h}'
    hours_6: '6^{h}'
    hours_9: '9^{h}'
    hours_12: '12^{h}'
    hours_15: '15^{h}'
    hours_18: '18^{h}'
    hours_21: '21^{h}'
    hours_24: '24^{h}'
    minus_10: '−10'
    minus_20: '−20'
    n_0: '0'
    n_5: '5'
    n_10: '10'
    n_15: '15'
    n_20: '20'
    n_30: '30'
    n_40: '40'
    n_50: '50'
    n_60: '60'
    n_70: '70'
    n_80: '80'
    n_90: '90'
    n_100: '100'
    n_110: '110'
    n_120: '120'
    n_970: '970'
    n_985: '985'
    n_1000: '1000'
    n_1015: '1015'
    n_1030: '1030'
    n_1045: '1045'
    plus_0: '+0°'
    plus_1: '+1°'
    plus_2: '+2°'
    plus_3: '+3°'
    plus_4: '+4°'
    plus_5: '+5°'
    plus_6: '+6°'
    plus_7: '+7°'
    plus_8: '+8°'
    plus_9: '+9°'
    plus_10: '+10°'
    degrees_2: '2°'
    degrees_5: '5°'
    degrees_10: '10°'
    degrees_20: '20°'
    degrees_30: '30°'
    degrees_40: '40°'
    degrees_50: '50°'
    degrees_60: '60°'
    degrees_65: '65°'
    n_plus_0: '*n*°'
    n_plus_60: '60° + *n*°'
    n_plus_120: '120° + *n*°'
    n_plus_180: '180° + *n*°'
    n_plus_240: '240° + *n*°'
    n_plus_300: '300° + *n*°'
    n_minutes: '*n*′'
