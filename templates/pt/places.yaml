# The places, and their clocks.
words:
  clock:
    beside: ' (TU{offset})'
    others: ; cada localidade na sua hora
    site_mean: Tempo médio do meridiano das efemérides = TU{offset}

  legal_time:
    title: As localidades e a hora legal
    site: >-
      Salvo outra indicação, as horas deste anuário são as {de|site.name}. As páginas de cada localidade, os eclipses e as
      ocultações vão na hora que nela vigora.
    height: Altitude
    metres: m
    difference: Diferença de longitude
    clock: Fuso horário
    first_place: Localidade de referência
    since: Desde
    change: O relógio passa
    from: de
    to: para
    offset: Hora legal
    from_ut: TU{offset}
    note: >-
      A latitude é positiva para norte, e a longitude para leste. A diferença de longitude, em tempo, conta-se do meridiano
      {de|site.name}: onde é positiva, os astros passam mais cedo no meridiano. TU é o Tempo Universal. As mudanças da hora são as
      que se conheciam quando o livro foi composto, e a lei pode alterá-las.

  places:
    title: O Sol e a Lua em cada localidade
    site: '{site.name}'
    site_head: '{site.name}, {year}'
    name: '{name}'
    head: '{name}, {year}'
    whereabouts: Latitude {latitude:+deg min.1}; longitude {longitude:+deg min.1}; {clock:clock_name}
    twilights: Crepúsculos e duração do dia
    dawn: Começo
    dusk: Fim
    astronomical: astr.
    nautical: náut.
    civil: civil
    day_length: Sol
    month: '{Month}'
    rise: Nasce
    transit: Pass.
    set: Ocaso
    azimuth: Az.
    note: >-
      Os crepúsculos civil, náutico e astronómico começam de manhã e acabam à noite com o Sol a 6°, 12° e 18° abaixo do
      horizonte; entre eles vai o tempo de Sol acima do horizonte. As páginas seguintes dão o nascer e o ocaso do limbo
      superior, com a refração, a passagem do Sol no meridiano e os seus azimutes, contados do norte para leste.
      Sinais: {@absent.stays_up}~o astro não desce tanto; {@absent.stays_down}~não sobe tanto; {@absent.none_today}~não acontece nesse dia.

  place_phases:
    seen: Fases visíveis nas outras localidades
    altitude: Alt. ao meio

  eclipse_bound:
    head: Contactos interiores
    parallels: Paralelos extremos
    parallel: '{event:eclipse_bound} | {latitude:+deg min}'
    inner_begins: Toda a penumbra na Terra
    inner_ends: A penumbra começa a sair
    north_parallel: A norte
    south_parallel: A sul

  occultations:
    title: Ocultações
    opening: >-
      A Lua, no seu caminho para leste, encobre estrelas e planetas: chama-se *imersão* ao desaparecimento e *emersão* ao
      reaparecimento. Dão-se as que ocorrem com o astro acima do horizonte e o Sol abaixo dele, pelo menos 2° por magnitude além da primeira; para um planeta, a hora é a do
      centro. Os ângulos contam-se no limbo da Lua, no sentido anti-horário: *P* a partir do norte, *V* a partir do ponto mais alto. Seguem-se
      a altura do astro e o limbo, iluminado ou escuro. O dia e a altura do Sol são os da primeira fase indicada.
    name: '**{number}. {body}**, de magnitude {magnitude:n.1}'
    immersion: Imersão
    emersion: Emersão
    time: Hora
    limb: Limbo
    elements: Elementos das ocultações
    method: |-
      Com estes elementos calcula-se a ocultação em qualquer lugar, de latitude *φ* e longitude *λ*, positiva para leste. *T*_{0} é o instante da conjunção em ascensão reta, em Tempo Universal; *H* é então o ângulo horário do astro em Greenwich, e *δ* a sua declinação. Passadas *t* horas, o ângulo horário no lugar é *h*~=~*H*~+~*λ*~+~15,041°~*t*. Com tg~*u*~=~0,99665~tg~*φ*, o centro da sombra da Lua dista do lugar, em raios da Terra,
      $ f = x′ t − cos u sen h,
      $ g = Y + y′ t − 0,99665 sen u cos δ + cos u sen δ cos h.
      A imersão e a emersão dão-se quando *f*^{2}~+~*g*^{2}~=~0,2725^{2}: calcula-se a soma de dez em dez minutos, depois de minuto a minuto, e interpola-se. O erro não chega a um minuto, salvo se o astro passar rente ao limbo. Fora dos paralelos limites não há ocultação acima do horizonte.
    number: N.º
    conjunction: Na conjunção
    t0: '*T*_{0} (TU)'
    hour_angle: '*H*'
    y: '*Y*'
    x_rate: '*x*′'
    y_rate: '*y*′'
    declination: '*δ*'
    limits: Limites
