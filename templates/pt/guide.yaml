# The yearbook's explanation, and its worked examples.
words:
  guide:
    title: Explicação e uso do anuário
    opening: Cada tabela traz, na sua página, o necessário para a ler, e o glossário define os termos. Diz-se aqui o que é comum a todas, por que regras se escolheu o que vai por palavras, e como se passa dos números impressos aos de outra hora. Os exemplos são tirados deste mesmo volume, e podem refazer-se a lápis.

    julian_date: A *data juliana* numera os dias sem meses nem anos, de modo que o intervalo entre dois instantes sai de uma subtração. Como os seus dias começam ao meio-dia de Greenwich, a data de 0^{h} de Tempo Universal termina sempre em cinco décimos.
    julian_date_example: '**Exemplo.** A data juliana de {date:day_month}, às {hour} de Tempo Universal.'
    julian_date_work: |-
      Data juliana a 0^{h} | {at_zero}
      {hour}, divididas por 24 | {fraction}
      Data juliana pedida | **{julian_date}**

    sidereal_time: O *tempo sideral* é a ascensão reta dos astros que estão no meridiano, e adianta-se ao relógio 9,8565 segundos por hora. Noutro lugar, no mesmo instante, tem 4~minutos a mais por grau de longitude para leste, e a menos para oeste. Subtraindo a ascensão reta de um astro, tem-se o seu *ângulo horário*, negativo antes da passagem meridiana e positivo depois.
    hour_angle_example: '**Exemplo.** O ângulo horário de {star} {em|site.name}, no dia {date:day_month}, {hour:h} depois de 0^{h} do tempo das tábuas. Juntam-se ou tiram-se 24^{h} quando for preciso.'
    hour_angle_work: |-
      Tempo sideral local a 0^{h} | {at_zero}
      Tempo decorrido | {hour}
      Avanço nesse tempo | {gain}
      Soma, ou tempo sideral | {sidereal_time}
      Ascensão reta da estrela | {right_ascension}
      Diferença, ou ângulo horário | **{hour_angle}**

    diary_title: O diário do mês
    diary: O diário dá por ordem as fases e as distâncias extremas da Lua, os seus encontros e os dos planetas, as posições destes em relação ao Sol, as estações, os eclipses, as ocultações visíveis, as chuvas de meteoros e as mudanças da hora. Vão em negrito os que figuram entre os destaques do ano. A hora de um eclipse é a do máximo que daqui se vê ou, se é invisível, a do máximo para a Terra.
    meetings: Dois astros *encontram-se* quando têm a mesma ascensão reta. O instante e a distância são os do centro da Terra; do lugar, a Lua pode aparecer desviada até um grau. {@conjunction_limits} As da Lua com uma estrela só se indicam quando há ocultação em alguma parte do globo.
    looking: |-
      As colunas da direita dizem *quando e onde olhar*. Tem-se por visível um astro que esteja pelo menos 5° acima do horizonte, com o Sol 6° abaixo dele, ou 12° se a magnitude passar de 1,5. Examina-se o céu de dez em dez minutos, nas doze horas antes e depois do fenómeno. Para um encontro, escolhe-se o momento mais próximo em que o primeiro astro tenha 20° de altura, ou então o mais alto, e dá-se a distância a que os dois se veem nessa hora; para uma oposição, uma elongação ou um radiante, o mais alto. Eclipses e ocultações contam-se mesmo junto do horizonte. Nos encontros, elongações, eclipses e chuvas, as colunas em branco querem dizer que nada se vê. Um punho, com o braço estendido, cobre cerca de 10°.
      A *linha de cada planeta* descreve a noite que começa no dia~15. Para Mercúrio, e para um planeta que então não se veja, toma-se a noite do mês em que ele sobe mais. Diz-se visível quase toda a noite o que o é em três quartos das horas escuras; os outros são da primeira ou da segunda metade da noite. Urano e Neptuno pedem binóculo ou telescópio.

    risings_title: Nascimentos, ocasos e crepúsculos
    risings: O *nascimento* e o *ocaso* são os instantes em que o limbo superior do astro toca {edition.horizon:explained_horizon}, supondo 34′ de refração; o relevo e uma refração anormal podem alterá-los em alguns minutos, e em muito mais nas altas latitudes. Os crepúsculos civil, náutico e astronómico têm por limite o centro do Sol a 6°, 12° e 18° abaixo do horizonte. Cada localidade vem na hora do seu relógio. Num lugar de igual latitude, os fenómenos do Sol dão-se 4~minutos mais tarde por grau para oeste, e mais cedo para leste.

    meteors: O máximo de uma chuva é o instante em que o Sol volta à longitude que tinha nos máximos já observados. O número de meteoros que se veem numa hora, com céu escuro, é a taxa zenital vezes o seno da altura do radiante; numa cidade, ou com luar, é várias vezes menor.
    meteor_example: '**Exemplo.** As {@shower.gem} no máximo, num lugar e a uma hora em que o radiante tenha {altitude} de altura.'
    meteor_work: |-
      Taxa horária zenital | {zhr}
      Seno de {altitude} | {sine}
      Produto, ou meteoros por hora | **{rate}**
