# A pair of facing pages for each three days.
sections:
  daily_pages:
    title: nautical.daily
    opens: left
    clock: ut
    blocks:
      - each:
          from: nautical_spreads
          by: date
          days: 3
          blocks:
            - pages:
                - {head: nautical.spread, bookmark: nautical.spread_entry, blocks: [{dense: true, use: planets_and_stars}]}
                - {head: nautical.spread, blocks: [{dense: true, use: sun_and_moon}]}

parts:
  planets_and_stars:
    - beside:
        - share: 40.6
          blocks:
            - table:
                from: nautical_hours
                per: [ut]
                cluster: 6
                groups: {by: date, opens: [text: {key: nautical.day, style: note, align: centre}]}
                columns:
                  - {head: nautical.ut, cell: hour, unit: nautical.hours}
                  - head: nautical.aries
                    columns:
                      - {head: nautical.gha_aries, from: nautical, where: {body: aries}, cell: gha, format: arc}
                  - head: nautical.planet
                    from: nautical_bodies
                    where: {body: venus}
                    columns:
                      - {head: nautical.gha, from: nautical, where: {body: venus}, cell: gha, format: arc}
                      - {head: nautical.dec, from: nautical, where: {body: venus}, cell: declination, format: arc, sides: short, abridge: true}
                  - head: nautical.planet
                    from: nautical_bodies
                    where: {body: mars}
                    columns:
                      - {head: nautical.gha, from: nautical, where: {body: mars}, cell: gha, format: arc}
                      - {head: nautical.dec, from: nautical, where: {body: mars}, cell: declination, format: arc, sides: short, abridge: true}
                  - head: nautical.planet
                    from: nautical_bodies
                    where: {body: jupiter}
                    columns:
                      - {head: nautical.gha, from: nautical, where: {body: jupiter}, cell: gha, format: arc}
                      - {head: nautical.dec, from: nautical, where: {body: jupiter}, cell: declination, format: arc, sides: short, abridge: true}
                  - head: nautical.planet
                    from: nautical_bodies
                    where: {body: saturn}
                    columns:
                      - {head: nautical.gha, from: nautical, where: {body: saturn}, cell: gha, format: arc}
                      - {head: nautical.dec, from: nautical, where: {body: saturn}, cell: declination, format: arc, sides: short, abridge: true}
        - share: 16
          blocks:
            - table:
                from: nautical_stars
                cluster: 5
                columns:
                  - {head: nautical.star, cell: body, format: brief_star, align: left}
                  - {head: nautical.sha, cell: sha, format: arc}
                  - {head: nautical.dec, cell: declination, format: arc, sides: short}
            - table:
                from: nautical_bodies
                except: {body: sun}
                cluster: 0
                columns:
                  - {cell: body, format: navigator, align: left}
                  - {head: nautical.sha, cell: sha, format: arc}
                  - {head: nautical.transit, cell: transit, format: "h m"}
                  - {head: nautical.parallax, cell: parallax, format: minutes}

  sun_and_moon:
    - beside:
        - share: 28.5
          blocks:
            - table:
                from: nautical_hours
                per: [ut]
                cluster: 6
                groups: {by: date, opens: [text: {key: nautical.day_and_moon, style: note, align: centre}]}
                columns:
                  - {head: nautical.ut, cell: hour, unit: nautical.hours}
                  - head: nautical.sun
                    from: nautical_bodies
                    where: {body: sun}
                    columns:
                      - {head: nautical.gha, from: nautical, where: {body: sun}, cell: gha, format: arc}
                      - {head: nautical.dec, from: nautical, where: {body: sun}, cell: declination, format: arc, sides: short, abridge: true}
                  - head: nautical.moon
                    columns:
                      - {head: nautical.gha, from: nautical, where: {body: moon}, cell: gha, format: arc}
                      - {head: nautical.v, cell: v, format: minutes}
                      - {head: nautical.dec, from: nautical, where: {body: moon}, cell: declination, format: arc, sides: short, abridge: true}
                      - {head: nautical.d, cell: d, format: correction}
                      - {head: nautical.parallax, cell: parallax, format: minutes}
        - share: 28
          blocks:
            - table:
                from: latitude_risings
                cluster: 6
                columns:
                  - {head: nautical.lat, cell: latitude, format: deg, sides: short}
                  - head: nautical.dawn
                    columns:
                      - {head: nautical.nautical, cell: nautical_dawn, format: "h m"}
                      - {head: nautical.civil, cell: civil_dawn, format: "h m"}
                  - {head: nautical.sunrise, cell: sunrise, format: "h m"}
                  - head: nautical.moonrise
                    columns:
                      - {head: nautical.day_1, cell: moonrise_1, format: "h m"}
                      - {head: nautical.day_2, cell: moonrise_2, format: "h m"}
                      - {head: nautical.day_3, cell: moonrise_3, format: "h m"}
                      - {head: nautical.day_4, cell: moonrise_4, format: "h m"}
            - table:
                from: latitude_risings
                cluster: 6
                columns:
                  - {head: nautical.lat, cell: latitude, format: deg, sides: short}
                  - {head: nautical.sunset, cell: sunset, format: "h m"}
                  - head: nautical.dusk
                    columns:
                      - {head: nautical.civil, cell: civil_dusk, format: "h m"}
                      - {head: nautical.nautical, cell: nautical_dusk, format: "h m"}
                  - head: nautical.moonset
                    columns:
                      - {head: nautical.day_1, cell: moonset_1, format: "h m"}
                      - {head: nautical.day_2, cell: moonset_2, format: "h m"}
                      - {head: nautical.day_3, cell: moonset_3, format: "h m"}
                      - {head: nautical.day_4, cell: moonset_4, format: "h m"}
            - table:
                from: nautical_days
                columns:
                  - {head: head.day, cell: date, format: day}
                  - head: nautical.equation
                    columns:
                      - {head: head.at_0, cell: equation_0, format: "+m s"}
                      - {head: head.at_12, cell: equation_12, format: "+m s"}
                  - head: nautical.transits
                    columns:
                      - {head: sign.sun, cell: sun_transit, format: "h m"}
                      - {head: nautical.upper_transit, cell: moon_transit, format: "h m"}
                      - {head: nautical.lower_transit, cell: moon_lower_transit, format: "h m"}
                  - head: term.moon
                    columns:
                      - {head: nautical.age, cell: moon_age, format: n.1}
                      - {head: nautical.lit, cell: moon_lit, format: percent}
