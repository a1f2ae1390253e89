# High and low water, for an edition that is given the establishment of its port.
sections:
  tides:
    title: tides.title
    clock: civil
    blocks:
      - when: {from: port}
        blocks:
          - pages:
              - blocks:
                  - heading: {key: tides.title, level: 1}
                  - table:
                      title: tides.warning
                      from: tides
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
                  - text: {key: tides.note, from: port, style: note}
          - pages:
              - blocks:
                  - table:
                      title: tides.warning
                      from: tides
                      per: [day]
                      columns:
                        - {head: head.day, cell: day}
                        - {head: term.may, where: {month: may}, columns: *waters}
                        - {head: term.june, where: {month: june}, columns: *waters}
                        - {head: term.july, where: {month: july}, columns: *waters}
                        - {head: term.august, where: {month: august}, columns: *waters}
                  - text: {key: tides.note, from: port, style: note}
          - pages:
              - blocks:
                  - table:
                      title: tides.warning
                      from: tides
                      per: [day]
                      columns:
                        - {head: head.day, cell: day}
                        - {head: term.september, where: {month: september}, columns: *waters}
                        - {head: term.october, where: {month: october}, columns: *waters}
                        - {head: term.november, where: {month: november}, columns: *waters}
                        - {head: term.december, where: {month: december}, columns: *waters}
                  - text: {key: tides.note, from: port, style: note}
      - when: {from: low_waters}
        blocks:
          - pages:
              - head: low_waters.title
                blocks:
                  - table:
                      title: tides.warning
                      from: low_waters
                      per: [day]
                      columns:
                        - {head: head.day, cell: day}
                        - {head: term.january, where: {month: january}, columns: *waters}
                        - {head: term.february, where: {month: february}, columns: *waters}
                        - {head: term.march, where: {month: march}, columns: *waters}
                        - {head: term.april, where: {month: april}, columns: *waters}
                  - text: {key: low_waters.note, style: note}
          - pages:
              - head: low_waters.title
                blocks:
                  - table:
                      title: tides.warning
                      from: low_waters
                      per: [day]
                      columns:
                        - {head: head.day, cell: day}
                        - {head: term.may, where: {month: may}, columns: *waters}
                        - {head: term.june, where: {month: june}, columns: *waters}
                        - {head: term.july, where: {month: july}, columns: *waters}
                        - {head: term.august, where: {month: august}, columns: *waters}
                  - text: {key: low_waters.note, style: note}
          - pages:
              - head: low_waters.title
                blocks:
                  - table:
                      title: tides.warning
                      from: low_waters
                      per: [day]
                      columns:
                        - {head: head.day, cell: day}
                        - {head: term.september, where: {month: september}, columns: *waters}
                        - {head: term.october, where: {month: october}, columns: *waters}
                        - {head: term.november, where: {month: november}, columns: *waters}
                        - {head: term.december, where: {month: december}, columns: *waters}
                  - text: {key: low_waters.note, style: note}
