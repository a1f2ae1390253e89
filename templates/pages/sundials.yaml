# A horizontal and a vertical sundial for the site, each drawn to scale on a page with its measures.
formats:
  dial_measure: "n.4"

sections:
  sundials:
    title: sundials.title
    opens: any
    blocks:
      - each:
          from: sundials
          by: dial
          blocks:
            - pages:
                - entry: sundials.name
                  blocks:
                    - heading: {key: sundials.name}
                    - figure: {kind: sundial, height: [0.42, 0.7]}
                    - list: {from: sundials, items: sundials.measures, form: leaders, style: note, across: 2}
                    - table:
                        from: sundial_hours
                        across: 2
                        cluster: 0
                        columns:
                          - head: sundials.hour
                            columns:
                              - {head: tides.morning, cell: morning, format: "h m"}
                              - {head: tides.afternoon, cell: afternoon, format: "h m"}
                          - {head: sundials.angle, cell: angle, format: "deg min"}
                          - {head: sundials.on_equinoctial, cell: equinoctial}
                          - head: sundials.shadow
                            columns:
                              - {head: short.june, cell: june}
                              - {head: short.december, cell: december}
                    - text: {key: sundials.note, style: note}
                    - when: {from: sundials, where: {dial: vertical}}
                      table:
                        from: declining_walls
                        across: 3
                        small: true
                        cluster: 0
                        columns:
                          - {head: sundials.turn, cell: turn, format: deg}
                          - {head: sundials.slant, cell: slant, format: "deg min"}
                          - {head: sundials.elevation, cell: elevation, format: "deg min"}
                          - {head: sundials.substyle_hour, cell: hour_angle, format: "h m.1"}
      - when: {from: wall_dial}
        pages:
          - {entry: wall_dial.title, blocks: [use: wall_dial]}
