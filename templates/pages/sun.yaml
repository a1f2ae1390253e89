# Pages I to III of each month: the Sun, the day's events, and the planets.
parts:
  sun:
    - table:
        title: months.sun_at_zero
        from: sun
        closing: true
        sundays: true
        columns:
          - head: head.day
            columns:
              - {head: head.of_year, from: days, cell: day_of_year}
              - {head: head.of_month, cell: date, format: day}
              - {head: head.of_week, cell: date, format: short_weekday}
          - {head: head.longitude, cell: longitude}
          - {head: head.right_ascension, cell: right_ascension, format: right_ascension}
          - {head: head.declination, cell: declination, format: signed_angle}
          - head: head.equation_of_time
            columns:
              - {head: head.true_less_mean, cell: equation_of_time, format: equation_of_time}
              - {head: head.difference, cell: equation_of_time_difference, format: "+s.1"}
    - when: {from: days, where: {day_of_year: 365}} # December
      text: {key: limits.closing, style: note, align: centre}
    - table:
        from: sun
        every: 6
        cluster: 0
        keep: true
        columns:
          - {head: head.day, cell: date, format: day}
          - head: head.hourly_motion
            columns:
              - {head: head.in_longitude, cell: longitude_motion, format: tiny_angle}
              - {head: head.in_right_ascension, cell: right_ascension_motion, format: tiny_angle}
              - {head: head.in_declination, cell: declination_motion, format: signed_tiny_angle}
          - {head: head.semidiameter, cell: semidiameter, format: fine_small_angle}
          - {head: head.semidiameter_passage, cell: semidiameter_passage, format: "m s.1"}
          - {head: head.parallax, cell: parallax, format: tiny_angle}
          - {head: head.distance, cell: distance, format: "n.7", unit: unit.au}

  risings:
    - table:
        title: months.risings
        from: days
        sundays: true
        columns:
          - {head: head.day, cell: date, format: day}
          - head: head.sidereal_time_at_zero
            from: sun
            columns:
              - {head: head.in_arc, cell: sidereal_time}
              - {head: head.in_time, cell: sidereal_time, format: sidereal_time}
          - head: term.sun
            from: risings
            where: {body: sun}
            columns:
              - {head: head.rise, cell: ut, where: {event: rise}, otherwise: months.no_sun_event}
              - {head: head.transit, cell: ut, format: "h m s", where: {event: transit}, civil_date: true, otherwise: months.none}
              - {head: head.set, cell: ut, where: {event: set}, otherwise: months.no_sun_event}
          - head: term.moon
            from: risings
            where: {body: moon}
            columns:
              - {head: head.rise, cell: ut, where: {event: rise}, otherwise: months.no_moon_event}
              - {head: head.set, cell: ut, where: {event: set}, otherwise: months.no_moon_event}
    - table:
        title: months.phenomena
        from: phenomena
        where: {group: [conjunction, ingress, apsis]}
        except: {group: ingress, body: moon}
        across: 2
        small: true
        cluster: 0
        otherwise: months.no_phenomena
        columns:
          - {head: head.instant, cell: ut, format: "d h m.1"}
          - {head: head.phenomenon, cell: kind, format: phenomenon, align: left}
          - {head: head.declination_difference, cell: angle, format: rough_signed_angle}
    - when: {from: occultations, where: {observable: "yes"}}
      blocks:
        - table:
            title: months.occultations
            from: occultations
            where: {observable: "yes"}
            across: 2
            small: true
            cluster: 0
            columns: &occultation_columns
              - {head: head.instant, cell: ut, format: "d h m.1"}
              - {head: head.body, cell: body, format: sign, align: left}
              - {head: head.magnitude_short, cell: magnitude, format: "n.1"}
              - {head: head.phase, text: months.occultation_phase}
              - {head: head.position_angle_short, cell: position_angle, format: deg}
              - {head: head.vertex_angle_short, cell: vertex_angle, format: deg}
        - text: {key: limits.occultations, style: note, align: centre}
    # An edition of release 1.0.0 does not say which can be observed.
    - when: {from: occultations}
      unless: {from: occultations, where: {observable: present}}
      table: {title: months.occultations, from: occultations, across: 2, small: true, cluster: 0, columns: *occultation_columns}

  planets:
    - table:
        title: months.planets_at_zero
        from: planets
        closing: true
        per: [body, date]
        small: true
        cluster: 0
        groups:
          by: body
          opens:
            - text: {from: planet_months, key: months.planet, style: note, align: centre}
          closes:
            - list: {from: phenomena, where: {group: aspect}, items: months.aspect, form: run-in, style: note, align: centre}
        columns:
          - {head: head.day, cell: date, format: day}
          - head: head.heliocentric
            columns:
              - {head: head.longitude, cell: helio_longitude}
              - {head: head.latitude, cell: helio_latitude, format: signed_angle}
          - head: head.geocentric
            columns:
              - {head: head.longitude, cell: longitude}
              - {head: head.latitude, cell: latitude, format: signed_angle}
          - {head: head.right_ascension, cell: right_ascension, format: right_ascension}
          - {head: head.declination, cell: declination, format: signed_angle}
          - {head: head.meridian_passage_short, from: risings, where: {event: transit}, cell: ut, format: fine_time, otherwise: months.none}
          - {head: head.parallax, cell: parallax, format: tiny_angle}
