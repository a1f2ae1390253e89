# Page X of each month.
words:
  satellites:
    bookmark: Satelliti di Giove
    title: Eclissi dei satelliti di Giove
    first: I · Io
    second: II · Europa
    third: III · Ganimede
    fourth: IV · Callisto
    numeral_1: I
    numeral_2: II
    numeral_3: III
    numeral_4: IV
    immersion: Immers.
    emersion: Emers.
    mark: '{view:satellite_view}'
    positions: Posizione dei satelliti nelle eclissi
    x: '*x*'
    y: '*y*'
    along: '{along:n.2}~{along_side:short}'
    across: '{across:n.2}~{across_side:short}'
    diagram_1: I, giorno {date:day}
    diagram_2: II, giorno {date:day}
    diagram_3: III, giorno {date:day}
    diagram_4: IV, giorno {date:day}
    note: '{@satellite_view.site}~Visibile dal luogo. Le coordinate hanno origine nel centro di Giove e sono in raggi equatoriali del pianeta: *x* parallela alle bande, *y* perpendicolare. Nelle figure il nord è in alto e l’est a sinistra.'
    glare_part: Dall’inizio del giorno {glare_from:day} alla fine del giorno {glare_to:day} le eclissi non sono riportate, perché Giove è troppo vicino al Sole.
    glare_all: In questo mese le eclissi non sono osservabili, perché Giove è a meno di trenta giorni dalla congiunzione con il Sole.
    extrapolated: 'Prima del 1931 e dopo il 2068 la teoria è estrapolata: l’errore degli istanti può raggiungere {error:m}, e anche di più nelle eclissi brevi.'
    too_remote: 'Le eclissi non sono riportate: la teoria dei satelliti vale per gli anni dal 1931 al 2068, e in un’epoca così lontana l’errore potrebbe raggiungere {error:m}.'

  satellite_view:
    site: '\*'
    elsewhere: ''
