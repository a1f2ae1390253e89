# Comets and asteroids.
words:
  small:
    asteroids: Asteroides
    comets: Cometas
    asteroid: Asteroide
    comet: Cometa
    asteroids_opening: Os asteroides são pequenos mundos de rocha que giram em volta do Sol, quase todos entre Marte e Júpiter. Os mais brilhantes estão ao alcance de um binóculo. Parecem estrelas, e só os denuncia o movimento, que se nota de uma noite para a outra.
    asteroids_note: A lista está por ordem de brilho, e a distância é à Terra. As órbitas são integradas sob a atração dos planetas desde a época indicada, salvo as assinaladas como fixas. Os asteroides que não têm oposição neste ano costumam brilhar mais no princípio ou no fim dele. As efemérides que se seguem dão a posição aparente a 0^{h} e a passagem meridiana, em regra de dez em dez dias, enquanto o asteroide se pode observar {em|site.name} e não está longe do seu maior brilho.
    asteroids_doubt: '\* Os elementos da órbita são de uma época demasiado distante de {year}: as posições não merecem confiança.'
    opposition: Oposição
    best: Maior brilho do ano
    magnitude: Mag.
    right_ascension: Asc. reta
    declination: Decl.
    constellation: Constelação
    least_distance: Menor distância
    transit: Pass.
    elongation: Elong.
    altitude: Alt.
    perihelion: Periélio
    nearest: Mais perto da Terra
    doubt_mark: '{trusted:small_mark}'
    table_title: '{small_body_orbits.name:asteroid}'
    caption: '**{name:asteroid}**, de {first:day_month_year} a {last:day_month_year}.'
    charts_note: Os círculos marcam o lugar a 0^{h} do primeiro dia do mês, ou da data indicada. As cartas têm o {finder_top|site.latitude_side}, e as coordenadas são as do equinócio do ano. O asteroide pode ser mais fraco do que as estrelas desenhadas.
    epoch: Época
    method: '{motion:small_brief}'
    group: '**{name:asteroid}**{trusted:small_mark}'
    comets_opening: Um cometa é um bloco de gelo e poeira que, ao aproximar-se do Sol, se envolve numa cabeleira difusa e por vezes estende uma cauda. O seu brilho é caprichoso, e pode afastar-se duas ou mais magnitudes do previsto. Os mais belos são muitas vezes descobertos poucos meses antes, e não chegam a tempo de entrar num anuário.
    comets_note: As efemérides dão a posição geocêntrica aparente a 0^{h}, enquanto o cometa se pode observar {em|site.name} e não está longe do seu maior brilho. Com elongação a leste, o cometa procura-se ao anoitecer; a oeste, de madrugada. As últimas colunas dão a passagem meridiana e a maior altura que atinge com o céu escuro. Os elementos referem-se à eclíptica e ao equinócio de J2000,0. Nas cartas, os círculos marcam o primeiro dia do mês, ou a data indicada.
    comet_title: '{name:asteroid}'
    comet_method: '{motion:small_motion}{trusted:small_trust}'
    unseen: Não se pode observar {em|site.name} durante este ano.
    guide_title: Cometas e asteroides
    guide: |-
      Os *elementos* de uma órbita descrevem-na numa certa data, a sua *época*. A partir daí, o movimento é integrado passo a passo, sob a atração do Sol, dos planetas e da Lua. Se os elementos não trazem época, o astro segue uma órbita fixa em volta do Sol, como a página indica. Não se atende aos jatos de gás dos cometas, que os adiantam ou atrasam de uma volta para a outra.
      A página avisa quando o ano dista da época mais de dois anos, para um cometa ou uma órbita fixa; mais de vinte, para um asteroide que se aproxime da Terra; ou mais de cem, para os outros. Considera-se observável o astro que chega a 5° de altura com o Sol 12° abaixo do horizonte; se for mais brilhante do que a magnitude~3, basta o Sol 6° abaixo. A magnitude de um cometa é a de toda a cabeleira, que se vê pior do que uma estrela de igual magnitude.

  small_motion:
    integrated: Órbita integrada sob a atração dos planetas, a partir dos elementos de {epoch:day_month_year}; os que aqui se dão valem para {best:day_month_year}.
    two_body: Os elementos não trazem época, pelo que a órbita é fixa, sem a atração dos planetas.
    unfollowed: Não foi possível integrar a órbita desde {epoch:day_month_year}, pelo que é fixa, sem a atração dos planetas.
  small_trust:
    'yes': ''
    'no': ' **Os elementos são de uma época demasiado distante de {year}: as posições podem errar em vários graus.**'
  small_brief: {integrated: '{epoch:small_year}', two_body: fixa, unfollowed: fixa}
  small_mark: {'yes': '', 'no': '\*'}

  asteroid: {ceres: (1) Ceres, pallas: (2) Palas, juno: (3) Juno, vesta: (4) Vesta}

  date:
    small_date: '{day}~{month:short} {year}'
    small_year: '{year}'
