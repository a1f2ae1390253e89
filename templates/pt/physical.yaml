# The yearbook's discs, and its pages of the Sun, the Moon and the planets.
words:
  physical:
    p: '*P*'
    km: km
    percent: '%'
    lit: Fase

  discs:
    moon_title: A Lua, dia a dia
    planets_title: Os planetas, à mesma escala
    moon_day: '**{date:day}** · {illuminated:percent}%'
    planet: '{body}'
    day: '**{date:day}**'
    month: '{date:short_month}'
    diameter: '{diameter:sec.1}'
    scale: '{seconds}″'
    up: '{site.latitude_side:discs.upright}'
    upright: {north: 'norte em cima, leste à esquerda', south: 'sul em cima, leste à direita'}
    note: Os discos são os de 0^{h} das tábuas; sob a Lua lê-se a parte iluminada, e sob os planetas o diâmetro. Os traços marcam o eixo, e o mais grosso o polo norte. Um ponto junto da Lua indica o limbo que a libração mais descobre. Se o telescópio inverter as imagens, basta inverter a página.

  passages:
    title: Visíveis {em|site.name}
    satellite: Sat.
    begins: Início
    ends: Fim
    brief: '{satellite:numeral} {kind:brief_passage}'
    note: No *eclipse*, o satélite está na sombra de Júpiter; na *ocultação*, atrás do disco; no *trânsito*, diante dele; e a sua *sombra* é um ponto negro sobre as nuvens. Só se dão os instantes que se veem, com Júpiter pelo menos 8° acima do horizonte e o Sol 8° abaixo. O fim pode cair no dia seguinte.
    none: Neste mês não se vê {em|site.name} nenhum fenómeno dos satélites, porque Júpiter está perto do Sol ou não sobe o bastante em céu escuro.
    too_remote: Omitem-se os fenómenos, porque a teoria dos satélites, ajustada aos anos de 1931 a 2068, poderia errar {error:m} em época tão distante.
  numeral: {io: I, europa: II, ganymede: III, callisto: IV}
  passage: {eclipse: eclipse, occultation: ocultação, transit: trânsito, shadow: sombra}
  brief_passage: {eclipse: ecl., occultation: ocult., transit: trâns., shadow: somb.}

  sun_pages:
    title: O Sol
    note: A *equação do tempo* é o tempo verdadeiro menos o médio. *P* é o ângulo de posição do polo norte do Sol, positivo para leste; *B*_{0} e *L*_{0} são a latitude e a longitude heliográficas do centro do disco. *L*_{0} diminui 0,55° por hora, e cada rotação de Carrington começa quando essa longitude passa por zero; a primeira é de novembro de 1853.
    rotations: Começo das rotações de Carrington
    rotation: Número
    globe: Eixo e rotação
    b0: '*B*_{0}'
    l0: '*L*_{0}'

  lunations:
    title: Fases e apsides da Lua
    number: Lunação
    note: As lunações têm a numeração de Brown, em que a primeira começou a 17 de janeiro de 1923; as anteriores contam-se para trás. As distâncias são entre os centros da Terra e da Lua.

  crescents:
    title: O primeiro crescente {em|site.name}
    best: No melhor momento
    age: Idade
    note: É a primeira tarde, na semana que se segue à Lua nova, em que o crescente é visível a olho nu, segundo o critério de Yallop. Um travessão indica que não há nenhuma.
  crescent_sight: {easy: facilmente, perfect_sky: com céu perfeito, unseen: ''}

  moon_pages:
    title: A Lua
    at_zero: A Lua a 0^{h}
    note: Na tabela seguinte, a *fase* é a parte iluminada do disco. A *libração* dá a longitude *l* e a latitude *b* selenográficas do centro do disco. Para o *eixo* e o meio do *limbo* iluminado dão-se os ângulos de posição. A *colongitude* do Sol é a longitude, contada para oeste, em que ele nasce no equador da Lua, e *b* é a sua latitude.
    libration: Libração
    l: '*l*'
    b: '*b*'
    axis: Eixo
    bright_limb: Limbo
    colongitude: Colong.

  planet_pages:
    title: Os planetas
    name: '{body}'
    apparition: '**De {first:day_month} a {last:day_month}** vê-se {period:seen_in}; {a_data|look:day_month}, está mais alto {às|look:h m}, {@highlights.where}, {constellation:in_constellation}.'
    never: Este ano não se vê {em|site.name}, porque não sobe o bastante em céu escuro.
    aspect: '{kind:planet_aspect}, {ut:day_month}'
    declination: Decl.
    elongation: Elong.
    diameter: Diâm.
    at_site: '{Em|site.name}'
    note: Para cada planeta, os discos são os do dia 15 de cada mês, e a tabela dá, a 0^{h}, o lugar aparente, a constelação, a distância à Terra, a elongação, a magnitude, o diâmetro equatorial e a parte iluminada do disco. Um travessão indica que nesse dia falta o nascimento, a passagem meridiana ou o ocaso.
  planet_aspect:
    conjunction: '{Detail:conjunction} com o Sol'
    opposition: Oposição
    quadrature: Quadratura {detail:side}
    station: Estacionário ({detail:station})
    greatest_elongation: Máxima elongação {detail:side} ({angle:deg})

  globes_turned:
    title: Eixos, meridianos e anéis
    mars: O eixo de Marte
    jupiter: O eixo de Júpiter
    rings: Os anéis de Saturno
    mars_meridian: Meridiano central de Marte a 0^{h}
    system_1: Meridiano central de Júpiter a 0^{h}, sistema I
    system_2: Meridiano central de Júpiter a 0^{h}, sistema II
    earth: Terra
    sun: Sol
    phase_angle: '*i*'
    major: '*a*'
    minor: '*b*'
    mars_note: '*P* é o ângulo de posição do polo norte, e *i* o ângulo de fase. Da Terra e do Sol dá-se a latitude sobre o equador do planeta. A longitude do meridiano central de Marte cresce 14,62° por hora.'
    jupiter_note: O sistema I serve para a zona equatorial, e cresce 36,58° por hora; o sistema II, para o resto do disco e a Grande Mancha Vermelha, e cresce 36,26°. O meridiano é o do disco inteiro, sem correção da fase.
    rings_note: '*a* e *b* são o eixo maior e o menor do contorno exterior dos anéis. As latitudes da Terra e do Sol são positivas sobre a face norte; quando têm sinais contrários, vemos a face não iluminada.'

  physical_guide:
    title: As faces do Sol, da Lua e dos planetas
    faces: |-
      Os *ângulos de posição* contam-se no céu, do norte para leste. Os eixos e meridianos seguem os elementos de rotação da União Astronómica Internacional, e são os que se veem do centro da Terra, já descontado o tempo que a luz demora. Para ter o meridiano central a outra hora, soma-se ao valor de 0^{h} o movimento horário, dado sob cada tabela, vezes as horas decorridas no tempo das tábuas, e tiram-se 360° as vezes que for preciso.
      A *libração* mostra ora um, ora outro limbo da Lua: com *l* positiva vê-se mais do lado do Mar das Crises, e com *b* positiva, mais do norte. Os desenhos assinalam-na quando chega a 5°; vista do lugar, pode diferir cerca de um grau. A *colongitude* cresce 0,51° por hora, e vale cerca de 270° na Lua nova, 0° no quarto crescente, 90° na Lua cheia e 180° no quarto minguante.
    crescent: O *critério de Yallop* (1997) compara a diferença de altura entre a Lua e o Sol com a largura do crescente, a quatro nonos do intervalo entre os dois ocasos; aqui, nunca mais de uma hora depois do ocaso do Sol. Dá-se a primeira tarde da sua classe A, em que o crescente se vê facilmente, ou da classe B, que pede céu perfeito. É uma regra tirada de observações, menos segura nas altas latitudes, e não fixa nenhum calendário religioso.
    apparitions: As *épocas de visibilidade* de cada planeta seguem a regra do diário, e os seus limites têm uma incerteza de alguns dias; omitem-se as de menos de quatro noites. A hora e a direção são as de uma noite perto do meio da época.
    satellites: Os fenómenos dos *satélites de Júpiter* são dados para o centro do satélite, ou da sua sombra, e para o disco inteiro do planeta, iluminado ou não. A entrada e a saída duram alguns minutos, e por isso convém começar a observar mais cedo. Omitem-se os que ocorrem a menos de um mês da conjunção com o Sol.
