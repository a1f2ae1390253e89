# The declining dial, heliacal risings, low water and the first wire.
words:
  wall_dial:
    title: Relógio de sol vertical declinante
    measures: |-
      Declinação da parede (+ a oeste) | {declination:+deg min}
      Azimute para onde olha | {azimuth:deg min}
      Ângulo do eixo do mundo com a parede | {elevation:deg min}
      Ângulo da linha do centro ao pé | {substyle:+deg min}
      Centro das horas, *x* | {traço|centre_x:dial_measure}
      Centro das horas, *y* | {traço|centre_y:dial_measure}
    june: Solstício de junho
    equinoxes: Equinócios
    december: Solstício de dezembro
    x: '*x*'
    y: '*y*'
    top: ↑ zénite
    note: O gnómon crava-se perpendicularmente à parede, no ponto marcado, e a sua altura é a unidade. A sombra da ponta dá a hora verdadeira nas retas, e nas curvas a entrada do Sol nos signos. Para quem olha a parede, a ponta da sombra fica *x* à direita do pé e *y* acima dele; os ângulos contam-se no centro das horas, a partir da vertical descendente, positivos para a direita. Omitem-se as horas em que o Sol está abaixo do horizonte ou atrás da parede.

  heliacal:
    title: Nascimentos e ocasos helíacos
    rising: Nascimento
    setting: Ocaso
    note: O nascimento helíaco é a primeira madrugada em que a estrela nasce com o Sol pelo menos 12° abaixo do horizonte; o ocaso helíaco, o último anoitecer em que se põe nas mesmas condições. Não se atende à refração, e a bruma pode alterar as datas em vários dias. Nas estrelas mais próximas do polo elevado, o nascimento pode preceder o ocaso. Omitem-se as circumpolares, as que nunca nascem e as que não chegam a nascer, ou a pôr-se, com o céu tão escuro.

  first_wire:
    title: Fio a 1′
    hour_angle: Δ*H*
    zenith_distance: Δ*z*
    note: A leste, a estrela chega ao primeiro fio com o ângulo horário e a distância zenital maiores de Δ*H* e Δ*z* do que no fio médio; a oeste, menores. Para um fio a poucos minutos de arco, multiplique-se pelo número deles; perto do zénite, a proporção é só aproximada.

  high_waters:
    note: A preia-mar segue cada passagem da Lua, superior ou inferior, com o atraso do estabelecimento do porto, {establishment:h m}, corrigido da ação do Sol. A percentagem compara a amplitude com a das águas vivas médias; aumenta no perigeu e com os astros no equador. Não se atende à idade da maré, à costa nem ao vento, e o erro pode passar de uma hora.
  low_waters:
    title: Baixa-mar
    note: A baixa-mar fica a meio do intervalo entre duas preia-mares. A percentagem compara a amplitude com a das águas vivas médias. Não se atende à idade da maré, à costa nem ao vento, e o erro pode passar de uma hora.
