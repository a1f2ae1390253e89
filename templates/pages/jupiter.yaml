# Page X of each month: the eclipses of Jupiter's satellites, and where to look for them.
parts:
  satellites:
    - when: {from: jupiter_months, where: {precision: [second, minute], glare: [none, part]}}
      use: satellite_eclipses
    - unless: {from: jupiter_months, where: {precision: [second, minute], glare: [none, part]}}
      blocks:
        - space: 2
        - heading: {key: satellites.title}
        - figure: {kind: ornament, height: [0.03]}
        - beside:
            - share: 1
            - share: 4
              blocks:
                - list: {from: jupiter_months, where: {precision: none}, items: satellites.too_remote, style: prose, align: centre}
                - list: {from: jupiter_months, except: {precision: none}, items: satellites.glare_all, style: prose, align: centre}
            - share: 1
        - space: 3

  satellite_eclipses:
    - heading: {key: satellites.title}
    - when: {from: jupiter_courses}
      beside:
        - {share: 3, blocks: [use: eclipses_of_io, use: eclipses_of_callisto]}
        - {share: 3, blocks: [use: eclipses_of_europa, use: eclipses_of_ganymede]}
        - {share: 4, blocks: [figure: {kind: satellite_courses, height: [1.6, 3]}]}
    # An edition of release 1.0.0 has no courses.
    - unless: {from: jupiter_courses}
      beside:
        - {blocks: [use: eclipses_of_io, use: eclipses_of_callisto]}
        - {blocks: [use: eclipses_of_europa, use: eclipses_of_ganymede]}
    - when: {from: jupiter_positions}
      blocks:
        - table:
            title: satellites.positions
            from: jupiter_positions
            per: [date, event]
            small: true
            cluster: 2
            keep: true
            columns:
              - {head: head.day, cell: date, format: day, once: true}
              - {head: head.phase, cell: event, format: short}
              - head: satellites.numeral_1
                where: {satellite: 1, hidden: "no"}
                columns: &position
                  - {head: satellites.x, text: satellites.along, otherwise: months.none}
                  - {head: satellites.y, text: satellites.across, otherwise: months.none}
              - {head: satellites.numeral_2, where: {satellite: 2, hidden: "no"}, columns: *position}
              - {head: satellites.numeral_3, where: {satellite: 3, hidden: "no"}, columns: *position}
              - {head: satellites.numeral_4, where: {satellite: 4, hidden: "no"}, columns: *position}
        - figure: {kind: satellites, height: [0.11, 0.2]}
    - text: {key: satellites.note, style: note}
    - when: {from: jupiter_courses}
      text: {key: courses.note, style: note}
    - list: {from: jupiter_months, where: {glare: part}, items: satellites.glare_part, style: note}
    - list: {from: jupiter_months, where: {precision: minute}, items: satellites.extrapolated, style: note}

  eclipses_of_io:
    - when: &to_the_second {from: jupiter_months, where: {precision: second}}
      table: &io
        title: satellites.first
        from: jupiter_eclipses
        where: {satellite: 1, view: [site, elsewhere]}
        per: [date]
        otherwise: courses.no_eclipse
        columns:
          - &ut_day {head: head.day, cell: ut, format: day, once: true}
          - &immersion {head: satellites.immersion, where: {event: immersion}, cell: ut, format: "h m s", mark: satellites.mark}
          - &emersion {<<: *immersion, head: satellites.emersion, where: {event: emersion}}
    - unless: *to_the_second
      table:
        <<: *io
        columns: &to_the_minute [*ut_day, {<<: *immersion, format: "h m"}, {<<: *emersion, format: "h m"}]

  eclipses_of_europa:
    - when: *to_the_second
      table: &europa {<<: *io, title: satellites.second, where: {satellite: 2, view: [site, elsewhere]}}
    - unless: *to_the_second
      table: {<<: *europa, columns: *to_the_minute}

  eclipses_of_ganymede:
    - when: *to_the_second
      table: &ganymede {<<: *io, title: satellites.third, where: {satellite: 3, view: [site, elsewhere]}}
    - unless: *to_the_second
      table: {<<: *ganymede, columns: *to_the_minute}

  eclipses_of_callisto:
    - when: *to_the_second
      table: &callisto {<<: *io, title: satellites.fourth, where: {satellite: 4, view: [site, elsewhere]}}
    - unless: *to_the_second
      table: {<<: *callisto, columns: *to_the_minute}
