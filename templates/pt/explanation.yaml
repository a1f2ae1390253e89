# The explanation, and its worked examples.
words:
  explanation:
    title: Explicação e uso das efemérides
    opening: Cada mês ocupa dez páginas, numeradas de I a X e dispostas sempre do mesmo modo. Diz-se aqui o que cada uma contém e como se passa dos seus números aos de outra hora ou de outro lugar. Os exemplos são tirados deste mesmo volume, e podem ser refeitos a lápis, algarismo por algarismo.

    conventions_title: O tempo e as coordenadas
    conventions: |-
      As posições são dadas a intervalos iguais, a partir de 0^{h} de um tempo que não muda em todo o ano, TU{offset}, a que chamaremos *tempo das tábuas*. {edition.day:explained_day} Os instantes dos fenómenos vão na hora do relógio, e em itálico sempre que esta difira do tempo das tábuas, como sucede quando há {@clock.summer}; antes de interpolar, desconte-se essa diferença. O rodapé indica o tempo usado nas páginas que dão instantes.
      O Tempo Universal segue a rotação da Terra, que não é uniforme. Para o seu atraso em relação ao tempo uniforme das teorias, Δ*T*, adotou-se o valor de {edition.delta_t:+s.1} no meio do ano; cada segundo de erro neste valor desloca em um segundo as fases, as conjunções e os eclipses.
      As posições são *geocêntricas*, como se fossem vistas do centro da Terra, e *aparentes*, isto é, afetadas pelo tempo de percurso da luz e pela aberração. {edition.equinox:explained_equinox} A longitude e a latitude referem-se à eclíptica; a ascensão reta e a declinação, ao equador. O sinal + indica o norte.

    sun_title: Página I. O Sol
    sun: |-
      Esta página dá, para cada dia, a longitude, a ascensão reta e a declinação do Sol, e a *equação do tempo*, que é o tempo verdadeiro menos o médio: quando é positiva, o relógio de sol está adiantado em relação ao tempo médio do lugar. Na parte inferior, de seis em seis dias, vêm as grandezas que variam devagar: os movimentos horários, o semidiâmetro e o tempo que ele leva a atravessar o meridiano, a paralaxe e a distância.
      Para outra hora basta repartir proporcionalmente a diferença entre dois dias seguidos. O erro que daí vem à declinação não passa de 0,06′, e é maior nos solstícios.

    sidereal_time_title: Página II. Tempo sideral, nascimentos e fenómenos
    sidereal_time: O *tempo sideral* é a ascensão reta do meridiano do lugar, e vem em arco e em tempo. Adianta-se ao tempo médio 3^{m}~56,56^{s} por dia; a tábua auxiliar~2 dá esse avanço para qualquer intervalo. Um astro passa pelo meridiano quando o tempo sideral iguala a sua ascensão reta, e a qualquer outra hora a diferença entre os dois é o seu ângulo horário.
    risings: O *nascimento* e o *ocaso* são os instantes em que o limbo superior do astro, visto do lugar, toca {edition.horizon:explained_horizon}, supondo 34′ de refração. O relevo e uma refração anormal podem alterá-los em alguns minutos, e em muito mais nas altas latitudes. A *passagem* é a do centro pelo meridiano. A Lua atrasa-se, em média, 50 minutos por dia, e por isso há em geral, em cada lunação, um dia em que não nasce e outro em que não se põe. Nas altas latitudes pode nascer ou pôr-se duas vezes no mesmo dia, ou ficar dias seguidos acima ou abaixo do horizonte, como o Sol além dos círculos polares.
    phenomena: Os *fenómenos* seguem por ordem de tempo. As conjunções são em ascensão reta, e a diferença de declinação é a do primeiro astro menos a do segundo, vistos do centro da Terra; no lugar, a paralaxe pode deslocar a Lua até um grau. Só se indicam as conjunções da Lua com uma estrela quando há ocultação em alguma parte do globo. As *ocultações* visíveis do lugar vêm à parte, com o limbo, iluminado ou escuro, em que a estrela entra ou sai, e os ângulos *P* e *V* desse ponto, contados para leste desde o norte do disco e desde o seu ponto mais alto.

    planets_title: Página III. Os planetas
    planets: |-
      Mercúrio vem de três em três dias, e os outros de seis em seis. As coordenadas heliocêntricas são as verdadeiras, vistas do centro do Sol; as outras são aparentes. Para os dias intermédios servem os coeficientes da tábua~3: a simples proporção só basta aos planetas mais lentos. A magnitude, o semidiâmetro, o nascimento e o ocaso são os do meio do mês.
      Os *aspetos* contam-se em longitude. Um planeta está em conjunção, quadratura ou oposição quando a sua difere da do Sol 0°, 90° ou 180°, e é *estacionário* quando ela deixa de crescer ou de diminuir. A *máxima elongação* de Mercúrio e de Vénus é a maior distância angular ao Sol: se é oriental, o planeta segue o Sol e procura-se ao anoitecer; se ocidental, precede-o e procura-se de madrugada.

    moon_title: Páginas IV a VII. A Lua
    moon: |-
      A longitude, a latitude, a ascensão reta e a declinação da Lua têm cada uma a sua página, e vêm a 0^{h} e a 12^{h}. Como o movimento é rápido e desigual, cada valor leva dois números: *A*, o movimento horário em minutos de arco, e *B*, que lhe corrige a desigualdade, em milésimos de minuto. Passadas *t* horas, até doze, soma-se ao valor, em minutos de arco e atendendo aos sinais,
      $ (A + B t/1000) t
      e o movimento horário é então *A*~+~2*Bt*/1000. A fórmula acerta ao cabo de 6 e de 12 horas, de modo que cada valor reproduz o seguinte e assim se pode verificar. Nos instantes intermédios o erro pode chegar a 0,06′, que a Lua percorre em cerca de sete segundos: é esse o limite do método.
    moon_transit: |-
      A página IV dá ainda a paralaxe horizontal equatorial e as *fases*, instantes em que a Lua se adianta ao Sol 0°, 90°, 180° e 270°; as dos calendários são as contadas em longitude. A página V dá o semidiâmetro e a entrada nos signos, que são arcos de 30° contados do equinócio, e não as constelações do mesmo nome. A VI dá a passagem meridiana e os *pontos lunares*: perigeu e apogeu, onde a distância é mínima e máxima; nodos e limites, onde a latitude é nula e extrema; equador e trópicos, onde o é a declinação. A VII fecha com o nodo médio, a obliquidade e a *equação dos pontos equinociais*, que é o que a nutação acrescenta a uma longitude média e ao tempo sideral médio.
      Os números *A* e *B* da passagem, na página VII, levam-na a outro meridiano. A *l* horas de longitude para oeste, a Lua passa *l* horas mais tarde, e ainda (*A*~+~*Bl*/1000)~*l* minutos. Para leste, tome-se a passagem anterior e conte-se a longitude para oeste, até 24 horas.

    distances_title: Páginas VIII e IX. Distâncias lunares
    distances: |-
      A Lua é o ponteiro de um relógio que se vê de meio mundo. Estas páginas dão a distância do seu centro ao do Sol, de quatro planetas e de seis estrelas: a VIII para os astros que lhe ficam a oriente, dos quais se aproxima, e a IX para os de ocidente, dos quais se afasta. Escolheram-se, entre 20° e 120°, as mais fáceis de medir e as que variam mais depressa; faltam junto da Lua nova. Os números *A* e *B* usam-se como os outros, e o seu erro não passa aqui de 0,1′.
      A distância medida com o sextante reduz-se primeiro aos centros, com os semidiâmetros, e livra-se da refração e da paralaxe (tábuas 9 e 10). Sendo *D*′ a distância aparente, *h*′ e *H*′ as alturas aparentes, e *h* e *H* as verdadeiras, a distância verdadeira *D* sai de
      $ cos D = cos (h − H) + [cos D′ − cos (h′ − H′)] cos h cos H / (cos h′ cos H′)
      Procura-se então a hora em que as tábuas dão essa distância. Divide-se por *A* a diferença entre ela e o último valor tabelado, e repete-se a divisão com *A*~+~*Bt*/1000. A mesma *interpolação inversa* dá o instante em que a Lua atinge qualquer longitude ou declinação.

    satellites_title: Página X. Os satélites de Júpiter
    satellites: |-
      Um satélite eclipsa-se quando entra na sombra de Júpiter (*imersão*) e reaparece quando sai dela (*emersão*). Os instantes são aqueles em que da Terra se vê o seu centro cruzar o limite da sombra; como a luz se apaga e volta aos poucos, o que se observa depende do instrumento, e convém combinar imersões com emersões. São os mesmos para toda a Terra, e por isso a diferença das horas locais de dois observadores é a das suas longitudes.
      Assinalam-se os eclipses que ocorrem com Júpiter pelo menos 8° acima do horizonte e o Sol 8° abaixo. Antes da oposição a sombra cai a ocidente do planeta, e depois dela a oriente; os diagramas mostram onde esperar cada satélite. Omitem-se os fenómenos que o disco esconde, e os de um mês antes e depois da conjunção. Os satélites seguem séries ajustadas à efeméride jup365 do Jet Propulsion Laboratory.

    tables_title: Estrelas e tábuas auxiliares
    tables: |-
      As estrelas e as tábuas auxiliares trazem nas próprias páginas o que é preciso para as ler. As tábuas 5 a 8, 13 e 14 e os relógios de sol só valem para a latitude desta efeméride; as restantes servem em toda a parte.
      Para achar a hora pela altura de um astro, livre-se esta da refração e, sendo da Lua, da paralaxe. Com a altura verdadeira *h* do centro, a latitude *φ* e a declinação *δ*, o ângulo horário *H* sai de
      $ cos H = (sen h − sen φ sen δ) / (cos φ cos δ)
      e é tanto mais seguro quanto mais perto do primeiro vertical estiver o astro. Somado à ascensão reta, ou subtraído dela antes da passagem, dá o tempo sideral.

  explained_day:
    civil: O dia é o civil, que começa à meia-noite.
    astronomical: 'O dia é o astronómico, que começa ao meio-dia do dia civil da mesma data: as 21^{h} do dia~1 são as nove da manhã do dia~2.'

  explained_equinox:
    apparent: Contam-se do equinócio verdadeiro da data, e incluem portanto a nutação.
    mean: Contam-se do equinócio médio da data, sem a nutação, que vem à parte na página~VII.

  explained_horizon:
    level: o horizonte astronómico
    sea: o horizonte do mar

  example:
    sun: '**Exemplo.** A declinação do Sol no dia {date}, às {hour} do tempo das tábuas.'
    sun_work: |-
      Declinação a 0^{h} | {today}
      A 0^{h} do dia seguinte | {tomorrow}
      Diferença em 24^{h} | {change_difference}
      Parte que cabe a {hour} | {change}
      Declinação pedida | **{declination}**

    sidereal_time: '**Exemplo.** O tempo sideral no dia {date}, às {hour:h} do tempo das tábuas. Se a soma passar de 24^{h}, subtraem-se 24^{h}.'
    sidereal_time_work: |-
      Tempo sideral a 0^{h} | {at_zero}
      Tempo médio decorrido | {hour}
      Avanço nesse tempo (tábua~2) | {gain}
      Soma, ou tempo sideral pedido | **{sidereal_time}**

    star_transit: '**Exemplo.** A passagem de {star} pelo meridiano no dia {date}. Se a subtração não se puder fazer, somam-se 24^{h}.'
    star_transit_work: |-
      Ascensão reta aparente | {unit:example_unit}
      Tempo sideral a 0^{h} | {at_zero}
      Diferença, ou intervalo sideral | {interval}
      A subtrair por {hours}^{h} (tábua~2) | {hours_loss}
      Por {minutes}^{m} | {minutes_loss}
      Por {seconds}^{s} | {seconds_loss}
      Passagem, no tempo das tábuas | **{transit}**
    star_transit_check: A tábua das passagens das estrelas dá, ao minuto, {tabulated}.

    rising: '**Exemplo.** O nascimento do Sol pelo arco semidiurno, antes da sua passagem de {date:day_month}. Se a subtração não se puder fazer, somam-se 24^{h}, e o nascimento fica na linha do dia anterior. O mesmo processo serve para um planeta ou uma estrela.'
    rising_work: |-
      Declinação a 0^{h} de {row_date}, a mais próxima | {declination}
      Arco semidiurno para a declinação {degrees}~N (tábua~6) | {arc}
      Para {next_degrees}~N | {next_arc}
      Parte da diferença, {part_difference}, que cabe a {rest} | {part}
      Correção para a declinação {even_degrees}~N e a depressão 50′ (tábua~8) | {correction}
      Arco corrigido | {whole_arc}
      Passagem meridiana, {transit}, ou seja | {noon}
      Diferença, ou hora do nascimento | **{rising}**
    rising_check: A página II, que segue o movimento do Sol em declinação e usa {edition.horizon:explained_horizon}, dá {tabulated}.

    moon: '**Exemplo.** A longitude da Lua no dia {date}, às {hour} do tempo das tábuas. Parte-se do valor das 12^{h}, com *t*~=~{t}.'
    moon_work: |-
      *A* | {a}
      *Bt*/1000, sendo *B* = {b} | {b_term}
      Soma | {rate}
      Vezes *t* dá {motion}, ou seja | {change}
      Longitude às 12^{h} | {at_twelve}
      Longitude pedida | **{longitude}**

    moon_transit: '**Exemplo.** A passagem da Lua do dia {date:day_month} num meridiano {west} ({west:deg}) a oeste do nosso.'
    moon_transit_work: |-
      *A* | {a}
      *Bl*/1000, sendo *B* = {b} | {b_term}
      Soma | {rate}
      Vezes *l* | {delay}
      Diferença de longitude | {west:+h m.1}
      Passagem no nosso meridiano | {here}
      Passagem no outro, pelo nosso relógio | **{there}**

    lunar_distance: '**Exemplo.** Nas doze horas que se seguem às 0^{h} de {date}, um viajante mede a distância da Lua ao Sol, e depois de a reduzir acha {observed}. O tempo médio civil do lugar onde está, achado por uma altura, era {local}. Pede-se a longitude.'
    lunar_distance_work: |-
      Distância a 0^{h} (página~IX) | {at_zero}
      A observada, menos esta | {gap}
      Dividida por *A* = {a} dá *t* | {first}
      *Bt*/1000, sendo *B* = {b} | {b_term}
      *A* + *Bt*/1000 | {rate}
      Nova divisão dá *t* = {second}, ou seja | {time}
      Do tempo das tábuas ao Tempo Universal | {to_universal}
      Tempo Universal | {universal}
      Tempo do lugar menos TU, entre −12^{h} e +12^{h} | {in_time}
      Longitude, de Greenwich (tábua~1) | **{longitude}~{side:short}**
    lunar_distance_check: Um erro de 0,1′ na distância dá cerca de 12 segundos na hora, ou 3′ na longitude.

    refraction: '**Exemplo.** Observa-se uma estrela a {apparent:deg min} de altura, com o barómetro em {pressure}~hPa e o termómetro em {temperature}~°C. Pede-se a altura verdadeira.'
    refraction_work: |-
      Refração média a {below} (tábua~9) | {tabulated}
      A {above} | {next}
      Parte proporcional da diferença, {part_difference} | {part}
      *R*_{0} | {mean}
      1 + *pP*, sendo *p* = {pressure_weight} e *P* = {pressure_excess} | {pressure_factor}
      1 + *qT*, sendo *q* = {temperature_weight} e *T* = {temperature_excess} | {temperature_factor}
      Produto dos três, ou refração | {refraction}
      Altura verdadeira | **{altitude}**

  example_unit:
    time: '{right_ascension}'
    arc: '{right_ascension} = {in_time}'
