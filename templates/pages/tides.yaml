# High and low water, for an edition that is given the establishment of its port.
sections:
  tides:
    title: tides.title
    clock: civil
    blocks:
      - when: {from: high_waters}
        blocks:
          - pages:
              - blocks:
                  - heading: {key: tides.title, level: 1}
                  - table: &first_third
                      title: tides.warning
                      from: high_waters
                      per: [day]
                      columns:
                        - {head: head.day, cell: day}
                        - head: term.january
                          where: {month: january}
                          columns: &waters
                            - head: tides.morning
                              where: {half: morning}
                              columns: &water
                                - {head: tides.time, cell: ut}
                                - {head: tides.range, cell: range, format: percent}
                            - {head: tides.afternoon, where: {half: afternoon}, columns: *water}
                        - {head: term.february, where: {month: february}, columns: *waters}
                        - {head: term.march, where: {month: march}, columns: *waters}
                        - {head: term.april, where: {month: april}, columns: *waters}
                  - text: {key: high_waters.note, from: port, style: note}
          - pages:
              - blocks:
                  - table: &second_third
                      <<: *first_third
                      columns:
                        - {head: head.day, cell: day}
                        - {head: term.may, where: {month: may}, columns: *waters}
                        - {head: term.june, where: {month: june}, columns: *waters}
                        - {head: term.july, where: {month: july}, columns: *waters}
                        - {head: term.august, where: {month: august}, columns: *waters}
                  - text: {key: high_waters.note, from: port, style: note}
          - pages:
              - blocks:
                  - table: &last_third
                      <<: *first_third
                      columns:
                        - {head: head.day, cell: day}
                        - {head: term.september, where: {month: september}, columns: *waters}
                        - {head: term.october, where: {month: october}, columns: *waters}
                        - {head: term.november, where: {month: november}, columns: *waters}
                        - {head: term.december, where: {month: december}, columns: *waters}
                  - text: {key: high_waters.note, from: port, style: note}
      # An edition of release 1.0.0 has only the simpler rule.
      - when: {from: port}
        unless: {from: high_waters}
        blocks:
          - pages: [{blocks: [heading: {key: tides.title, level: 1}, table: {<<: *first_third, from: tides}, text: {key: tides.note, from: port, style: note}]}]
          - pages: [{blocks: [table: {<<: *second_third, from: tides}, text: {key: tides.note, from: port, style: note}]}]
          - pages: [{blocks: [table: {<<: *last_third, from: tides}, text: {key: tides.note, from: port, style: note}]}]
      - when: {from: low_waters}
        blocks:
          - pages: [{head: low_waters.title, blocks: [table: {<<: *first_third, from: low_waters}, text: {key: low_waters.note, style: note}]}]
          - pages: [{head: low_waters.title, blocks: [table: {<<: *second_third, from: low_waters}, text: {key: low_waters.note, style: note}]}]
          - pages: [{head: low_waters.title, blocks: [table: {<<: *last_third, from: low_waters}, text: {key: low_waters.note, style: note}]}]
