# The nautical almanac's explanation, and its worked examples.
words:
  sextant_limb: {lower: inferior, upper: superior}

  navigation:
    title: Explicação e exemplos
    opening: Com este livro, um sextante, um relógio e uma calculadora com senos e cossenos determina-se a posição no mar. Os exemplos são tirados deste mesmo volume, e podem ser refeitos algarismo por algarismo. Nas contas, as latitudes e declinações norte e as longitudes leste são positivas; as outras, negativas. A um ângulo horário somam-se ou subtraem-se 360° sempre que for preciso.

    pages_title: As páginas diárias
    pages: |-
      Cada par de páginas serve três dias. O argumento é o Tempo Universal ({@nautical.ut}), que segue a rotação da Terra; os sinais horários dão o tempo coordenado, e a diferença, que desde 1972 se tem mantido abaixo de 0,9 segundos, vale 0,25′ de longitude por segundo. As posições são as do centro de cada astro, visto do centro da Terra, sem ajuste algum: o Sol tem o seu *v*, como os planetas, e Vénus não vem corrigido da fase.
      Para cada hora dão-se o *ângulo horário em Greenwich* ({@nautical.gha}) e a *declinação*, cujos graus e nome, N ou S, só se repetem de seis em seis linhas ou quando mudam. O número *v* é o que o ângulo horário ganha numa hora além de 15° ou, para a Lua, de 14°19′; *d* é a variação horária da declinação, positiva para norte. Junto ao nome de cada planeta está a sua magnitude. SD é o semidiâmetro, e {@nautical.parallax} a paralaxe horizontal.
      Para as estrelas dá-se {@navigation.the_sha} ({@nautical.sha}), que é 360° menos a ascensão reta e se soma ao ângulo horário do ponto vernal (♈). Os valores dados uma só vez são os do dia do meio. A *equação do tempo* é o tempo verdadeiro menos o médio; a idade da Lua, em dias, e a percentagem iluminada do seu disco são as das 12^{h}.
    the_sha: o *ângulo sideral*
    risings: |-
      As passagens meridianas, os crepúsculos e as horas a que o Sol e a Lua nascem e se põem são os do meridiano de Greenwich, ao nível do mar. O crepúsculo civil tem por limite o Sol 6° abaixo do horizonte, e o náutico, 12°; é entre os dois que melhor se observam as estrelas. Interpola-se em latitude e, para a Lua, também em longitude, com as tábuas que precedem esta explicação. Obtém-se a hora média do lugar, que passa a {@nautical.ut} somando a longitude, em tempo, se for oeste, ou subtraindo-a, se for leste.
      O sinal {@absent.stays_up} indica que o astro fica todo o dia acima do horizonte, ou do limite do crepúsculo; {@absent.stays_down}, que fica abaixo; {@absent.none_today}, que o fenómeno não se dá nesse dia. Se ocorrer duas vezes no mesmo dia, dá-se a primeira; a segunda cai pouco antes da meia-noite. Junto destes sinais a interpolação é incerta.

    sights_title: A reta de altura
    sights: |-
      **O astro.** Tomam-se os valores da hora inteira anterior à observação. Na página dos *acréscimos* que tem os minutos, a linha dos segundos dá o que se soma ao ângulo horário; na mesma página, ao lado do valor de *v* e do de *d*, está a correção de cada um, que leva o sinal dele. Para a Lua é mais exato multiplicar *v* e *d* pela fração da hora, que vem na linha dos segundos. Somando a longitude, tem-se o *ângulo horário local* ({@nautical.lha}~ou~*t*).
      **A altura.** À leitura do sextante aplica-se {@navigation.the_index} e subtrai-se a depressão, o que dá a *altura aparente*. Com esta entra-se nas tábuas de correções, e chega-se à *altura verdadeira*. Para a Lua junta-se ainda, querendo o décimo de minuto, o efeito do achatamento da Terra, que depende da latitude *φ*, da altura *a* e do azimute *Z*:
      $ 0,19′ (sen 2φ cos Z sen a − sen^{2} φ cos a)
      **A reta.** Com a latitude estimada e a declinação *δ* calculam-se a altura e o azimute que o astro teria:
      $ sen a = sen φ sen δ + cos φ cos δ cos t
      $ cos Z = (sen δ − sen φ sen a) / (cos φ cos a)
      Se *t* for menor que 180°, o astro está a oeste, e o azimute é 360°~−~*Z*. A altura verdadeira menos a calculada é a *diferença de alturas*, e cada minuto dela vale uma milha. Marca-se a partir da posição estimada, na direção do astro se for positiva e na oposta se for negativa; a perpendicular ao azimute por esse ponto é a *reta de altura*, sobre a qual está o navio.
    the_index: a correção de índice
    index: Correção de índice
    ship: Em todos os exemplos, a posição estimada é {reckoned_latitude}~N, {reckoned_longitude}~W; o olho está {height}~m acima do mar; o sextante marca 1,2′ a mais; e a temperatura e a pressão são as das tábuas.
    when: '{date}, às {time} {@nautical.ut}'
    sun: '**O Sol.** Em {@navigation.when}, observa-se o limbo inferior.'
    moon: '**A Lua.** Em {@navigation.when}, observa-se o limbo {limb:sextant_limb}, que é o iluminado.'
    planet: '**Um planeta.** Em {@navigation.when}, no crepúsculo da tarde, observa-se {body}.'
    star: '**Uma estrela.** Em {@navigation.when}, no crepúsculo da tarde, observa-se {body:star_name}.'
    hour_angle_work: |-
      {@nautical.gha} às {hour}^{h} | {at_hour}
      Acréscimo para {past} | {increment}
      Correção para *v* = {v} | {v_part}
      {@nautical.gha} | {gha}
      Longitude | {longitude}
      {@nautical.lha} | **{lha}**
    declination_work: |-
      Declinação às {hour}^{h} | {declination_at_hour}
      Correção para *d* = {d} | {d_part}
      Declinação | **{declination}**
    fraction_work: |-
      Fração da hora | {fraction}
      Paralaxe horizontal | {parallax}
    aries_work: |-
      {@nautical.gha} ♈ às {hour}^{h} | {at_hour}
      Acréscimo para {past} | {increment}
      {@nautical.gha} ♈ | {aries}
    star_work: |-
      {@nautical.sha} da estrela | {sha}
      {@nautical.gha} da estrela | {gha}
      Longitude | {longitude}
      {@nautical.lha} | **{lha}**
      Declinação | **{declination}**
    reading_work: |-
      Altura instrumental | {reading}
      {@navigation.index} | {index}
      Depressão | {dip}
      Altura aparente | {apparent}
      Correção da tábua | {main}
    sun_work: Semidiâmetro | {semidiameter}
    moon_work: |-
      *f* = {factor}, vezes {excess} | {parallax_part}
      Achatamento | {flattening}
    planet_work: '*c* = {factor}, vezes {parallax} | {parallax_part}'
    line_work: |-
      Altura verdadeira | {observed}
      Altura calculada | {computed}
      Diferença de alturas | **{intercept}**
      Azimute | **{azimuth}**

    fix_title: O ponto
    fixes: |-
      Duas retas que se cortem a mais de 30° dão o ponto, e uma terceira confirma-o. Se o navio andou entre as observações, transporta-se cada reta para a hora da última: soma-se à sua diferença de alturas a distância navegada, em milhas, vezes o cosseno do ângulo entre o rumo e o azimute.
      O ponto também se acha sem desenho. Sendo *p* cada diferença de alturas, somam-se, para todas as retas, cos^{2}~*Z*, sen~*Z*~cos~*Z*, sen^{2}~*Z*, *p*~cos~*Z* e *p*~sen~*Z*, e chamam-se às somas *A*, *B*, *C*, *D* e *E*. Com *G*~=~*AC*~−~*B*^{2}, o navio está (*CD*~−~*BE*)/*G* milhas para norte e (*AE*~−~*BD*)/*G* milhas para leste da posição estimada. Se ficar a mais de 20 milhas, repete-se o cálculo a partir do ponto achado.
    fix: '**Exemplo.** Em {date_1}, com o navio parado, à estrela do exemplo anterior juntam-se {body_2:star_name}, às {time_2}, com a altura instrumental de {reading_2}, e {body_3:star_name}, às {time_3}, com {reading_3}.'
    fix_work: |-
      {body_1:star_name}, azimute {azimuth_1} | {intercept_1}
      {body_2:star_name}, azimute {azimuth_2} | {intercept_2}
      {body_3:star_name}, azimute {azimuth_3} | {intercept_3}
      *A* | {a}
      *B* | {b}
      *C* | {c}
      *D* | {d}
      *E* | {e}
      *G* | {g}
      Para norte | {north}
      Para leste | {east}
      Dividido por cos *φ*, em longitude | {in_longitude}
      Latitude | **{fix_latitude}~N**
      Longitude | **{fix_longitude}~W**
    plot_reckoned: '*Estima*'
    plot_fix: '**Ponto**'
    plot_note: O norte fica para cima, e cada quadrado tem duas milhas. A tracejado, as diferenças de alturas.

    latitude_title: A latitude pelo Sol e pela Polar
    noons: Perto do meio-dia verdadeiro, segue-se o Sol com o sextante até deixar de subir. A *distância zenital* é 90° menos a altura verdadeira. Para ter a latitude, soma-se essa distância à declinação, se o Sol passa a sul do observador, ou subtrai-se, se passa a norte. Basta conhecer a hora ao minuto.
    noon: '**A meridiana.** Em {date} observa-se o limbo inferior do Sol, que passa a sul.'
    time_work: |-
      Hora da página diária | {local}
      Longitude oeste, em tempo | {in_time}
      {@nautical.ut} | {time:h m}
    noon_work: |-
      Altura verdadeira | {observed}
      Distância zenital | {zenith_distance}
      Latitude | **{latitude}~N**
    polaris: '**A Polar.** No hemisfério norte, a altura desta estrela é quase a latitude, e as suas três tábuas dão o que falta. Observa-se em {@navigation.when}.'
    polaris_angle_work: |-
      Longitude | {longitude}
      {@nautical.lha_aries} | **{lha}**
      *a*_{0} para o grau anterior | {below}
      *a*_{0} para o grau seguinte | {above}
      Azimute | **{azimuth}**
    polaris_work: |-
      Altura verdadeira | {observed}
      *a*_{0}, interpolado | {a0}
      *a*_{1}, para 30° | {a1}
      *a*_{2}, para o mês | {a2}
      Latitude | **{latitude}~N**

    compass_title: A agulha pela amplitude
    amplitudes: |-
      O centro do Sol está no horizonte verdadeiro quando o limbo inferior se vê cerca de dois terços do diâmetro acima do mar. O seu afastamento do leste ou do oeste, positivo para norte, é então a *amplitude*:
      $ sen A = sen δ / cos φ
      O azimute é 90°~−~*A* de manhã, e 270°~+~*A* à tarde. O azimute verdadeiro menos o da agulha é a *variação*, positiva para leste; tirando-lhe a declinação magnética da carta, fica o *desvio*. Nas altas latitudes, o método é pouco seguro.
    amplitude: '**Exemplo.** Em {date} marca-se o Sol ao nascer. A hora é a da latitude 30°~N.'
    amplitude_work: |-
      Amplitude | {amplitude}
      Azimute verdadeiro | {azimuth}
      Azimute da agulha | {by_compass}
      Variação | **{error}**

    lunars_title: A hora por uma distância lunar
    lunars: |-
      A tábua dá, de três em três horas, a distância do centro da Lua ao dos astros mais bem situados, a leste (E) ou a oeste (W) dela; perto da Lua nova não dá nenhuma. Entre duas colunas basta a simples proporção, que erra menos de 0,1′. Mede-se a distância do limbo iluminado da Lua ao limbo mais próximo do Sol, ou ao centro de outro astro, e tomam-se as duas alturas, de preferência acima de 15°.
      O semidiâmetro da Lua vista do navio é 0,2725~×~{@nautical.parallax}~×~(1~+~sen~*a*~sen~{@nautical.parallax}). Com os semidiâmetros passa-se dos limbos aos centros; o da Lua subtrai-se da distância se o limbo usado for o mais afastado. Sendo *D*′ a distância aparente, *a*′ e *b*′ as alturas aparentes dos centros, e *a* e *b* as verdadeiras, achadas como para uma reta, a distância verdadeira *D* sai de
      $ Q = cos a cos b / (cos a′ cos b′)
      $ cos D = cos (a − b) + Q [cos D′ − cos (a′ − b′)]
    lunar: '**Exemplo.** Em {moon_date}, quando o cronómetro marca {chronometer}, mede-se a distância da Lua ao Sol. As alturas instrumentais são {moon_reading}, do limbo {moon_limb:sextant_limb} da Lua, e {sun_reading}, do inferior do Sol. A paralaxe horizontal é {moon_parallax}.'
    clearing_work: |-
      Distância instrumental | {reading}
      {@navigation.index} | {index}
      Semidiâmetro da Lua | {moon_semidiameter}
      Semidiâmetro do Sol | {sun_semidiameter}
      *D*′ | {apparent}
      Lua, *a*′ | {moon_centre}
      Lua, *a* | {moon_observed}
      Sol, *b*′ | {sun_centre}
      Sol, *b* | {sun_observed}
      *Q* | {ratio}
    lunar_work: |-
      cos *D* | {cosine}
      Distância verdadeira | **{cleared}**
      Distância às {from}^{h} | {before}
      Distância às {to}^{h} | {after}
      Variação em 3^{h} | {change}
      Variação até esse instante | {gap}
      Tempo que lhe corresponde | {elapsed}
      {@nautical.ut} | **{universal}**
      Cronómetro | {chronometer}
      Estado do cronómetro | **{error}**
    lunar_check: Com a hora assim achada, qualquer reta de altura dá a longitude. Cada 0,1′ de erro na distância vale cerca de 12 segundos, ou 3′ de longitude; os arredondamentos e o que se desprezou do achatamento podem somar 0,3′. Convém, pois, tirar a média de várias distâncias, a astros de um e de outro lado da Lua.

  # The classical book's lunar, and its table of dip.
  sextant_lunar:
    dip: 16. Depressão do horizonte do mar
    problem: '**Exemplo.** Nas doze horas que se seguem às 0^{h} de {date}, um navegador mede a distância entre os limbos mais próximos da Lua e do Sol, e as alturas do limbo {limb:sextant_limb} da Lua e do inferior do Sol. A correção do sextante é {index}, e a da depressão, a {height}~m acima do mar, {dip} (tábua~16). O tempo médio civil do lugar, achado pela altura do Sol, era {local}. Pede-se a longitude. Para a Lua toma-se a média dos valores de 0^{h} e de 12^{h}: paralaxe {parallax} e semidiâmetro {tabular_semidiameter}.'
    moon_work: |-
      Altura da Lua, lida | {moon_reading}
      Semidiâmetro aumentado | {moon_semidiameter}
      Do centro, aparente, *h*′ | {moon_centre}
      Refração, a subtrair | {moon_refraction}
      Paralaxe em altura, a somar | {moon_parallax}
      Verdadeira, *h* | {moon_true}
    sun_work: |-
      Altura do Sol, lida | {sun_reading}
      Semidiâmetro | {sun_semidiameter}
      Do centro, aparente, *H*′ | {sun_centre}
      Refração, a subtrair | {sun_refraction}
      Paralaxe em altura, a somar | {sun_parallax}
      Verdadeira, *H* | {sun_true}
    clearing_work: |-
      Distância lida no sextante | {reading}
      Com a correção e os dois semidiâmetros, *D*′ | {apparent}
      cos *h* cos *H* / (cos *h*′ cos *H*′) | {ratio}
      cos *D* | {cosine}
      Distância observada, já reduzida, *D* | {cleared}
