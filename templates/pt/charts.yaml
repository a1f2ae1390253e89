# The charts of the sky: each month's, the finders, the elongations and the analemma.
words:
  sky:
    title: O céu {de|site.name}
    instant: '**{A_data|ut:day_month}, {às|ut:h m}**{sky:sky_light}.'
    holds: '{@sky.instant} As estrelas estão no mesmo lugar nestas noites:'
    never_dark: '{@sky.instant} Neste lugar, nunca é noite fechada com as estrelas nesta posição.'
    also: '{ut:short_day_month} | {ut:h m}'
    binoculars: '**Para ver com binóculo**, com a magnitude entre parênteses:'
    object: '**{object}**, {kind:sky_object} {constellation:in_constellation} ({magnitude:n.1})'
    large_cloud: Grande Nuvem
    small_cloud: Pequena Nuvem
    use: Segure a carta com o ponto do horizonte que tem à sua frente virado para baixo. O centro é o zénite, e a borda o horizonte; a projeção, estereográfica, alarga as figuras mais baixas. As estrelas voltam ao mesmo lugar quatro minutos mais cedo em cada noite, mas a Lua e os planetas só valem para a data da carta.
    at_pole: No polo, a borda indica os meridianos, e E e O são os de 90°.
    key:
      magnitudes: Magnitudes
      planet: planeta
      zenith: zénite
      ecliptic: eclíptica
      equator: equador
      figure: constelação
      milky_way: Via Láctea
    point: {north: 'N', north_east: NE, east: E, south_east: SE, south: S, south_west: SO, west: O, north_west: 'NO'}
    meridian: {'0': 0°, 45e: 45°~E, 90e: E, 135e: 135°~E, '180': 180°, 135w: 135°~O, 90w: O, 45w: 45°~O}
  sky_light:
    night: ''
    twilight: ; é a hora mais escura, ainda de crepúsculo
    day: ; o Sol não se põe, e a sua luz esconde as estrelas
  sky_object:
    open_cluster: enxame aberto
    globular_cluster: enxame globular
    nebula: nebulosa
    galaxy: galáxia
    star_cloud: nuvem de estrelas

  date:
    track_month: '{Month:short}~{year}'

  finders:
    title: Os planetas entre as estrelas
    loops: Os laços da oposição
    distant: Onde achar Urano e Neptuno
    caption: '**{Body}**, de {first:day_month_year} a {last:day_month_year}. Oposição {a_data|opposition:day_month_year}, {constellation:in_constellation}, com magnitude {magnitude:+n.1}.'
    note: Os círculos marcam o lugar do planeta no primeiro dia de cada mês. Perto da oposição, a Terra ultrapassa-o, e ele parece recuar para oeste. As cartas têm o {finder_top|site.latitude_side}, como o céu visto a olho nu ou com binóculo; as coordenadas são as do equinócio do ano. O pontilhado separa as constelações, e o tracejado é a eclíptica. Quando o campo é estreito, a carta menor mostra onde fica.

  elongations:
    title: As elongações dos planetas
    east: '**A leste do Sol**: veem-se ao anoitecer'
    west: '**A oeste do Sol**: veem-se de madrugada'
    note: Cada curva dá, ao longo do ano, a diferença entre a longitude de um planeta e a do Sol; as linhas finas são as de cinco estrelas do zodíaco. Na faixa central, a menos de 15° do Sol, os astros perdem-se quase sempre na sua luz. Uma curva que atravessa o meio marca uma conjunção com o Sol; a que sai por um lado e volta pelo outro, uma oposição. Onde duas se cruzam, os dois astros têm a mesma longitude, e estão vizinhos no céu. A altura a que se veem depende ainda da latitude e da estação.

  analemma:
    title: O analema
    altitude: Altura no meridiano
    ahead: '*Sol adiantado, a oeste*'
    behind: '*Sol atrasado, a leste*'
    note: Quem marcasse todos os dias o lugar do Sol ao meio-dia médio veria formar-se este oito. Cada ponto é um dia. O Sol sobe e desce com a declinação, porque o eixo da Terra é inclinado; adianta-se e atrasa-se com a equação do tempo, por essa inclinação e por a órbita ser uma elipse. A figura tem o {finder_top|site.latitude_side}, e está alargada, pois no céu quatro minutos valem cerca de um grau. A escala da direita dá a altura do Sol ao passar no meridiano {de|site.name}, sem a refração.

grammar:
  forms:
    finder_top: {south: sul em cima e o leste à direita, other: norte em cima e o leste à esquerda}
