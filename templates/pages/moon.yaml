# Pages IV to IX of each month: the Moon's four coordinates, and its distances from other bodies.
parts:
  moon_longitude:
    - table:
        title: months.moon_longitude
        from: moon
        closing: true
        per: [date]
        sundays: true
        columns:
          - {head: head.day, cell: date, format: day}
          - head: head.at_0
            where: {hour: 0}
            columns: &longitude
              - {head: head.longitude, cell: longitude}
              - {head: head.a, cell: longitude_a, format: a, unit: unit.a}
              - {head: head.b, cell: longitude_b, format: b}
          - {head: head.at_12, where: {hour: 12}, columns: *longitude}
          - head: head.horizontal_parallax
            columns:
              - {head: head.at_0, where: {hour: 0}, cell: parallax, format: small_angle}
              - {head: head.at_12, where: {hour: 12}, cell: parallax, format: small_angle}
    - beside:
        - blocks:
            - table:
                title: months.phases_in_longitude
                from: phenomena
                where: {group: phase}
                cluster: 0
                columns: &phases
                  - {cell: kind, format: phase, align: left}
                  - {cell: ut, format: "d h m.1"}
        - blocks:
            - table:
                title: months.phases_in_right_ascension
                from: phenomena
                where: {group: phase_ra}
                cluster: 0
                columns: *phases

  moon_latitude:
    - table:
        title: months.moon_latitude
        from: moon
        per: [date]
        sundays: true
        columns:
          - {head: head.day, cell: date, format: day}
          - head: head.at_0
            where: {hour: 0}
            columns: &latitude
              - {head: head.latitude, cell: latitude, format: signed_angle}
              - {head: head.a, cell: latitude_a, format: a, unit: unit.a}
              - {head: head.b, cell: latitude_b, format: b}
          - {head: head.at_12, where: {hour: 12}, columns: *latitude}
          - head: head.semidiameter
            columns:
              - {head: head.at_0, where: {hour: 0}, cell: semidiameter, format: small_angle}
              - {head: head.at_12, where: {hour: 12}, cell: semidiameter, format: small_angle}
    - table:
        title: months.ingresses
        from: phenomena
        where: {group: ingress, body: moon}
        across: 3
        cluster: 0
        keep: true
        columns:
          - {text: months.ingress, align: left}
          - {cell: ut, format: "d h m"}

  moon_right_ascension:
    - table:
        title: months.moon_right_ascension
        from: moon
        per: [date]
        sundays: true
        columns:
          - {head: head.day, cell: date, format: day}
          - head: head.at_0
            where: {hour: 0}
            columns: &right_ascension
              - {head: head.right_ascension, cell: right_ascension}
              - {head: head.a, cell: right_ascension_a, format: a, unit: unit.a}
              - {head: head.b, cell: right_ascension_b, format: b}
          - {head: head.at_12, where: {hour: 12}, columns: *right_ascension}
          - head: head.meridian_passage
            from: risings
            where: {body: moon, event: transit}
            cell: ut
            format: fine_time
            otherwise: months.none
    - table:
        title: months.lunar_points
        from: phenomena
        where: {group: lunar_point}
        across: 2
        cluster: 0
        keep: true
        columns:
          - {cell: kind, format: lunar_point, align: left}
          - {cell: ut, format: "d h m"}

  moon_declination:
    - table:
        title: months.moon_declination
        from: moon
        per: [date]
        sundays: true
        columns:
          - {head: head.day, cell: date, format: day}
          - head: head.at_0
            where: {hour: 0}
            columns: &declination
              - {head: head.declination, cell: declination, format: signed_angle}
              - {head: head.a, cell: declination_a, format: a, unit: unit.a}
              - {head: head.b, cell: declination_b, format: b}
          - {head: head.at_12, where: {hour: 12}, columns: *declination}
          - head: head.meridian_passage
            from: moon_transits
            columns:
              - {head: head.a, cell: a, format: transit_a, unit: unit.transit_a, otherwise: months.none}
              - {head: head.b, cell: b, format: b, otherwise: months.none}
    - table:
        from: sun
        every: 6
        cluster: 0
        keep: true
        columns:
          - {head: head.day, cell: date, format: day}
          - {head: head.mean_node, cell: mean_node, format: rough_angle}
          - head: head.equation_of_equinoxes
            columns:
              - {head: head.in_longitude, cell: nutation_longitude, format: signed_tiny_angle}
              - {head: head.in_right_ascension, cell: nutation_right_ascension, format: signed_tiny_angle}
          - {head: head.obliquity, cell: obliquity, format: fine_angle}

  distances_east:
    - table:
        title: months.distances_east
        from: lunar_distances
        where: {side: east}
        per: [body, date]
        rank: rank
        groups: {by: body}
        small: true
        sundays: true
        columns: &distances
          - {head: head.body, text: months.distance_body, once: true}
          - {head: head.day, cell: date, format: day}
          - head: head.at_0
            where: {hour: 0}
            columns: &distance
              - {head: head.distance, cell: distance}
              - {head: head.a, cell: distance_a, format: a, unit: unit.a}
              - {head: head.b, cell: distance_b, format: b}
          - {head: head.at_12, where: {hour: 12}, columns: *distance}

  distances_west:
    - table:
        title: months.distances_west
        from: lunar_distances
        where: {side: west}
        per: [body, date]
        rank: rank
        groups: {by: body}
        small: true
        sundays: true
        columns: *distances
