# The auxiliary tables, the sundials, the tides and the comet.
words:
  auxiliary:
    title: Tábuas auxiliares
    omitted: '*{table:auxiliary}.* Omite-se esta tábua: {reason:auxiliary}.'
    at_pole: tão perto do polo, a altura dos astros quase não muda com a hora
    at_equator: não tem uso tão perto do equador

    time_and_arc: 1. Tempo e arco
    count: '*n*'
    arc_in_time: Arco em tempo
    time_in_arc: Tempo em arco
    in_days: Em dias
    in_hours: Em horas
    n_degrees: '*n*°'
    n_arc_minutes: '*n*′'
    n_arc_seconds: '*n*″'
    n_hours: '*n*^{h}'
    n_minutes: '*n*^{m}'
    n_seconds: '*n*^{s}'
    time_and_arc_note: Uma hora vale 15°. Converte-se uma parte de cada vez e somam-se os resultados; o número que falte na tábua reparte-se em dois, como 47 em 40 e 7. As duas últimas colunas servem também para reduzir a graus os minutos e os segundos de arco.

    sidereal_and_mean: 2. Tempo sideral e tempo médio
    mean_to_sidereal: |-
      De tempo médio a sideral:
      somar, por
    sidereal_to_mean: |-
      De tempo sideral a médio:
      subtrair, por
    sidereal_and_mean_note: A tábua converte intervalos. Para ter a hora sideral, converta-se o tempo médio decorrido desde 0^{h} e some-se ao tempo sideral da página~II; para voltar à hora média, faça-se o caminho inverso.

    interpolation: 3. Coeficientes de interpolação
    for_a_and_b: Para os números *A* e *B*
    time: Tempo
    t: '*t*'
    t_squared: '*t*^{2}/1000'
    fraction: Fração do intervalo
    newton: Newton
    bessel: Bessel
    second_difference: Δ^{2}
    third_difference: Δ^{3}
    fourth_difference: Δ^{4}
    second_differences: Δ^{2} + Δ^{2}
    interpolation_note: Aos valores da Lua soma-se *A* vezes *t* e *B* vezes *t*^{2}/1000. A qualquer outra série de valores equidistantes soma-se a primeira diferença vezes a fração, e cada diferença seguinte vezes o seu coeficiente. Na fórmula de Newton entram as diferenças que descem do valor de partida; na de Bessel, a soma das duas segundas que ladeiam o intervalo e a terceira que lhe fica em frente.

    interpolation_factors: 4. Fatores para a interpolação inversa
    tenths: Valor de 60/*A*, segundo os décimos de *A*
    interpolation_factors_note: O fator é o número de minutos de tempo que a Lua leva a andar um minuto de arco. Multiplique-se por ele o arco que falta percorrer, e tem-se o tempo sem fazer a divisão; na segunda aproximação entra-se com *A*~+~*Bt*/1000 em lugar de *A*.

    ascensional_differences: 5. Diferenças ascensionais
    declination: Decl.
    declination_minutes: Minutos da declinação
    difference: Dif. por 10′
    ascensional_differences_note: Para a latitude de {site.latitude:deg min sec}~{site.latitude_side:short}. O arco semidiurno, tempo que vai do nascimento à passagem meridiana, é de 6^{h} mais a diferença ascensional quando a declinação é {site.latitude_side}, e de 6^{h} menos ela no caso contrário. Despreza-se a refração.

    semidiurnal_arcs: 6. Arcos semidiurnos
    semidiurnal_arc: Arco semidiurno
    north: Decl. N
    south: Decl. S
    amplitude: Amplitude
    arcs_entry: 6 e 7. Arcos semidiurnos e ângulos horários
    hour_angles: 7. Ângulos horários a 8°
    above: Acima do horizonte
    below: Abaixo do horizonte
    semidiurnal_arcs_note: Subtraia-se o arco da hora da passagem meridiana para ter o nascimento, e some-se para ter o ocaso; a amplitude é a distância do astro, ao nascer ou ao pôr-se, ao ponto leste ou oeste, para o lado da sua declinação. Os ângulos horários dizem do mesmo modo quando Júpiter está mais de 8° acima do horizonte e o Sol mais de 8° abaixo, como convém aos eclipses dos satélites. O astro fica sempre acima da altura em causa onde se lê {@absent.stays_up}, e abaixo onde se lê {@absent.stays_down}.

    rising_corrections: 8. Correção do nascimento e do ocaso
    declination_side: '*Declinação {side}*'
    depression: Depressão do centro do astro
    rising_corrections_note: Minutos a somar ao arco semidiurno. A depressão é de 34′ para uma estrela ou um planeta, e de 50′ para o limbo superior do Sol. Para a Lua, cuja paralaxe excede a refração e o semidiâmetro em cerca de 8′, *subtraia-se* do arco um terço da correção de 24′.

    refraction: 9. Refração
    apparent_altitude: Altura apar.
    mean_refraction: '*R*_{0}'
    pressure_weight: '*p*'
    temperature_weight: '*q*'
    hectopascals: hPa
    mercury: mmHg
    pressure_excess: '*P*'
    celsius: °C
    temperature_excess: '*T*'
    refraction_note: '*R*_{0} é a refração a 1013,25~hPa e 10~°C. Noutras condições, vale *R*_{0}~(1~+~*pP*)~(1~+~*qT*); a pressão é a do lugar, não reduzida ao nível do mar. Subtrai-se da altura aparente. Abaixo de 5° a refração real pode afastar-se muito da de qualquer tábua.'

    moon_parallax: 10. Paralaxe e semidiâmetro da Lua
    altitude: Altura
    parallax_in_altitude: Paralaxe em altura, segundo a paralaxe horizontal
    augmentation: Aumento do semidiâmetro
    moon_parallax_note: Entra-se com a altura observada do centro, já livre da refração, e com a paralaxe da página~IV, diminuída da redução da tábua~11; o resultado soma-se à altura. O aumento soma-se ao semidiâmetro da página~V, pois a Lua está tanto mais perto do observador quanto mais alta.

    earth_figure: 11. Figura da Terra
    latitude: Lat.
    vertical: Ângulo da vert.
    radius: Raio
    degree: Um grau
    of_meridian: de lat.
    of_parallel: de long.
    kilometres: km
    parallax_reduction: Red. par.
    earth_figure_note: 'Elipsoide WGS~84, de raio equatorial 6378,137~km e achatamento 1/298,257. A latitude geocêntrica é menor, em valor absoluto, do que a geográfica, e a diferença é o ângulo da vertical. O raio tem por unidade o equatorial. A redução subtrai-se da paralaxe equatorial da Lua, aqui suposta de 57′. No lugar desta efeméride: ângulo {vertical:small_angle}, raio {radius:n.6}, redução {parallax_reduction:augmentation}.'

    precession: 12. Precessão anual
    precession_by_declination: Em ascensão reta, segundo a declinação
    precession_in_declination: Em decl.
    precession_note: 'Em ascensão reta, entra-se pela coluna do hemisfério da estrela; em declinação, sempre pela primeira. Os valores são *m*~+~*n*~sen~α~tg~δ e *n*~cos~α, sendo neste ano *m*~=~{m:sec.3} e *n*~=~{n:sec.3}; a precessão em longitude é de {longitude:sec.3}.'

    corresponding_altitudes: 13. Alturas correspondentes
    interval: Correção, segundo o intervalo entre as duas alturas
    corresponding_altitudes_note: Marque-se no relógio o instante em que o Sol chega a uma altura qualquer de manhã, e aquele em que volta a ela de tarde. A média dos dois, mais a correção, é o que o relógio marcava ao meio-dia verdadeiro. Onde se lê {@absent.stays_down}, o Sol não está tanto tempo acima do horizonte.

    prime_vertical: 14. Estrelas no primeiro vertical
    hour_angle: Ângulo horário
    sidereal_time: Tempo sideral da passagem
    east: a leste
    west: a oeste
    prime_vertical_note: As estrelas mais brilhantes que passam a leste e a oeste entre 10° e 85° de altura, com as posições médias do meio do ano e sem refração. Metade do intervalo sideral entre as duas passagens é o ângulo horário *H*, e dele vem a latitude, com a declinação aparente, por tg~φ~=~tg~δ/cos~*H*.

    parabolic_comet: 15. Movimento parabólico dos cometas
    anomaly: '*v*'
    days: Dias
    radius_vector: '*r*'
    parabolic_comet_note: Dias que um cometa leva do periélio à anomalia verdadeira *v*, e a sua distância *r* ao Sol, quando o periélio está a uma unidade astronómica. Se estiver à distância *q*, multipliquem-se os dias por *q*^{3/2} e a distância por *q*.

  sundials:
    title: Relógios de sol
    name: '{dial:dial_name}'
    measures: |-
      Ângulo do eixo do mundo com o plano | {elevation:deg min}
      Do pé ao centro das horas | {traço|centre:dial_measure}
      Do pé à equinocial | {traço|equinoctial:dial_measure}
      Da ponta à equinocial | {traço|radius:dial_measure}
      Sombra ao meio-dia, solstício de junho | {traço|june:dial_measure}
      Idem, solstício de dezembro | {traço|december:dial_measure}
    hour: Hora
    angle: Ângulo da linha
    on_equinoctial: Na equin.
    shadow: Sombra no solstício
    style: altura do gnómon
    top: '{dial:dial_top}'
    note: '{dial:dial_note}'
    turn: '*d*'
    slant: '*m*'
    elevation: '*l*'
    substyle_hour: '*k*'

  dial_name:
    horizontal: Relógio de sol horizontal
    vertical: Relógio de sol vertical, voltado a {facing}

  dial_measure:
    not_applicable: '{@absent.none_today}'

  dial_top:
    horizontal: ↑ {facing}
    vertical: ↑ zénite

  dial_note:
    horizontal: O gnómon levanta-se a prumo no ponto marcado, e a sua altura é a unidade de todas as medidas. A sombra da ponta dá a hora verdadeira nas retas, e nas curvas a entrada do Sol nos signos. Ângulos e distâncias na equinocial contam-se da linha do meio-dia; as sombras medem-se do pé, e só a do meio-dia, na lista, leva sinal, negativo do lado do centro. Falta a sombra quando o Sol não ilumina o mostrador. Para ter a hora do relógio, some-se à hora lida o atraso da passagem meridiana do Sol em relação ao meio-dia, ou subtraia-se o seu avanço.
    vertical: O gnómon crava-se perpendicularmente à parede, e o relógio lê-se como o horizontal; falta a sombra quando o Sol não ilumina a parede. Se a parede se desviar de um ângulo *d* para poente, a linha que vai do centro ao pé inclina-se *m* para o lado da tarde, e a sombra cai nela *k* depois do meio-dia; para nascente, ao contrário. Sendo *l* o ângulo do eixo do mundo com a parede, o centro fica a cotg~*l* do pé, e a linha do ângulo horário *H* faz com essa o ângulo ω, sendo tg~ω~=~sen~*l*~tg~(*H*~−~*k*).

  tides:
    title: Preia-mar
    warning: Horas aproximadas; não servem para a navegação
    morning: manhã
    afternoon: tarde
    time: hora
    range: '%'
    note: A preia-mar segue cada passagem da Lua, superior ou inferior, com o atraso do estabelecimento do porto, {establishment:h m}, corrigido da ação do Sol. A percentagem compara a amplitude com a das águas vivas. Não se atende às distâncias e declinações dos astros, à idade da maré, à costa nem ao vento, e o erro pode passar de uma hora.

  comet:
    title: Cometa {comet_orbit.name}
    elements: |-
      Periélio (TT) | {perihelion_date:day_month_year}, {perihelion_time:h m}
      Distância periélica | {perihelion_distance:n.6}~{@unit.au}
      Excentricidade | {eccentricity:n.6}
      Inclinação | {inclination:deg.4}
      Nodo ascendente | {node:deg.4}
      Argumento do periélio | {argument:deg.4}
    from_earth: à Terra
    from_sun: ao Sol
    elongation: Elongação
    elongation_and_side: '{elongation:deg}~{side:short}'
    note: Posições geocêntricas aparentes a 0^{h}, tiradas dos elementos dados, que se referem à eclíptica e ao equinócio de J2000,0. Não se atende à atração dos planetas, pelo que o erro cresce com a distância à época dos elementos. Com elongação a leste, o cometa vê-se ao anoitecer; a oeste, de madrugada.

  argument:
    tenths_0: '0'
    tenths_1: '1'
    tenths_2: '2'
    tenths_3: '3'
    tenths_4: '4'
    tenths_5: '5'
    tenths_6: '6'
    tenths_7: '7'
    tenths_8: '8'
    tenths_9: '9'
    minutes_0: 0′
    minutes_10: 10′
    minutes_15: 15′
    minutes_16: 16′
    minutes_17: 17′
    minutes_18: 18′
    minutes_20: 20′
    minutes_21: 21′
    minutes_24: 24′
    minutes_27: 27′
    minutes_30: 30′
    minutes_33: 33′
    minutes_34: 34′
    minutes_40: 40′
    minutes_50: 50′
    minutes_54: 54′
    minutes_55: 55′
    minutes_56: 56′
    minutes_57: 57′
    minutes_58: 58′
    minutes_59: 59′
    minutes_60: 60′
    minutes_61: 61′
    degrees_0: 0°
    degrees_10: 10°
    degrees_20: 20°
    degrees_30: 30°
    degrees_40: 40°
    degrees_50: 50°
    degrees_60: 60°
    degrees_70: 70°
    degrees_80: 80°
    hours_2: '2^{h}'
    hours_3: '3^{h}'
    hours_4: '4^{h}'
    hours_5: '5^{h}'
    hours_6: '6^{h}'
    hours_7: '7^{h}'
    hours_8: '8^{h}'
    hours_9: '9^{h}'
    hours_10: '10^{h}'
    hours_11: '11^{h}'
    hours_12: '12^{h}'
