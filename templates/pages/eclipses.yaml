# The year's eclipses and transits: a list, and then pages for each.
formats:
  eclipse_time: "h m s"
  eclipse_place: "+deg min.1"
  signed_small_angle: {decimal-minutes: "+min.2", sexagesimal: "+min sec.1"}

sections:
  eclipse_list:
    title: eclipses.title
    opens: any
    blocks:
      - heading: {key: eclipses.heading, level: 1}
      - each:
          from: eclipses
          by: eclipse
          blocks:
            - beside:
                - share: 1
                  blocks:
                    - use: eclipse_sketch
                - share: 3.3
                  blocks:
                    - space: 1
                    - text: {key: eclipses.entry, style: plain, align: left}
                    - space: 1
            - space: 1
      - text: {key: eclipses.note, style: note}

  eclipses:
    title: eclipses.circumstances
    opens: any
    blocks:
      - each:
          from: eclipses
          by: eclipse
          blocks:
            - when: {from: solar_eclipses}
              blocks:
                - use: solar_eclipse
                - pages: [{blocks: [use: solar_eclipse_elements]}]
            - when: {from: lunar_eclipses}
              use: lunar_eclipse
            - when: {from: transits}
              use: transit

  # For a small book: only what can be seen from the site or the further places, and no elements.
  visible_eclipses:
    title: eclipses.circumstances
    opens: any
    blocks:
      - each:
          from: eclipses
          where: {seen_nearby: "yes"}
          by: eclipse
          blocks:
            - when: {from: solar_eclipses}
              use: solar_eclipse
            - when: {from: lunar_eclipses, except: {kind: penumbral}}
              use: lunar_eclipse
            - when: {from: transits}
              use: transit

parts:
  eclipse_sketch:
    - when: {from: solar_eclipses}
      figure: {kind: eclipse_map, height: [0.57, 1], with: {detail: sketch}}
    - when: {from: lunar_eclipses}
      figure: {kind: earth_shadow, height: [0.57, 1], with: {detail: sketch}}
    - when: {from: transits}
      figure: {kind: transit_chord, height: [0.57, 1], with: {detail: sketch}}

  # What the further places see of a lunar eclipse or a transit. Only the yearbook has it.
  eclipse_at_places: []

  eclipse_opening:
    - heading: {key: eclipses.name}
    - text: {key: eclipses.at_site, style: plain, align: centre}

  solar_eclipse:
    - pages:
        - entry: eclipses.name
          blocks:
            - use: eclipse_opening
            - figure: {kind: eclipse_map, height: [0.75, 1.15]}
            - beside:
                - share: 1.85
                  blocks:
                    - table:
                        title: solar_eclipse.general
                        from: eclipse_landmarks
                        cluster: 0
                        small: true
                        columns:
                          - {head: eclipse_head.phase, cell: event, format: eclipse_landmark, align: left}
                          - {head: head.instant, cell: time, format: d h m s}
                          - {head: head.latitude, cell: latitude, format: +deg min}
                          - {head: head.longitude, cell: longitude, format: +deg min}
                    - when: {from: eclipse_bounds, where: {time: present}}
                      table:
                        from: eclipse_bounds
                        where: {time: present}
                        cluster: 0
                        small: true
                        columns:
                          - {head: eclipse_bound.head, cell: event, format: eclipse_bound, align: left}
                          - {head: head.instant, cell: time, format: d h m s}
                          - {head: head.latitude, cell: latitude, format: +deg min}
                          - {head: head.longitude, cell: longitude, format: +deg min}
                - blocks:
                    - heading: {key: solar_eclipse.greatest, level: 3}
                    - list: {from: solar_eclipses, where: {central: "no"}, items: solar_eclipse.figures, form: leaders, style: note}
                    - list:
                        from: solar_eclipses
                        where: {central: "yes", width: absent}
                        items: [solar_eclipse.figures, solar_eclipse.duration]
                        form: leaders
                        style: note
                    - list:
                        from: solar_eclipses
                        where: {width: present}
                        items: [solar_eclipse.figures, solar_eclipse.duration, solar_eclipse.width]
                        form: leaders
                        style: note
                    - when: {from: solar_eclipses, where: {central: "no"}, except: {kind: partial}}
                      text: {key: solar_eclipse.not_central, style: note, align: left}
                    - when: {from: solar_eclipses, where: {central: "yes", width: absent}}
                      text: {key: solar_eclipse.one_limit, style: note, align: left}
                    - when: {from: eclipse_bounds}
                      blocks:
                        - heading: {key: eclipse_bound.parallels, level: 3}
                        - list: {from: eclipse_bounds, where: {time: absent}, items: eclipse_bound.parallel, form: leaders, style: note}
    - when: {from: eclipses, where: {seen_nearby: "yes"}}
      pages:
        - blocks:
            - use: solar_eclipse_nearby

  solar_eclipse_nearby:
    - heading: {key: solar_eclipse.local}
    - when: {from: eclipse_phases}
      blocks:
        - use: eclipse_at_site
        - list: {items: solar_eclipse.site_figures, style: note, align: centre}
        - beside:
            - blocks: [{figure: {kind: eclipse_discs, height: [1.45, 3.9]}}]
            - share: 2.6
              blocks: [{figure: {kind: eclipse_region, height: [0.56, 1.5]}}]
    - unless: {from: eclipse_phases}
      figure: {kind: eclipse_region, height: [0.4, 0.95]}
    - text: {key: solar_eclipse.local_note, style: note}
    - when: {from: eclipse_places, where: {kind: present}}
      blocks:
        - table:
            from: eclipse_places
            small: true
            cluster: 0
            columns:
              - {head: eclipse_head.place, cell: name, format: with_clock, wrap: true}
              - head: eclipse_head.begins
                columns:
                  - {head: head.instant, cell: begins, format: eclipse_time, where: {kind: present}, otherwise: eclipses.unseen}
                  - {head: eclipse_head.p, cell: first_position_angle, format: deg, where: {visibility: [whole, sets, sets_and_rises]}, otherwise: eclipses.rises_mark}
                  - {head: eclipse_head.v, cell: first_vertex_angle, format: deg}
              - head: eclipse_head.greatest
                columns:
                  - {head: head.instant, cell: greatest, format: eclipse_time}
                  - {head: eclipse_head.short_magnitude, cell: magnitude, format: n.3}
                  - {head: eclipse_head.obscuration, cell: obscuration, format: percent.1, unit: eclipse_head.percent}
                  - {head: eclipse_head.short_altitude, cell: altitude, format: deg}
              - head: eclipse_head.ends
                columns:
                  - {head: head.instant, cell: ends, format: eclipse_time}
                  - {head: eclipse_head.p, cell: last_position_angle, format: deg, where: {visibility: [whole, rises, sets_and_rises]}, otherwise: eclipses.sets_mark}
                  - {head: eclipse_head.v, cell: last_vertex_angle, format: deg}
        - table:
            from: eclipse_places
            where: {central_duration: present}
            keep: true
            small: true
            cluster: 0
            columns:
              - {head: eclipse_head.place, cell: name, format: with_clock, wrap: true}
              - {head: eclipse_head.central_phase, cell: kind, format: eclipse_kind}
              - {head: eclipse_head.begins, cell: central_begins, format: eclipse_time}
              - {head: eclipse_head.ends, cell: central_ends, format: eclipse_time}
              - {head: eclipse_head.duration, cell: central_duration, format: m s}

  eclipse_at_site:
    - table:
        title: eclipses.site_title
        from: eclipse_phases
        where: {view: site}
        cluster: 0
        small: true
        columns:
          - {head: eclipse_head.phase, cell: event, format: solar_phase, align: left}
          - {head: head.instant, cell: time, format: d h m s}
          - {head: eclipse_head.magnitude, cell: magnitude, format: n.3}
          - {head: eclipse_head.position_angle, cell: position_angle, format: deg.1}
          - {head: eclipse_head.vertex_angle, cell: vertex_angle, format: deg.1}
          - {head: eclipse_head.sun_altitude, cell: altitude, format: +deg.1}
          - {head: eclipse_head.seen, cell: seen, format: eclipse_seen}

  solar_eclipse_elements:
    - heading: {key: solar_eclipse.elements}
    - table:
        title: solar_eclipse.conjunction
        from: eclipse_conjunctions
        cluster: 0
        small: true
        columns:
          - {head: head.body, cell: body}
          - {head: head.right_ascension, cell: right_ascension, format: right_ascension}
          - {head: head.declination, cell: declination, format: signed_angle}
          - head: eclipse_head.hourly_motion
            columns:
              - {head: eclipse_head.in_right_ascension, cell: right_ascension_motion, format: small_angle}
              - {head: eclipse_head.in_declination, cell: declination_motion, format: signed_small_angle}
          - {head: head.parallax, cell: parallax, format: small_angle}
          - {head: head.semidiameter, cell: semidiameter, format: small_angle}
    - table:
        title: solar_eclipse.polynomials
        from: besselian_elements
        cluster: 0
        small: true
        columns:
          - {head: bessel.power, cell: power}
          - {head: bessel.x, cell: x, format: +n.7}
          - {head: bessel.y, cell: "y", format: +n.7}
          - {head: bessel.d, cell: d, format: +n.6, unit: bessel.degrees}
          - {head: bessel.mu, cell: mu, format: +n.6, unit: bessel.degrees}
          - {head: bessel.l1, cell: l1, format: +n.7}
          - {head: bessel.l2, cell: l2, format: +n.7}
    - text: {key: solar_eclipse.polynomial_note, from: besselian_elements, style: note}
    - table:
        title: solar_eclipse.tabulated
        from: besselian_table
        rank: rank
        cluster: 0
        small: true
        columns:
          - {head: head.instant, cell: time, format: h m}
          - {head: bessel.x, cell: x, format: +n.6}
          - {head: bessel.y, cell: "y", format: +n.6}
          - {head: bessel.d, cell: d, format: +deg.5}
          - {head: bessel.greenwich_mu, cell: mu, format: deg.5}
          - {head: bessel.l1, cell: l1, format: n.6}
          - {head: bessel.l2, cell: l2, format: +n.6}
    - table:
        title: solar_eclipse.central_line
        from: central_lines
        rank: rank
        cluster: 0
        small: true
        columns:
          - {head: head.instant, cell: time, format: h m}
          - head: eclipse_head.north_limit
            columns:
              - {head: eclipse_head.latitude, cell: north_latitude, format: eclipse_place}
              - {head: eclipse_head.longitude, cell: north_longitude, format: eclipse_place}
          - head: eclipse_head.central_line
            columns:
              - {head: eclipse_head.latitude, cell: latitude, format: eclipse_place}
              - {head: eclipse_head.longitude, cell: longitude, format: eclipse_place}
          - head: eclipse_head.south_limit
            columns:
              - {head: eclipse_head.latitude, cell: south_latitude, format: eclipse_place}
              - {head: eclipse_head.longitude, cell: south_longitude, format: eclipse_place}
          - {head: eclipse_head.short_duration, cell: duration, format: m s}
          - {head: eclipse_head.width, cell: width, format: n, unit: eclipse_head.km}
          - {head: eclipse_head.short_altitude, cell: altitude, format: deg}

  lunar_eclipse:
    - pages:
        - entry: eclipses.name
          blocks:
            - use: eclipse_opening
            - beside:
                - share: 1.85
                  blocks:
                    - figure: {kind: earth_shadow, height: [0.5, 0.85]}
                - blocks:
                    - space: 1
                    - list: {from: lunar_eclipses, where: {kind: penumbral}, items: lunar_eclipse.figures, form: leaders, style: note}
                    - list:
                        from: lunar_eclipses
                        where: {kind: partial}
                        items: [lunar_eclipse.figures, lunar_eclipse.partial_duration, lunar_eclipse.digits]
                        form: leaders
                        style: note
                    - list:
                        from: lunar_eclipses
                        where: {kind: total}
                        items: [lunar_eclipse.figures, lunar_eclipse.partial_duration, lunar_eclipse.total_duration, lunar_eclipse.digits]
                        form: leaders
                        style: note
                    - space: 1
            - table:
                from: eclipse_phases
                cluster: 0
                small: true
                columns:
                  - {head: eclipse_head.phase, cell: event, format: lunar_phase, align: left}
                  - {head: head.instant, cell: time, format: d h m.1}
                  - {head: eclipse_head.position_angle, cell: position_angle, format: deg}
                  - head: eclipses.site_title
                    columns:
                      - {head: eclipse_head.vertex_angle, cell: vertex_angle, format: deg}
                      - {head: eclipse_head.moon_altitude, cell: altitude, format: +deg.1}
                      - {head: eclipse_head.seen, cell: seen, format: eclipse_seen}
            - use: eclipse_at_places
            - keep: true
              blocks:
                - figure: {kind: visibility_map, height: [0.42, 0.6]}
                - text: {key: lunar_eclipse.note, style: note}

  transit:
    - pages:
        - entry: eclipses.name
          blocks:
            - use: eclipse_opening
            - beside:
                - blocks:
                    - figure: {kind: transit_chord, height: [0.8, 1.2]}
                - share: 1.6
                  blocks:
                    - table:
                        title: transit.geocentric
                        from: eclipse_phases
                        where: {view: geocentre}
                        cluster: 0
                        small: true
                        columns:
                          - {head: eclipse_head.phase, cell: event, format: transit_phase, align: left}
                          - {head: head.instant, cell: time, format: d h m s}
                          - {head: eclipse_head.p, cell: position_angle, format: deg.1}
                    - list: {from: transits, where: {duration: absent}, items: transit.figures, form: leaders, style: note}
                    - list: {from: transits, where: {duration: present}, items: [transit.figures, transit.duration], form: leaders, style: note}
            - table:
                title: eclipses.site_title
                from: eclipse_phases
                where: {view: site}
                cluster: 0
                small: true
                columns:
                  - {head: eclipse_head.phase, cell: event, format: transit_phase, align: left}
                  - {head: head.instant, cell: time, format: d h m s}
                  - {head: head.distance, cell: separation, format: small_angle}
                  - {head: eclipse_head.p, cell: position_angle, format: deg.1}
                  - {head: eclipse_head.v, cell: vertex_angle, format: deg.1}
                  - {head: eclipse_head.sun_altitude, cell: altitude, format: +deg.1}
                  - {head: eclipse_head.seen, cell: seen, format: eclipse_seen}
            - table:
                from: eclipse_landmarks
                except: {event: zenith}
                cluster: 0
                small: true
                columns:
                  - {head: transit.extremes, cell: event, format: eclipse_landmark, align: left}
                  - {head: head.instant, cell: time, format: d h m s}
                  - {head: head.latitude, cell: latitude, format: +deg min}
                  - {head: head.longitude, cell: longitude, format: +deg min}
            - figure: {kind: visibility_map, height: [0.3, 0.6]}
            - text: {key: transit.note, style: note}
            - unless: {from: eclipse_landmarks, where: {event: last_ingress}}
              text: {key: transit.grazing, style: note}
            - use: eclipse_at_places
