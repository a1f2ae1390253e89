# Page X of each month.
words:
  satellites:
    bookmark: Satélites de Júpiter
    title: Eclipses dos satélites de Júpiter
    first: I · Io
    second: II · Europa
    third: III · Ganimedes
    fourth: IV · Calisto
    numeral_1: I
    numeral_2: II
    numeral_3: III
    numeral_4: IV
    immersion: Imersão
    emersion: Emersão
    mark: '{view:satellite_view}'
    positions: Posição dos satélites nos eclipses
    x: '*x*'
    y: '*y*'
    along: '{along:n.2}~{along_side:short}'
    across: '{across:n.2}~{across_side:short}'
    diagram_1: I, dia {date:day}
    diagram_2: II, dia {date:day}
    diagram_3: III, dia {date:day}
    diagram_4: IV, dia {date:day}
    note: '{@satellite_view.site}~Visível do lugar. As posições contam-se do centro de Júpiter, em raios do seu equador: *x* ao longo das faixas, *y* através delas. Nas figuras, o norte fica em cima e o leste à esquerda.'
    glare_part: Omitem-se os eclipses do começo do dia {glare_from:day} ao fim do dia {glare_to:day}, por estar Júpiter muito perto do Sol.
    glare_all: Os eclipses não podem ser observados neste mês, por estar Júpiter a menos de trinta dias da sua conjunção com o Sol.
    extrapolated: Fora dos anos de 1931 a 2068, a teoria é extrapolada, e o erro destes instantes pode chegar a {error:m}, ou mais se o eclipse for breve.
    too_remote: Omitem-se os eclipses, porque a teoria dos satélites, ajustada aos anos de 1931 a 2068, poderia errar {error:m} em época tão distante.

  satellite_view:
    site: '\*'
    elsewhere: ''
