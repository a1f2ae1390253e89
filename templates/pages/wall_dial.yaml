# The dial of a declining wall, for an edition that is given one.
parts:
  wall_dial:
    - heading: {key: wall_dial.title}
    - figure: {kind: wall_dial, height: [0.36, 0.6]}
    - list: {from: wall_dial, items: wall_dial.measures, form: leaders, style: note, across: 2}
    - when: {from: wall_dial_hours}
      table:
        from: wall_dial_hours
        cluster: 0
        columns:
          - {head: sundials.hour, cell: time, format: "h m"}
          - {head: sundials.angle, cell: angle, format: "+deg min"}
          - head: wall_dial.june
            columns:
              - {head: wall_dial.x, cell: june_x, format: "+n.3"}
              - {head: wall_dial.y, cell: june_y, format: "+n.3"}
          - head: wall_dial.equinoxes
            columns:
              - {head: wall_dial.x, cell: equinox_x, format: "+n.3"}
              - {head: wall_dial.y, cell: equinox_y, format: "+n.3"}
          - head: wall_dial.december
            columns:
              - {head: wall_dial.x, cell: december_x, format: "+n.3"}
              - {head: wall_dial.y, cell: december_y, format: "+n.3"}
    - text: {key: wall_dial.note, style: note}
