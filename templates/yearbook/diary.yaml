# The year's highlights, and each month's diary with a line for each planet.
sections:
  highlights:
    title: highlights.title
    front: true
    opens: any
    clock: civil
    blocks:
      - heading: {key: highlights.title, level: 1}
      - table:
          from: diary
          where: {highlight: 'yes'}
          rank: rank
          cluster: 0
          columns:
            - {head: head.day, cell: ut, format: short_day_month, align: right}
            - {head: diary.event, cell: kind, format: highlight, wrap: true}
      - text: {key: highlights.note, style: note}

parts:
  month_diary:
    - clock: civil
      blocks:
        - table:
            title: diary.title
            from: diary
            cluster: 0
            columns:
              - {head: head.day, cell: ut, format: diary_day, align: right, once: true}
              - {head: diary.hour, cell: ut}
              - {head: diary.event, cell: highlight, format: diary_highlight, wrap: true}
              - head: diary.look
                where: {look: present}
                columns:
                  - {head: diary.when, cell: look, format: d h m}
                  - &direction {head: diary.direction, cell: direction, format: compass, align: left}
                  - &altitude {head: diary.altitude, cell: altitude, format: deg}
                  - {head: diary.separation, cell: separation, format: deg.1}
        - table:
            from: planet_views
            cluster: 0
            keep: true
            small: true
            columns:
              - {head: diary.planet, cell: body, align: left}
              - {head: diary.period, cell: period, format: seen_in, align: left}
              - {head: diary.constellation, cell: constellation, format: constellation, align: left}
              - {head: head.magnitude_short, cell: magnitude, format: +n.1}
              - head: diary.night
                columns:
                  - {head: diary.of_day, cell: date, format: day, except: {period: unseen}}
                  - {head: diary.from, cell: from}
                  - {head: diary.until, cell: until}
              - head: diary.highest
                columns: [{head: diary.hour, cell: look}, *direction, *altitude]
