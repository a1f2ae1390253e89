# The places of the principal stars, and their transits.
formats:
  star_angle: {decimal-minutes: "deg min.3", sexagesimal: "deg min sec.1"}
  star_signed_angle: {decimal-minutes: "+deg min.3", sexagesimal: "+deg min sec.1"}
  star_right_ascension: {hours: "h m s.2", arc: star_angle}
  annual_right_ascension: {hours: "+s.2", arc: signed_tiny_angle}
  aberration: {decimal-minutes: "+min.2", sexagesimal: "+sec"}
  star_transit: "h m"
  acceleration: "h m.1"

sections:
  stars:
    title: stars.title
    blocks:
      - pages:
          - entry: stars.mean_entry
            blocks:
              - heading: {key: stars.title, level: 1}
              - table: &mean_places
                  title: stars.mean
                  from: stars
                  where: {half: 1}
                  columns:
                    - head: stars.star
                      columns:
                        - {head: stars.name, cell: star, align: left}
                        - {head: stars.designation, cell: star, format: sign, align: left}
                    - {head: head.magnitude_short, cell: magnitude, format: "n.1"}
                    - {head: head.right_ascension, cell: right_ascension, format: star_right_ascension}
                    - {head: stars.annual, cell: right_ascension_annual, format: annual_right_ascension}
                    - {head: head.declination, cell: declination, format: star_signed_angle}
                    - {head: stars.annual, cell: declination_annual, format: signed_tiny_angle}
      - pages:
          - blocks:
              - table: {<<: *mean_places, where: {half: 2}}
              - text: {key: stars.mean_note, style: note}
      - pages:
          - entry: stars.distance_stars
            blocks:
              - table:
                  title: stars.distance_stars
                  from: stars
                  where: {distance_star: "yes"}
                  small: true
                  cluster: 0
                  columns:
                    - {head: stars.star, cell: star, align: left}
                    - {head: stars.mean_longitude, cell: longitude, format: star_angle}
                    - {head: stars.annual, cell: longitude_annual, format: signed_tiny_angle}
                    - {head: stars.mean_latitude, cell: latitude, format: star_signed_angle}
                    - {head: stars.annual, cell: latitude_annual, format: signed_tiny_angle}
              - table:
                  title: stars.aberration
                  from: star_aberration
                  small: true
                  cluster: 6
                  columns:
                    - {head: stars.sun_longitude, cell: sun_longitude, format: deg}
                    - head: stars.hamal
                      columns:
                        - {head: stars.in_longitude, cell: hamal_longitude, format: aberration}
                        - {head: stars.in_latitude, cell: hamal_latitude, format: aberration}
                    - head: term.aldebaran
                      columns:
                        - {head: stars.in_longitude, cell: aldebaran_longitude, format: aberration}
                        - {head: stars.in_latitude, cell: aldebaran_latitude, format: aberration}
                    - head: term.regulus
                      columns:
                        - {head: stars.in_longitude, cell: regulus_longitude, format: aberration}
                        - {head: stars.in_latitude, cell: regulus_latitude, format: aberration}
                    - head: term.spica
                      columns:
                        - {head: stars.in_longitude, cell: spica_longitude, format: aberration}
                        - {head: stars.in_latitude, cell: spica_latitude, format: aberration}
                    - head: stars.antares
                      columns:
                        - {head: stars.in_longitude, cell: antares_longitude, format: aberration}
                        - {head: stars.in_latitude, cell: antares_latitude, format: aberration}
                    - head: stars.sadalmelik
                      columns:
                        - {head: stars.in_longitude, cell: sadalmelik_longitude, format: aberration}
                        - {head: stars.in_latitude, cell: sadalmelik_latitude, format: aberration}
              - text: {key: stars.aberration_note, style: note}
      - pages:
          - head: stars.apparent
            entry: stars.apparent
            blocks:
              - text: {key: stars.apparent_note, style: note}
              - each:
                  from: star_places
                  by: group
                  blocks:
                    - table:
                        from: star_places
                        per: [date]
                        small: true
                        keep: true
                        cluster: 0
                        columns:
                          - {head: stars.first_of, cell: date, format: short_month, align: left}
                          - head: stars.named
                            where: {member: 1}
                            columns: &apparent_place
                              - {head: stars.right_ascension, cell: right_ascension, format: star_right_ascension}
                              - {head: stars.declination, cell: declination, format: star_signed_angle}
                          - {head: stars.named, where: {member: 2}, columns: *apparent_place}
                          - {head: stars.named, where: {member: 3}, columns: *apparent_place}
                          - {head: stars.named, where: {member: 4}, columns: *apparent_place}

  star_transits:
    title: star_transits.title
    opens: any
    blocks:
      - heading: {key: star_transits.title}
      - table:
          title: star_transits.on_the_first
          from: star_transits
          cluster: 4
          columns:
            - {head: stars.star, cell: star, align: left}
            - {head: star_transits.altitude, text: star_transits.altitude_and_side, align: right}
            - {head: short.january, cell: january, format: star_transit}
            - {head: short.february, cell: february, format: star_transit}
            - {head: short.march, cell: march, format: star_transit}
            - {head: short.april, cell: april, format: star_transit}
            - {head: short.may, cell: may, format: star_transit}
            - {head: short.june, cell: june, format: star_transit}
            - {head: short.july, cell: july, format: star_transit}
            - {head: short.august, cell: august, format: star_transit}
            - {head: short.september, cell: september, format: star_transit}
            - {head: short.october, cell: october, format: star_transit}
            - {head: short.november, cell: november, format: star_transit}
            - {head: short.december, cell: december, format: star_transit}
      - table:
          title: star_transits.acceleration
          from: star_acceleration
          across: 6
          columns:
            - {head: head.day, cell: day}
            - {head: star_transits.subtract, cell: acceleration, format: acceleration}
      - text: {key: star_transits.note, style: note}
      - when: {from: heliacal_risings}
        pages:
          - entry: heliacal.title
            head: heliacal.title
            blocks:
              - clock: civil
                table:
                  from: heliacal_risings
                  per: [star]
                  across: 2
                  cluster: 0
                  columns:
                    - {head: stars.star, cell: star, align: left}
                    - {head: head.magnitude_short, from: stars, cell: magnitude, format: "n.1"}
                    - {head: heliacal.rising, cell: rising, format: short_day_month, align: right}
                    - {head: heliacal.setting, cell: setting, format: short_day_month, align: right}
              - text: {key: heliacal.note, style: note}
