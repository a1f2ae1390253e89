# Eclipses and occultations, for the site and every place.
sections:
  # As in the full ephemeris, without the elements.
  eclipses:
    title: eclipses.circumstances
    opens: any
    blocks:
      - each:
          from: eclipses
          by: eclipse
          blocks:
            - when: {from: solar_eclipses}
              use: solar_eclipse
            - when: {from: lunar_eclipses}
              use: lunar_eclipse
            - when: {from: transits}
              use: transit

  occultations:
    title: occultations.title
    opens: any
    blocks:
      - when: {from: occultation_elements}
        blocks:
          - heading: {key: occultations.title, level: 1}
          - text: {key: occultations.opening}
          - table:
              from: local_occultations
              groups:
                by: number
                opens: [text: {key: occultations.name, style: note, align: centre}]
              per: [place]
              small: true
              cluster: 0
              columns:
                - {head: eclipse_head.place, cell: name, format: with_clock, wrap: true}
                - {head: head.day, cell: time, format: short_day_month, align: right}
                - head: occultations.immersion
                  where: {event: immersion}
                  columns: &event
                    - {head: occultations.time, cell: time, format: h m.1, otherwise: months.none}
                    - {head: eclipse_head.p, cell: position_angle, format: deg}
                    - {head: eclipse_head.v, cell: vertex_angle, format: deg}
                    - {head: eclipse_head.short_altitude, cell: altitude, format: deg}
                    - {head: occultations.limb, cell: limb, format: short}
                - {head: occultations.emersion, where: {event: emersion}, columns: *event}
                - {head: term.sun, cell: sun_altitude, format: +deg}
          - heading: {key: occultations.elements, entry: true}
          - text: {key: occultations.method}
          - clock: ut
            table:
              from: occultation_elements
              small: true
              columns:
                - {head: occultations.number, cell: number}
                - {head: head.body, cell: body, format: sign, align: left}
                - head: occultations.conjunction
                  columns:
                    - {head: head.day, cell: occultation, format: short_day_month, align: right}
                    - {head: occultations.t0, cell: occultation, format: h m.1}
                    - {head: occultations.hour_angle, cell: hour_angle, format: +deg.2}
                    - {head: occultations.y, cell: "y", format: +n.4}
                - {head: occultations.x_rate, cell: x_rate, format: n.4}
                - {head: occultations.y_rate, cell: y_rate, format: +n.4}
                - {head: occultations.declination, cell: declination, format: +deg.2}
                - head: occultations.limits
                  columns:
                    - {head: short.north, cell: north_latitude, format: +deg}
                    - {head: short.south, cell: south_latitude, format: +deg}

parts:
  eclipse_at_places:
    - when: {from: place_phases, where: {seen: "yes"}}
      blocks:
        - when: {from: lunar_eclipses}
          table:
            <<: &phases {from: place_phases, per: [place], small: true, cluster: 0}
            columns:
              - &place {head: eclipse_head.place, cell: name, format: with_clock, wrap: true}
              - head: place_phases.seen
                where: {seen: "yes"}
                columns:
                  - {head: places.rise, cell: time, where: {event: rise}}
                  - {head: eclipse_contact.p1, cell: time, where: {event: p1}, otherwise: months.none}
                  - {head: eclipse_contact.u1, cell: time, where: {event: u1}, otherwise: months.none}
                  - {head: eclipse_contact.u2, cell: time, where: {event: u2}, otherwise: months.none}
                  - &greatest {head: eclipse_contact.greatest, cell: time, where: {event: greatest}, otherwise: months.none}
                  - {head: eclipse_contact.u3, cell: time, where: {event: u3}, otherwise: months.none}
                  - {head: eclipse_contact.u4, cell: time, where: {event: u4}, otherwise: months.none}
                  - {head: eclipse_contact.p4, cell: time, where: {event: p4}, otherwise: months.none}
                  - {head: places.set, cell: time, where: {event: set}}
              - &altitude {head: place_phases.altitude, cell: altitude, format: +deg, where: {event: greatest}}
        - when: {from: transits}
          table:
            <<: *phases
            columns:
              - *place
              - head: place_phases.seen
                where: {seen: "yes"}
                columns:
                  - {head: places.rise, cell: time, where: {event: rise}}
                  - {head: eclipse_contact.c1, cell: time, format: eclipse_time, where: {event: c1}, otherwise: months.none}
                  - {head: eclipse_contact.c2, cell: time, format: eclipse_time, where: {event: c2}, otherwise: months.none}
                  - *greatest
                  - {head: eclipse_contact.c3, cell: time, format: eclipse_time, where: {event: c3}, otherwise: months.none}
                  - {head: eclipse_contact.c4, cell: time, format: eclipse_time, where: {event: c4}, otherwise: months.none}
                  - {head: places.set, cell: time, where: {event: set}}
              - *altitude
