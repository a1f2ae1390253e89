# The bright asteroids and the editor's comets.
parts:
  small_body_chart:
    - figure: {kind: small_body_finder, height: [0.45, 0.62]}
    - text: {key: small.caption, style: note, align: centre}

sections:
  asteroids:
    title: small.asteroids
    opens: any
    blocks:
      - when: &asteroids {from: small_body_orbits, where: {kind: asteroid}}
        blocks:
          - pages:
              - blocks:
                  - heading: {key: small.asteroids, level: 1}
                  - text: {key: small.asteroids_opening}
                  - table:
                      <<: *asteroids
                      columns:
                        - {head: small.asteroid, cell: name, format: asteroid, align: left}
                        - {head: small.opposition, cell: opposition, format: short_day_month, align: right}
                        - head: small.best
                          columns:
                            - {head: head.day, cell: best, format: short_day_month, align: right}
                            - {head: small.magnitude, cell: magnitude, format: n.1, mark: small.doubt_mark}
                            - {head: small.declination, cell: declination, format: +deg}
                            - {head: small.constellation, cell: constellation, format: constellation, align: left}
                        - {head: small.least_distance, cell: distance, format: n.3, unit: unit.au}
                        - {head: small.epoch, text: small.method, align: centre}
                  - when: {from: small_body_orbits, where: {kind: asteroid, trusted: "no"}}
                    text: {key: small.asteroids_doubt, style: note}
                  - text: {key: small.asteroids_note, style: note}
          - when: {from: small_body_orbits, where: {kind: asteroid, charted: "yes"}}
            pages:
              - blocks:
                  - each: {from: small_body_orbits, where: {kind: asteroid, charted: "yes"}, by: body, blocks: [use: small_body_chart]}
                  - text: {key: small.charts_note, style: note}
          - table:
              from: small_bodies
              where: {kind: asteroid, listed: "yes"}
              groups:
                by: body
                opens: [text: {from: small_body_orbits, key: small.group, style: note, align: centre}]
              across: 2
              cluster: 0
              small: true
              columns:
                - &day {head: head.day, cell: date, format: short_day_month, align: right}
                - &right_ascension {head: small.right_ascension, cell: right_ascension, format: small_right_ascension}
                - &declination {head: small.declination, cell: declination, format: +deg min}
                - &magnitude {head: small.magnitude, cell: magnitude, format: n.1}
                - &transit {head: small.transit, cell: transit}

  comets:
    title: small.comets
    opens: any
    blocks:
      - when: &comets {from: small_body_orbits, where: {kind: comet}}
        blocks:
          - heading: {key: small.comets, level: 1}
          - text: {key: small.comets_opening}
          - table:
              <<: *comets
              columns:
                - {head: small.comet, cell: name, format: asteroid, align: left, wrap: true}
                - head: small.perihelion
                  columns:
                    - {head: head.day, cell: perihelion_date, format: small_date, align: right}
                    - {head: head.distance, cell: perihelion_distance, format: n.3, unit: unit.au}
                - head: small.nearest
                  columns:
                    - {head: head.day, cell: nearest, format: short_day_month, align: right}
                    - {head: head.distance, cell: distance, format: n.3, unit: unit.au}
                - head: small.best
                  where: {magnitude: present}
                  columns:
                    - {head: head.day, cell: best, format: short_day_month, align: right}
                    - {head: small.magnitude, cell: magnitude, format: n.1}
          - text: {key: small.comets_note, style: note}
          - each:
              <<: *comets
              by: body
              blocks:
                - keep: true
                  blocks:
                    - heading: {key: small.comet_title}
                    - list: {from: small_body_orbits, items: comet.elements, form: leaders, style: note, across: 2}
                    - text: {key: small.comet_method, style: note}
                    - when: {from: small_body_orbits, where: {charted: "yes"}}
                      use: small_body_chart
                    - table:
                        title: small.table_title
                        from: small_bodies
                        where: {listed: "yes"}
                        small: true
                        otherwise: small.unseen
                        columns:
                          - *day
                          - *right_ascension
                          - *declination
                          - {head: small.constellation, cell: constellation, format: constellation, align: left}
                          - head: head.distance
                            columns:
                              - {head: comet.from_earth, cell: distance, format: n.3, unit: unit.au}
                              - {head: comet.from_sun, cell: sun_distance, format: n.3, unit: unit.au}
                          - {head: small.elongation, text: comet.elongation_and_side, align: right}
                          - *magnitude
                          - *transit
                          - {head: small.altitude, cell: altitude, format: deg}

formats:
  small_right_ascension: {hours: "h m.1", arc: "deg min"}
