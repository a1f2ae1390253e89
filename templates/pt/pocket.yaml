# The pocket edition's own pages.
words:
  pocket:
    title: Os meses
    longitude: Longit.
    declination: Declin.
    rises: Nasce
    noon: Meio-dia
    culminates: Culm.
    sets: Põe-se
    phases: Fases da Lua
    planets: Planetas, no dia 15
    planet: '{body:sign} {body}'
    phenomenon: '{ut:d h} {group:pocket_phenomenon}'
    explanation_title: Explicação
    explanation: |-
      # As horas
      As horas contam-se de 0 a 24, pelo relógio que o rodapé indica; o itálico assinala {@clock.summer} ou outra mudança da hora. {edition.day:explained_day} O que é dado a 0^{h} e as passagens das estrelas vêm sempre em TU{offset}. Os números valem para o lugar da edição: na mesma latitude, por cada grau mais a oeste, os astros nascem, culminam e põem-se 4~minutos mais tarde.
      # A página da esquerda
      {@computus.days}
      {@computus.moon}
      # A página da direita
      A *longitude* e a *declinação* são as de 0^{h}, vistas do centro da Terra. A longitude conta-se na eclíptica desde o equinócio de março, e cada 30° fazem um signo; a declinação é a distância ao equador, com + a norte. Um astro *nasce* ou *põe-se* quando o seu limbo superior parece tocar o horizonte, e *culmina* ao passar pelo meridiano. O *meio-dia* é a culminação do Sol: {edition.day:explained_noon}. A Lua atrasa-se, em média, 50~minutos por dia, e por isso há em geral, em cada lunação, um dia em que não nasce e outro em que não se põe. Nas altas latitudes, um astro pode ficar dias seguidos acima ou abaixo do horizonte.
      Na parte inferior vêm as fases da Lua, os cinco planetas que se veem a olho nu e os fenómenos, com o dia e a hora. Quanto menor a *magnitude*, mais brilhante o planeta. Nas conjunções (☌), o ângulo diz quanto o primeiro astro passa a norte (+) ou a sul (−) do segundo, para quem estivesse no centro da Terra; a Lua, vista do lugar, pode desviar-se até 1°. Mercúrio e Vénus procuram-se ao anoitecer na elongação oriental, e de madrugada na ocidental; os outros, na oposição (☍), culminam por volta da meia-noite.

  pocket_phenomenon:
    conjunction: '{kind:phenomenon}, {angle:+deg.1}'
    aspect: '{body:sign} {kind:pocket_aspect}'
    ingress: '{kind:phenomenon}'
    apsis: '{kind:phenomenon}'

  pocket_aspect:
    conjunction: ☌ ☉ {detail:pocket_aspect}
    not_applicable: ''
    inferior: inferior
    superior: superior
    opposition: ☍ ☉
    quadrature: □ ☉
    station: estacionário
    greatest_elongation: elongação {angle:deg}~{detail:short}

  explained_noon:
    civil: é essa a hora que o relógio deve marcar quando um relógio de sol marca doze
    astronomical: é o instante em que um relógio de sol marca doze, e cai perto de 0^{h} ou de 24^{h}
