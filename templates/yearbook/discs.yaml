# The month's second spread: the discs of the Moon and the planets, and Jupiter's satellites.
parts:
  month_discs:
    - heading: {key: discs.moon_title}
    - figure: {kind: moon_discs, height: [0.46, 0.62]}
    - heading: {key: discs.planets_title}
    - figure: {kind: planet_discs, height: [0.4, 0.62]}
    - text: {key: discs.note, style: note}

  month_satellites:
    - heading: {key: satellites.bookmark}
    - when: &timed {from: jupiter_months, except: {precision: none}}
      blocks:
        # A long list stands beside the diagram in two parts, a middling one in one, and a short one over it.
        - when: &long {from: jupiter_passages, where: {in_month: 43}}
          beside:
            - share: 2
              blocks:
                - table:
                    <<: &passages {title: passages.title, from: jupiter_passages}
                    across: 2
                    small: true
                    columns:
                      - &day {head: head.day, cell: ut, format: day, once: true}
                      - {head: head.phenomenon, text: passages.brief, align: left}
                      - &begins {head: passages.begins, cell: begins}
                      - &ends {head: passages.ends, cell: ends}
            - blocks: [figure: {kind: satellite_courses, height: [2, 4.2], with: {east: site}}]
        - when: &middling {from: jupiter_passages, where: {in_month: 29}}
          unless: *long
          beside:
            - blocks:
                - table:
                    <<: *passages
                    columns: &in_words
                      - *day
                      - {head: passages.satellite, cell: satellite, format: numeral, align: left}
                      - {head: head.phenomenon, cell: kind, format: passage, align: left}
                      - *begins
                      - *ends
            - blocks: [figure: {kind: satellite_courses, height: [1.4, 2.8], with: {east: site}}]
        - unless: *middling
          blocks:
            - table: {<<: *passages, across: 2, small: true, cluster: 0, columns: *in_words}
            - &wide {figure: {kind: satellite_courses, height: [0.7, 1.35], with: {east: site}}}
        - unless: {from: jupiter_passages}
          text: {key: passages.none, style: note}
        - when: {from: jupiter_passages}
          blocks:
            - text: {key: passages.note, style: note}
            - list: {from: jupiter_months, where: {precision: minute}, items: satellites.extrapolated, style: note}
    - unless: *timed
      blocks:
        - *wide
        - list: {from: jupiter_months, items: passages.too_remote, style: note}
    - text: {key: courses.note, style: note}
