# The other calendars, the eras, and the Julian date and sidereal time of every day.
sections:
  calendars:
    title: calendars.title
    opens: any
    clock: civil
    blocks:
      - heading: {key: calendars.title, level: 1}
      - table:
          title: calendars.eras
          from: eras
          keep: true
          columns:
            - {head: calendars.era, cell: era, format: era, align: left}
            - {head: calendars.origin, cell: era, format: era_origin, align: left}
            - {head: calendars.year, cell: year}
            - {head: calendars.begins, cell: date, align: left}
      - heading: {key: calendars.julian_title}
      - text: {key: calendars.julian, style: note}
      - each: {from: calendars, where: {calendar: julian}, by: calendar, blocks: [use: months_and_feasts]}
      - pages:
          - blocks:
              - heading: {key: calendars.hebrew_title}
              - text: {key: calendars.hebrew, style: note}
              - each: {from: calendars, where: {calendar: hebrew}, by: calendar, blocks: [use: months_and_feasts]}
              - heading: {key: calendars.islamic_title}
              - text: {key: calendars.islamic, style: note}
              - each: {from: calendars, where: {calendar: islamic}, by: calendar, blocks: [use: months_and_feasts]}

  julian_dates:
    title: julian_dates.title
    opens: any
    blocks:
      - pages:
          - head: year.title
            blocks:
              - table:
                  title: julian_dates.title
                  from: julian_dates
                  per: [day]
                  columns:
                    - &day {head: head.day, cell: day}
                    - head: julian_dates.month
                      where: {month: january}
                      columns: &times
                        - {head: julian_dates.julian_date, cell: julian_date, format: n.1}
                        - head: julian_dates.sidereal_time
                          columns:
                            - {head: julian_dates.greenwich, cell: greenwich, format: h m s.1}
                            - {head: julian_dates.local, cell: local, format: h m s.1}
                    - {head: julian_dates.month, where: {month: february}, columns: *times}
                    - {head: julian_dates.month, where: {month: march}, columns: *times}
              - &note {text: {key: julian_dates.note, style: note}}
          - head: year.title
            blocks:
              - table:
                  title: julian_dates.title
                  from: julian_dates
                  per: [day]
                  columns:
                    - *day
                    - {head: julian_dates.month, where: {month: april}, columns: *times}
                    - {head: julian_dates.month, where: {month: may}, columns: *times}
                    - {head: julian_dates.month, where: {month: june}, columns: *times}
              - *note
          - head: year.title
            blocks:
              - table:
                  title: julian_dates.title
                  from: julian_dates
                  per: [day]
                  columns:
                    - *day
                    - {head: julian_dates.month, where: {month: july}, columns: *times}
                    - {head: julian_dates.month, where: {month: august}, columns: *times}
                    - {head: julian_dates.month, where: {month: september}, columns: *times}
              - *note
          - head: year.title
            blocks:
              - table:
                  title: julian_dates.title
                  from: julian_dates
                  per: [day]
                  columns:
                    - *day
                    - {head: julian_dates.month, where: {month: october}, columns: *times}
                    - {head: julian_dates.month, where: {month: november}, columns: *times}
                    - {head: julian_dates.month, where: {month: december}, columns: *times}
              - *note

parts:
  months_and_feasts:
    - beside:
        - share: 2
          blocks:
            - list: {from: calendars, where: {day: 1}, items: calendars.first, form: leaders, style: plain}
        - share: 3
          blocks:
            - list: {from: calendar_feasts, items: calendars.feast, form: leaders, style: plain}
