# The title page, imprint, contents, signs and errata.
words:
  book:
    title: 'Efemérides astronómicas para {year}: {site.name}'
    own_title: '{book.title}, {year}'

  signs:
    title: Símbolos e abreviaturas
    bodies_title: Sol, Lua e planetas
    bodies: |-
      {@sign.sun} | {@term.sun}
      {@sign.moon} | {@term.moon}
      {@sign.mercury} | {@term.mercury}
      {@sign.venus} | {@term.venus}
      {@sign.earth} | {@term.earth}
      {@sign.mars} | {@term.mars}
      {@sign.jupiter} | {@term.jupiter}
      {@sign.saturn} | {@term.saturn}
      {@sign.uranus} | {@term.uranus}
      {@sign.neptune} | {@term.neptune}
    zodiac_title: Signos do zodíaco
    zodiac: |-
      {@sign.aries} | {@term.aries}, 0°
      {@sign.taurus} | {@term.taurus}, 30°
      {@sign.gemini} | {@term.gemini}, 60°
      {@sign.cancer} | {@term.cancer}, 90°
      {@sign.leo} | {@term.leo}, 120°
      {@sign.virgo} | {@term.virgo}, 150°
      {@sign.libra} | {@term.libra}, 180°
      {@sign.scorpio} | {@term.scorpio}, 210°
      {@sign.sagittarius} | {@term.sagittarius}, 240°
      {@sign.capricorn} | {@term.capricorn}, 270°
      {@sign.aquarius} | {@term.aquarius}, 300°
      {@sign.pisces} | {@term.pisces}, 330°
    aspects_title: Fases, nodos e aspetos
    aspects: |-
      {@sign.new_moon} | {@term.new_moon}
      {@sign.first_quarter} | {@term.first_quarter}
      {@sign.full_moon} | {@term.full_moon}
      {@sign.last_quarter} | {@term.last_quarter}
      {@sign.ascending_node} | {@term.ascending_node}
      {@sign.descending_node} | {@term.descending_node}
      ☌ | Conjunção: a mesma longitude, ou a mesma ascensão reta
      □ | Quadratura: 90° de diferença de longitude
      ☍ | Oposição: 180° de diferença de longitude
    units_title: Unidades e abreviaturas
    units: |-
      ° ′ ″ | Graus, minutos e segundos de arco
      ^{d h m s} | Dias, horas, minutos e segundos
      ua | Unidade astronómica
      TU | Tempo Universal (UT1)
      TT | Tempo Terrestre
      Δ*T* | Tempo Terrestre menos TU
      N, S | Norte, sul
      {@short.east}, O | Leste, oeste
      im., em. | Imersão, emersão
      il., esc. | No limbo iluminado, no limbo escuro
      Mag. | Magnitude
      Decl. | Declinação
    tables_title: Nas tábuas
    tables: |-
      + − | Latitudes e declinações: a norte, a sul. Longitudes terrestres: a leste, a oeste
      α, β, γ | Estrelas: a letra grega, ou um número, precede a abreviatura do nome latino da constelação. Assim, α~Tau é a estrela alfa do Touro (*Taurus*); um expoente distingue as que têm a mesma letra
      *A*, *B* | Números de interpolação: *t* horas depois, somam-se ao valor (*A* + *Bt*/1000) *t* minutos de arco
      *P*, *V* | Ângulos de um contacto, contados para leste desde o norte e desde o vértice
      **7** | Em negrito, o dia é domingo
      *21 05* | Em itálico, {@clock.summer}, ou outra hora que o rodapé indica
      {@absent.none_today} | O fenómeno não se dá nesse dia
      {@absent.stays_up} | O astro fica todo o dia acima do horizonte
      {@absent.stays_down} | O astro fica todo o dia abaixo do horizonte
      {@absent.no_such_day} | A data não existiu na hora legal do lugar

  title:
    name: |-
      Efemérides
      astronómicas
    own: '{book.title}'
    for_year: '*para o ano de*'
    year: '{year}'
    for_meridian: '*{calculadas|book.title} o meridiano {de_sem_nome|site.name}*'
    site: '{nome|site.name}'
    coordinates: '{@site.coordinates}'
    planets: ☿ ~ ♀ ~ ♂ ~ ☉ ~ ☾ ~ ♃ ~ ♄
    publisher: '{book.publisher}'

  imprint:
    particulars: |-
      *Lugar* | {site.name}
      *Coordenadas* | {@site.coordinates} (WGS~84); altitude {height:n}~m
      *Relógio* | {relógio|clock:clock_name}; posições a 0^{h} de TU{offset}
      *Dia* | {day:imprint}
      *Equinócio* | {equinox:imprint}
      *Horizonte* | {horizon:imprint}
      *Sombra da Terra* | regra de Danjon
      Δ*T* | {delta_t:+s.1} no meio do ano, {delta_t_source:imprint}
    civil: civil, contado da meia-noite
    astronomical: astronómico, contado do meio-dia do dia civil da mesma data
    apparent: 'verdadeiro da data: as posições incluem a nutação e a aberração'
    mean: 'médio da data: as posições incluem a aberração, mas não a nutação'
    level: astronómico; limbo superior, com 34′ de refração
    sea: do mar, visto da altitude do lugar; limbo superior, com 34′ de refração
    observed: segundo as observações
    forecast: valor previsto
    given: fixado pelo editor
    sources: O Sol, a Lua e os planetas seguem a efeméride DE430 do Jet Propulsion Laboratory, com a precessão UAI~2006 e a nutação UAI~2000B. As estrelas vêm do catálogo Hipparcos; Δ*T*, do IERS e de Morrison, Stephenson, Hohenkerk e Zawilski; as linhas de costa, do Natural Earth.
    time_zones: A hora legal segue a base de dados de fusos horários da IANA, versão {edition.time_zone_data}.
    colophon: 'Calculado e composto por Almanac {book.version}. Código de verificação dos dados desta edição: {book.fingerprint}.'

  contents:
    title: Índice

  preface:
    title: Prefácio

  errata:
    title: Errata
    page: Pág.
    line: Linha
    column: Coluna
    printed: Erros
    correct: Emendas

  clock_name:
    ut: Tempo Universal
    local-mean: tempo médio do lugar
