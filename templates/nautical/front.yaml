# What comes before the daily pages.
sections:
  nautical_calendar:
    title: nautical.calendar
    opens: any
    clock: ut
    blocks:
      - heading: {key: nautical.calendar, level: 1}
      - dense: true
        each:
          by: month
          across: 6
          blocks:
            - table:
                title: nautical.month
                from: days
                sundays: true
                cluster: 0
                columns:
                  - {cell: date, format: day}
                  - {cell: date, format: short_weekday}
                  - {cell: day_of_year}
      - text: {key: nautical.calendar_note, style: note}

  nautical_eclipses:
    title: nautical.phases_and_eclipses
    opens: any
    clock: ut
    blocks:
      - heading: {key: nautical.phases_and_eclipses, level: 1}
      - table:
          from: phenomena
          where: {group: phase}
          across: 4
          cluster: 0
          small: true
          columns:
            - {cell: kind, format: sign}
            - {head: head.day, cell: ut, format: short_day_month, align: right}
            - {head: nautical.ut, cell: ut, format: "h m"}
      - text: {key: nautical.phases_note, style: note}
      - each:
          from: eclipses
          by: eclipse
          blocks:
            - beside:
                - {share: 1, blocks: [use: eclipse_sketch]}
                - {share: 5, blocks: [space: 1, text: {key: eclipses.entry, style: plain, align: left}, space: 1]}
            - space: 1
      - text: {key: eclipses.note, style: note}

  planet_passages:
    title: nautical.passages
    opens: any
    blocks:
      - heading: {key: nautical.passages, level: 1}
      - figure: {kind: planet_passages, height: [0.9, 2]}
      - text: {key: nautical.passages_note, style: note}

  star_charts:
    title: nautical.charts
    opens: any
    blocks:
      - pages:
          - head: nautical.chart_north
            blocks:
              - figure: {kind: navigational_stars, height: [0.8, 1], with: {pole: north}}
              - text: {key: nautical.chart_note, style: note}
              - table:
                  from: nautical_star_list
                  where: {side: north}
                  across: 2
                  small: true
                  columns: &stars
                    - {head: nautical.number, cell: number}
                    - {head: nautical.star, cell: star, format: star_name, align: left}
                    - {cell: star, format: sign, align: left}
                    - {head: nautical.magnitude, cell: magnitude, format: n.1}
                    - {head: nautical.sha, cell: sha, format: deg}
                    - {head: nautical.dec, cell: declination, format: deg, sides: short}
          - head: nautical.chart_south
            blocks:
              - figure: {kind: navigational_stars, height: [0.8, 1], with: {pole: south}}
              - text: {key: nautical.chart_note, style: note}
              - table: {from: nautical_star_list, where: {side: south}, across: 2, small: true, columns: *stars}
