# The chief meteor showers, and how the site sees each.
sections:
  meteors:
    title: meteors.title
    opens: any
    clock: civil
    blocks:
      - heading: {key: meteors.title, level: 1}
      - text: {key: meteors.opening}
      - table:
          from: meteor_showers
          keep: true
          columns:
            - &shower {head: meteors.shower, cell: shower, format: shower, align: left}
            - {head: meteors.active, text: meteors.period, align: left}
            - head: meteors.maximum
              columns:
                - {head: head.day, cell: ut, format: short_day_month, align: right}
                - {head: diary.hour, cell: ut}
            - head: meteors.radiant
              columns:
                - {head: meteors.right_ascension, cell: right_ascension, format: h m}
                - {head: meteors.declination, cell: declination, format: +deg}
            - {head: meteors.speed, cell: speed, unit: meteors.speed_unit}
            - {head: meteors.zhr, cell: zhr}
      - text: {key: meteors.note, style: note}
      - pages:
          - blocks:
              - heading: {key: meteors.site_title}
              - text: {key: meteors.site}
              - table:
                  from: meteor_showers
                  columns:
                    - *shower
                    - head: meteors.best
                      where: {look: present}
                      columns:
                        - {head: head.day, cell: look, format: short_day_month, align: right, otherwise: meteors.unseen}
                        - {head: diary.hour, cell: look}
                        - {head: diary.direction, cell: direction, format: compass, align: left}
                        - {head: diary.altitude, cell: altitude, format: deg}
                    - {head: meteors.rate, cell: rate}
                    - head: term.moon
                      columns:
                        - {head: meteors.illuminated, cell: illuminated, format: percent}
                        - {head: meteors.moonlight, cell: moonlight, format: moonlight, align: left}
              - text: {key: meteors.site_note, style: note}
