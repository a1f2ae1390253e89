# Each planet's year, and how Mars, Jupiter and Saturn are turned.
sections:
  planet_ephemerides:
    title: planet_pages.title
    opens: any
    blocks:
      - each:
          from: planets
          where: {body: mercury}
          by: body
          blocks:
            - use: planet_opening
            - use: planet_aspects
            - figure: {kind: planet_year, height: [0.3, 0.42]}
            - text: {key: planet_pages.note, style: note}
            - table: &ephemeris
                from: planets
                per: [body, date]
                every: 2
                small: true
                columns:
                  - &date {head: head.day, cell: date, format: short_day_month, align: right}
                  - {head: head.right_ascension, cell: right_ascension, format: rough_right_ascension}
                  - {head: planet_pages.declination, cell: declination, format: +deg min}
                  - {head: diary.constellation, from: planets_physical, cell: constellation, format: constellation, align: left}
                  - {head: diary.separation, cell: distance, format: n.3, unit: unit.au}
                  - {head: planet_pages.elongation, cell: elongation, format: deg}
                  - {head: head.magnitude_short, cell: magnitude, format: +n.1}
                  - {head: planet_pages.diameter, from: planets_physical, cell: diameter, format: sec.1}
                  - {head: physical.lit, from: planets_physical, cell: illuminated, format: percent, unit: physical.percent}
                  - head: planet_pages.at_site
                    from: risings
                    columns:
                      - {head: places.rise, cell: ut, where: {event: rise}, otherwise: months.none}
                      - {head: places.transit, cell: ut, where: {event: transit}, otherwise: months.none}
                      - {head: places.set, cell: ut, where: {event: set}, otherwise: months.none}
      - each:
          from: planets
          where: {body: [venus, mars, jupiter, saturn]}
          by: body
          blocks:
            - pages:
                - blocks:
                    - use: planet_opening
                    - use: planet_aspects
                    - figure: {kind: planet_year, height: [0.14, 0.4]}
                    - table: *ephemeris
      - pages:
          - blocks:
              - each:
                  from: planets
                  where: {body: [uranus, neptune]}
                  by: body
                  blocks:
                    - use: planet_opening
                    - use: planet_aspects
                    - table: {<<: *ephemeris, every: 6, cluster: 0, keep: true}

  planet_globes:
    title: globes_turned.title
    opens: any
    blocks:
      - pages:
          - blocks:
              - heading: {key: globes_turned.title, level: 1}
              - table: &axis
                  title: globes_turned.mars
                  from: planets_physical
                  where: {body: mars, day: [1, 16]}
                  across: 2
                  cluster: 6
                  columns:
                    - *date
                    - &p {head: physical.p, cell: position_angle, format: deg.1}
                    - &earth {head: globes_turned.earth, cell: sub_earth_latitude, format: +deg.1}
                    - &sun {head: globes_turned.sun, cell: sub_solar_latitude, format: +deg.1}
                    - {head: globes_turned.phase_angle, cell: phase_angle, format: deg.1}
              - table:
                  <<: &by_month {from: planets_physical, per: [day], keep: true}
                  title: globes_turned.mars_meridian
                  where: {body: mars}
                  columns:
                    - &day {head: head.day, cell: day}
                    - {head: short.january, where: {month: 1}, cell: central_meridian, format: deg.1}
                    - {head: short.february, where: {month: 2}, cell: central_meridian, format: deg.1}
                    - {head: short.march, where: {month: 3}, cell: central_meridian, format: deg.1}
                    - {head: short.april, where: {month: 4}, cell: central_meridian, format: deg.1}
                    - {head: short.may, where: {month: 5}, cell: central_meridian, format: deg.1}
                    - {head: short.june, where: {month: 6}, cell: central_meridian, format: deg.1}
                    - {head: short.july, where: {month: 7}, cell: central_meridian, format: deg.1}
                    - {head: short.august, where: {month: 8}, cell: central_meridian, format: deg.1}
                    - {head: short.september, where: {month: 9}, cell: central_meridian, format: deg.1}
                    - {head: short.october, where: {month: 10}, cell: central_meridian, format: deg.1}
                    - {head: short.november, where: {month: 11}, cell: central_meridian, format: deg.1}
                    - {head: short.december, where: {month: 12}, cell: central_meridian, format: deg.1}
              - text: {key: globes_turned.mars_note, style: note}
          - blocks:
              - table: {<<: *axis, title: globes_turned.jupiter, where: {body: jupiter, day: [1, 16]}}
              - table:
                  <<: *by_month
                  title: globes_turned.system_1
                  where: {body: jupiter}
                  columns:
                    - *day
                    - {head: short.january, where: {month: 1}, cell: system_1, format: deg.1}
                    - {head: short.february, where: {month: 2}, cell: system_1, format: deg.1}
                    - {head: short.march, where: {month: 3}, cell: system_1, format: deg.1}
                    - {head: short.april, where: {month: 4}, cell: system_1, format: deg.1}
                    - {head: short.may, where: {month: 5}, cell: system_1, format: deg.1}
                    - {head: short.june, where: {month: 6}, cell: system_1, format: deg.1}
                    - {head: short.july, where: {month: 7}, cell: system_1, format: deg.1}
                    - {head: short.august, where: {month: 8}, cell: system_1, format: deg.1}
                    - {head: short.september, where: {month: 9}, cell: system_1, format: deg.1}
                    - {head: short.october, where: {month: 10}, cell: system_1, format: deg.1}
                    - {head: short.november, where: {month: 11}, cell: system_1, format: deg.1}
                    - {head: short.december, where: {month: 12}, cell: system_1, format: deg.1}
              - text: {key: globes_turned.jupiter_note, style: note}
          - blocks:
              - table:
                  <<: *by_month
                  title: globes_turned.system_2
                  where: {body: jupiter}
                  columns:
                    - *day
                    - {head: short.january, where: {month: 1}, cell: system_2, format: deg.1}
                    - {head: short.february, where: {month: 2}, cell: system_2, format: deg.1}
                    - {head: short.march, where: {month: 3}, cell: system_2, format: deg.1}
                    - {head: short.april, where: {month: 4}, cell: system_2, format: deg.1}
                    - {head: short.may, where: {month: 5}, cell: system_2, format: deg.1}
                    - {head: short.june, where: {month: 6}, cell: system_2, format: deg.1}
                    - {head: short.july, where: {month: 7}, cell: system_2, format: deg.1}
                    - {head: short.august, where: {month: 8}, cell: system_2, format: deg.1}
                    - {head: short.september, where: {month: 9}, cell: system_2, format: deg.1}
                    - {head: short.october, where: {month: 10}, cell: system_2, format: deg.1}
                    - {head: short.november, where: {month: 11}, cell: system_2, format: deg.1}
                    - {head: short.december, where: {month: 12}, cell: system_2, format: deg.1}
              - table:
                  <<: *axis
                  title: globes_turned.rings
                  where: {body: saturn, day: [1, 16]}
                  columns:
                    - *date
                    - *p
                    - {<<: *earth, format: +deg.2}
                    - {<<: *sun, format: +deg.2}
                    - {head: globes_turned.major, cell: ring_major, format: sec.1}
                    - {head: globes_turned.minor, cell: ring_minor, format: sec.1}
              - text: {key: globes_turned.rings_note, style: note}

parts:
  planet_opening:
    - heading: {key: planet_pages.name, level: 1, entry: true}
    - clock: civil
      list: {from: apparitions, items: planet_pages.apparition, style: note, otherwise: planet_pages.never}

  planet_aspects:
    - list:
        from: phenomena
        where: {group: aspect}
        except: {kind: quadrature}
        items: planet_pages.aspect
        across: 2
        style: note
