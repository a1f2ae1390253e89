# The places of the stars, and their transits.
words:
  stars:
    title: Estrelas
    mean_entry: Posições médias
    mean: Posições médias {a_data|@date.new_year} de {year}
    star: Estrela
    name: nome
    designation: letra
    annual: Variação anual
    mean_note: As 57 estrelas da navegação, com a Polar, Sadalmelik e Mimosa, referidas ao equador e ao equinócio médios, sem nutação nem aberração. A variação anual reúne a precessão e o movimento próprio; para outra data, soma-se a parte dela que corresponde ao tempo decorrido. Nas estrelas duplas despreza-se o movimento orbital. A magnitude (Mag.) é tanto menor quanto mais brilhante a estrela.
    distance_stars: Estrelas das distâncias lunares
    mean_longitude: Longitude média {a_data|@date.new_year}
    mean_latitude: Latitude média
    aberration: Aberração em longitude e em latitude
    sun_longitude: Long. do Sol
    in_longitude: long.
    in_latitude: lat.
    hamal: Hamal
    antares: Antares
    sadalmelik: Sadalmelik
    aberration_note: Some-se à posição média do dia a aberração, tirada com a longitude do Sol (página~I); para o equinócio verdadeiro, some-se ainda à longitude a equação dos pontos equinociais (página~VII). A tábua toma a órbita da Terra por um círculo, e o seu erro pode chegar a 0,35″.
    apparent: Posições aparentes das estrelas
    apparent_note: 'Posições a 0^{h} (TU{offset}) do primeiro dia de cada mês, {edition.equinox:star_equinox}; a última linha é a do ano seguinte. Entre duas datas, a simples proporção dá a posição com erro de cerca de 1″.'
    first_of: Dia 1
    named: '**{star}**'
    right_ascension: Asc. reta
    declination: Declinação

  star_equinox:
    apparent: com a aberração e a nutação
    mean: com a aberração, mas sem a nutação

  star_transits:
    title: Passagens meridianas das estrelas
    on_the_first: Hora da passagem superior no primeiro dia de cada mês
    altitude: Alt.
    altitude_and_side: '{altitude:deg}~{side:short}'
    acceleration: Aceleração das estrelas
    subtract: Subtrair
    note: As horas são as de TU{offset}, sem {@clock.summer}, {edition.day:day_begins}. Para outro dia do mês, subtraia-se a aceleração; se esta for maior, somem-se primeiro 23^{h}~56^{m}. A altura é a da passagem, ao norte ou ao sul do zénite. A passagem inferior dá-se 11^{h}~58^{m} antes e depois da superior.

  day_begins:
    civil: contadas da meia-noite
    astronomical: contadas do meio-dia
