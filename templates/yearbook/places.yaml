# The site and the places, each in its own clock.
sections:
  legal_time:
    title: legal_time.title
    opens: any
    clock: civil
    blocks:
      - heading: {key: legal_time.title, level: 1}
      - text: {key: legal_time.site}
      - figure: {kind: country_map, height: [0.42, 1.1]}
      - table:
          from: places
          small: true
          columns:
            - {head: eclipse_head.place, cell: name, wrap: true}
            - {head: head.latitude, cell: latitude, format: +deg min.1}
            - {head: head.longitude, cell: longitude, format: +deg min.1}
            - {head: legal_time.height, cell: height, format: n, unit: legal_time.metres}
            - {head: legal_time.difference, cell: time_difference, format: +h m s}
            - {head: legal_time.clock, cell: clock, format: clock_name, wrap: true}
      - table:
          from: legal_times
          groups: {by: place}
          small: true
          keep: true
          cluster: 0
          columns:
            - {head: legal_time.clock, cell: clock, format: clock_name, wrap: true, once: true}
            - {head: legal_time.first_place, cell: name, wrap: true, once: true}
            - {head: legal_time.since, cell: day, format: short_day_month, align: right}
            - head: legal_time.change
              columns:
                - {head: legal_time.from, cell: reading_before, format: h m}
                - {head: legal_time.to, cell: reading_after, format: h m}
            - {head: legal_time.offset, text: legal_time.from_ut, align: left}
      - text: {key: legal_time.note, style: note}

  places:
    title: places.title
    blocks:
      - pages:
          - entry: places.site
            blocks:
              - heading: {key: places.site, level: 1}
              - text: {from: edition, key: places.whereabouts, style: plain, align: centre}
              - clock: civil
                table:
                  <<: &twilights {title: places.twilights, where: {day: [1, 6, 11, 16, 21, 26]}, across: 2, cluster: 6}
                  from: daylight
                  columns:
                    - &date {head: head.day, cell: date, format: short_day_month, align: right}
                    - head: places.dawn
                      from: twilights
                      where: {event: dawn}
                      columns: &dawns
                        - &astronomical {head: places.astronomical, cell: ut, where: {twilight: astronomical}, otherwise: twilight.no_astronomical}
                        - &nautical {head: places.nautical, cell: ut, where: {twilight: nautical}, otherwise: twilight.no_nautical}
                        - &civil {head: places.civil, cell: ut, where: {twilight: civil}, otherwise: twilight.no_civil}
                    - &length {head: places.day_length, cell: day_length, format: h m}
                    - {head: places.dusk, from: twilights, where: {event: dusk}, columns: &dusks [*civil, *nautical, *astronomical]}
              - text: {key: places.note, style: note}
      - pages:
          - head: places.site_head
            blocks:
              - each:
                  by: month
                  across: 2
                  blocks:
                    - table:
                        <<: &month {title: places.month, sundays: true, keep: true}
                        from: days
                        columns:
                          - &day {head: head.day, cell: date, format: day}
                          - head: term.sun
                            from: risings
                            where: {body: sun}
                            columns: &sun
                              - {head: places.rise, cell: ut, where: {event: rise}, otherwise: months.no_sun_event}
                              - {head: places.azimuth, cell: azimuth, format: deg, where: {event: rise}}
                              - {head: places.transit, cell: ut, where: {event: transit}, civil_date: true, otherwise: months.none}
                              - {head: places.set, cell: ut, where: {event: set}, otherwise: months.no_sun_event}
                              - {head: places.azimuth, cell: azimuth, format: deg, where: {event: set}}
                          - head: term.moon
                            from: risings
                            where: {body: moon}
                            columns: &moon
                              - {head: places.rise, cell: ut, where: {event: rise}, otherwise: months.no_moon_event}
                              - {head: places.set, cell: ut, where: {event: set}, otherwise: months.no_moon_event}
      - each:
          from: places
          by: place
          blocks:
            - pages:
                - entry: places.name
                  blocks:
                    - heading: {key: places.name, level: 1}
                    - text: {key: places.whereabouts, style: plain, align: centre}
                    - clock: civil
                      table:
                        <<: *twilights
                        from: place_days
                        columns:
                          - *date
                          - {head: places.dawn, from: place_twilights, where: {event: dawn}, columns: *dawns}
                          - *length
                          - {head: places.dusk, from: place_twilights, where: {event: dusk}, columns: *dusks}
                    - text: {key: places.note, style: note}
            - pages:
                - head: places.head
                  blocks:
                    - each:
                        by: month
                        across: 2
                        blocks:
                          - table:
                              <<: *month
                              from: place_days
                              columns:
                                - *day
                                - {head: term.sun, from: place_risings, where: {body: sun}, columns: *sun}
                                - {head: term.moon, from: place_risings, where: {body: moon}, columns: *moon}
