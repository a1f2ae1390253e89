# The auxiliary tables, a page to each subject. One that has no meaning at the site has no rows, and so no page.
formats:
  arc_in_time: "h m.1"
  rising_correction: "m.2"
  sidereal_gain: "m s.2"
  sidereal_gain_small: "s.2"
  altitude_argument: "deg min"
  refraction: "min sec.1"
  refraction_weight: "n.2"
  density_excess: "+n.3"
  augmentation: {decimal-minutes: "min.2", sexagesimal: "sec.1"}
  right_ascension_argument: {hours: "h m", arc: deg}
  precession: {hours: "s.2", arc: "sec.1"}

sections:
  auxiliary_tables:
    title: auxiliary.title
    blocks:
      - pages: [{entry: auxiliary.time_and_arc, blocks: [use: time_and_arc]}]
      - pages: [{entry: auxiliary.sidereal_and_mean, blocks: [use: sidereal_and_mean]}]
      - pages: [{entry: auxiliary.interpolation, blocks: [use: interpolation]}]
      - pages: [{entry: auxiliary.interpolation_factors, blocks: [use: interpolation_factors]}]
      - pages: [{entry: auxiliary.ascensional_differences, blocks: [use: ascensional_differences]}]
      - pages: [{entry: auxiliary.arcs_entry, blocks: [use: semidiurnal_arcs]}]
      - pages: [{entry: auxiliary.rising_corrections, blocks: [use: rising_corrections]}]
      - pages: [{entry: auxiliary.refraction, blocks: [use: refraction]}]
      - pages: [{entry: auxiliary.moon_parallax, blocks: [use: moon_parallax]}]
      - pages: [{entry: auxiliary.earth_figure, blocks: [use: earth_figure]}]
      - pages: [{entry: auxiliary.precession, blocks: [use: precession]}]
      - pages: [{entry: auxiliary.corresponding_altitudes, blocks: [use: corresponding_altitudes]}]
      - pages: [{entry: auxiliary.prime_vertical, blocks: [use: prime_vertical]}]
      - pages: [{entry: auxiliary.parabolic_comet, blocks: [use: parabolic_comet]}]
      - when: {from: dips}
        pages: [{entry: sextant_lunar.dip, blocks: [use: sea_horizon]}]

parts:
  time_and_arc:
    - heading: {key: auxiliary.title, level: 1}
    - list: {from: omitted_tables, items: auxiliary.omitted, style: note}
    - table:
        title: auxiliary.time_and_arc
        from: time_and_arc
        columns:
          - {head: auxiliary.count, cell: count}
          - head: auxiliary.arc_in_time
            columns:
              - {head: auxiliary.n_degrees, cell: degrees, format: "h m"}
              - {head: auxiliary.n_arc_minutes, cell: arc_minutes, format: "m s"}
              - {head: auxiliary.n_arc_seconds, cell: arc_seconds, format: "s.2"}
          - head: auxiliary.time_in_arc
            columns:
              - {head: auxiliary.n_hours, cell: hours, format: deg}
              - {head: auxiliary.n_minutes, cell: minutes, format: "deg min"}
              - {head: auxiliary.n_seconds, cell: seconds, format: "min sec"}
          - head: auxiliary.in_days
            columns:
              - {head: auxiliary.n_hours, cell: hours_in_days, format: "n.5"}
              - {head: auxiliary.n_minutes, cell: minutes_in_days, format: "n.5"}
          - head: auxiliary.in_hours
            columns:
              - {head: auxiliary.n_minutes, cell: minutes_in_hours, format: "n.4"}
              - {head: auxiliary.n_seconds, cell: seconds_in_hours, format: "n.4"}
    - text: {key: auxiliary.time_and_arc_note, style: note}

  sidereal_and_mean:
    - table:
        title: auxiliary.sidereal_and_mean
        from: sidereal_and_mean
        columns:
          - {head: auxiliary.count, cell: count}
          - head: auxiliary.mean_to_sidereal
            columns:
              - {head: auxiliary.n_hours, cell: hours_gain, format: sidereal_gain}
              - {head: auxiliary.n_minutes, cell: minutes_gain, format: sidereal_gain_small}
              - {head: auxiliary.n_seconds, cell: seconds_gain, format: sidereal_gain_small}
          - head: auxiliary.sidereal_to_mean
            columns:
              - {head: auxiliary.n_hours, cell: hours_loss, format: sidereal_gain}
              - {head: auxiliary.n_minutes, cell: minutes_loss, format: sidereal_gain_small}
              - {head: auxiliary.n_seconds, cell: seconds_loss, format: sidereal_gain_small}
    - text: {key: auxiliary.sidereal_and_mean_note, style: note}

  interpolation:
    - table:
        title: auxiliary.interpolation
        from: interpolation
        cluster: 6
        columns:
          - head: auxiliary.for_a_and_b
            columns:
              - {head: auxiliary.time, cell: time, format: "h m"}
              - {head: auxiliary.t, cell: hours, format: "n.4"}
              - {head: auxiliary.t_squared, cell: b_factor, format: "n.4"}
          - {head: auxiliary.fraction, cell: fraction, format: "n.4"}
          - head: auxiliary.newton
            columns:
              - {head: auxiliary.second_difference, cell: newton_2, format: "+n.4"}
              - {head: auxiliary.third_difference, cell: newton_3, format: "+n.4"}
              - {head: auxiliary.fourth_difference, cell: newton_4, format: "+n.4"}
          - head: auxiliary.bessel
            columns:
              - {head: auxiliary.second_differences, cell: bessel_2, format: "+n.4"}
              - {head: auxiliary.third_difference, cell: bessel_3, format: "+n.4"}
    - text: {key: auxiliary.interpolation_note, style: note}

  interpolation_factors:
    - table:
        title: auxiliary.interpolation_factors
        from: interpolation_factors
        columns:
          - {head: head.a, cell: a, unit: unit.a}
          - head: auxiliary.tenths
            columns:
              - {head: argument.tenths_0, cell: tenths_0, format: "n.4"}
              - {head: argument.tenths_1, cell: tenths_1, format: "n.4"}
              - {head: argument.tenths_2, cell: tenths_2, format: "n.4"}
              - {head: argument.tenths_3, cell: tenths_3, format: "n.4"}
              - {head: argument.tenths_4, cell: tenths_4, format: "n.4"}
              - {head: argument.tenths_5, cell: tenths_5, format: "n.4"}
              - {head: argument.tenths_6, cell: tenths_6, format: "n.4"}
              - {head: argument.tenths_7, cell: tenths_7, format: "n.4"}
              - {head: argument.tenths_8, cell: tenths_8, format: "n.4"}
              - {head: argument.tenths_9, cell: tenths_9, format: "n.4"}
    - text: {key: auxiliary.interpolation_factors_note, style: note}

  ascensional_differences:
    - when: {from: ascensional_differences}
      blocks:
        - table:
            title: auxiliary.ascensional_differences
            from: ascensional_differences
            columns:
              - {head: auxiliary.declination, cell: declination, format: deg}
              - head: auxiliary.declination_minutes
                columns:
                  - {head: argument.minutes_0, cell: plus_0, format: "h m.2"}
                  - {head: argument.minutes_10, cell: plus_10, format: "h m.2"}
                  - {head: argument.minutes_20, cell: plus_20, format: "h m.2"}
                  - {head: argument.minutes_30, cell: plus_30, format: "h m.2"}
                  - {head: argument.minutes_40, cell: plus_40, format: "h m.2"}
                  - {head: argument.minutes_50, cell: plus_50, format: "h m.2"}
              - {head: auxiliary.difference, cell: difference, format: "m.2"}
        - text: {key: auxiliary.ascensional_differences_note, style: note}

  semidiurnal_arcs:
    - when: {from: semidiurnal_arcs}
      blocks:
        - beside:
            - blocks:
                - table:
                    title: auxiliary.semidiurnal_arcs
                    from: semidiurnal_arcs
                    columns:
                      - {head: auxiliary.declination, cell: declination, format: deg}
                      - head: auxiliary.semidiurnal_arc
                        columns:
                          - {head: auxiliary.north, cell: north, format: arc_in_time}
                          - {head: auxiliary.south, cell: south, format: arc_in_time}
                      - {head: auxiliary.amplitude, cell: amplitude, format: "deg min"}
            - blocks:
                - table:
                    title: auxiliary.hour_angles
                    from: hour_angles
                    columns:
                      - {head: auxiliary.declination, cell: declination, format: deg}
                      - head: auxiliary.above
                        columns:
                          - {head: auxiliary.north, cell: north_above, format: arc_in_time}
                          - {head: auxiliary.south, cell: south_above, format: arc_in_time}
                      - head: auxiliary.below
                        columns:
                          - {head: auxiliary.north, cell: north_below, format: arc_in_time}
                          - {head: auxiliary.south, cell: south_below, format: arc_in_time}
        - text: {key: auxiliary.semidiurnal_arcs_note, style: note}

  rising_corrections:
    - when: {from: rising_corrections}
      blocks:
        - table:
            title: auxiliary.rising_corrections
            from: rising_corrections
            every: 2
            cluster: 4
            groups:
              by: side
              opens: [text: {key: auxiliary.declination_side, style: note, align: centre}]
            columns:
              - {head: auxiliary.declination, cell: declination, format: deg}
              - head: auxiliary.depression
                columns:
                  - {head: argument.minutes_18, cell: depression_18, format: rising_correction}
                  - {head: argument.minutes_21, cell: depression_21, format: rising_correction}
                  - {head: argument.minutes_24, cell: depression_24, format: rising_correction}
                  - {head: argument.minutes_27, cell: depression_27, format: rising_correction}
                  - {head: argument.minutes_30, cell: depression_30, format: rising_correction}
                  - {head: argument.minutes_33, cell: depression_33, format: rising_correction}
                  - {head: argument.minutes_34, cell: depression_34, format: rising_correction}
                  - {head: argument.minutes_50, cell: depression_50, format: rising_correction}
        - text: {key: auxiliary.rising_corrections_note, style: note}

  refraction:
    - table:
        title: auxiliary.refraction
        from: refraction
        across: 4
        small: true
        cluster: 6
        columns:
          - {head: auxiliary.apparent_altitude, cell: altitude, format: altitude_argument}
          - {head: auxiliary.mean_refraction, cell: refraction, format: refraction}
          - {head: auxiliary.pressure_weight, cell: pressure_weight, format: refraction_weight}
          - {head: auxiliary.temperature_weight, cell: temperature_weight, format: refraction_weight}
    - beside:
        - share: 4
          blocks:
            - table:
                from: refraction_pressure
                across: 2
                small: true
                cluster: 0
                columns:
                  - {head: auxiliary.hectopascals, cell: pressure}
                  - {head: auxiliary.mercury, cell: mercury, format: "n.1"}
                  - {head: auxiliary.pressure_excess, cell: excess, format: density_excess}
        - share: 3
          blocks:
            - table:
                from: refraction_temperature
                across: 2
                small: true
                cluster: 0
                columns:
                  - {head: auxiliary.celsius, cell: temperature, format: "+n"}
                  - {head: auxiliary.temperature_excess, cell: excess, format: density_excess}
    - text: {key: auxiliary.refraction_note, style: note}

  moon_parallax:
    - table:
        title: auxiliary.moon_parallax
        from: moon_parallax
        columns:
          - {head: auxiliary.altitude, cell: altitude, format: deg}
          - head: auxiliary.parallax_in_altitude
            columns:
              - {head: argument.minutes_54, cell: parallax_54, format: small_angle}
              - {head: argument.minutes_55, cell: parallax_55, format: small_angle}
              - {head: argument.minutes_56, cell: parallax_56, format: small_angle}
              - {head: argument.minutes_57, cell: parallax_57, format: small_angle}
              - {head: argument.minutes_58, cell: parallax_58, format: small_angle}
              - {head: argument.minutes_59, cell: parallax_59, format: small_angle}
              - {head: argument.minutes_60, cell: parallax_60, format: small_angle}
              - {head: argument.minutes_61, cell: parallax_61, format: small_angle}
          - head: auxiliary.augmentation
            columns:
              - {head: argument.minutes_15, cell: augmentation_15, format: augmentation}
              - {head: argument.minutes_16, cell: augmentation_16, format: augmentation}
              - {head: argument.minutes_17, cell: augmentation_17, format: augmentation}
    - text: {key: auxiliary.moon_parallax_note, style: note}

  earth_figure:
    - table:
        title: auxiliary.earth_figure
        from: earth_figure
        across: 2
        small: true
        cluster: 23
        columns:
          - {head: auxiliary.latitude, cell: latitude, format: deg}
          - {head: auxiliary.vertical, cell: vertical, format: small_angle}
          - {head: auxiliary.radius, cell: radius, format: "n.6"}
          - head: auxiliary.degree
            columns:
              - {head: auxiliary.of_meridian, cell: meridian_degree, unit: auxiliary.kilometres}
              - {head: auxiliary.of_parallel, cell: parallel_degree, unit: auxiliary.kilometres}
          - {head: auxiliary.parallax_reduction, cell: parallax_reduction, format: augmentation}
    - text: {key: auxiliary.earth_figure_note, from: site_figure, style: note}

  precession:
    - table:
        title: auxiliary.precession
        from: precession
        cluster: 6
        columns:
          - head: head.right_ascension
            columns:
              - {head: auxiliary.north, cell: right_ascension, format: right_ascension_argument}
              - {head: auxiliary.south, cell: southern, format: right_ascension_argument}
          - head: auxiliary.precession_by_declination
            columns:
              - {head: argument.degrees_0, cell: at_0, format: precession}
              - {head: argument.degrees_10, cell: at_10, format: precession}
              - {head: argument.degrees_20, cell: at_20, format: precession}
              - {head: argument.degrees_30, cell: at_30, format: precession}
              - {head: argument.degrees_40, cell: at_40, format: precession}
              - {head: argument.degrees_50, cell: at_50, format: precession}
              - {head: argument.degrees_60, cell: at_60, format: precession}
              - {head: argument.degrees_70, cell: at_70, format: precession}
              - {head: argument.degrees_80, cell: at_80, format: precession}
          - {head: auxiliary.precession_in_declination, cell: declination, format: "+sec.1"}
    - text: {key: auxiliary.precession_note, from: precession_constants, style: note}

  corresponding_altitudes:
    - when: {from: corresponding_altitudes}
      blocks:
        - table:
            title: auxiliary.corresponding_altitudes
            from: corresponding_altitudes
            columns:
              - {head: head.day, cell: date, format: short_day_month, align: right}
              - head: auxiliary.interval
                columns:
                  - {head: argument.hours_2, cell: hours_2, format: "+s.1"}
                  - {head: argument.hours_3, cell: hours_3, format: "+s.1"}
                  - {head: argument.hours_4, cell: hours_4, format: "+s.1"}
                  - {head: argument.hours_5, cell: hours_5, format: "+s.1"}
                  - {head: argument.hours_6, cell: hours_6, format: "+s.1"}
                  - {head: argument.hours_7, cell: hours_7, format: "+s.1"}
                  - {head: argument.hours_8, cell: hours_8, format: "+s.1"}
                  - {head: argument.hours_9, cell: hours_9, format: "+s.1"}
                  - {head: argument.hours_10, cell: hours_10, format: "+s.1"}
                  - {head: argument.hours_11, cell: hours_11, format: "+s.1"}
                  - {head: argument.hours_12, cell: hours_12, format: "+s.1"}
        - text: {key: auxiliary.corresponding_altitudes_note, style: note}

  prime_vertical:
    - when: {from: prime_vertical}
      blocks:
        - unless: {from: first_wire}
          table:
            title: auxiliary.prime_vertical
            from: prime_vertical
            cluster: 6
            columns:
              - &vertical_star {head: stars.star, cell: star, align: left}
              - &vertical_magnitude {head: head.magnitude_short, cell: magnitude, format: "n.1"}
              - &vertical_declination {head: head.declination, cell: declination, format: rough_signed_angle}
              - &vertical_hour_angle {head: auxiliary.hour_angle, cell: hour_angle, format: "h m s"}
              - &vertical_times
                head: auxiliary.sidereal_time
                columns:
                  - {head: auxiliary.east, cell: east, format: "h m s"}
                  - {head: auxiliary.west, cell: west, format: "h m s"}
              - &vertical_altitude {head: auxiliary.altitude, cell: altitude, format: rough_angle}
        - when: {from: first_wire}
          table:
            title: auxiliary.prime_vertical
            from: prime_vertical
            per: [star]
            cluster: 6
            columns:
              - *vertical_star
              - *vertical_magnitude
              - *vertical_declination
              - *vertical_hour_angle
              - *vertical_times
              - *vertical_altitude
              - head: first_wire.title
                columns:
                  - {head: first_wire.hour_angle, from: first_wire, cell: hour_angle, format: "s.2"}
                  - {head: first_wire.zenith_distance, from: first_wire, cell: zenith_distance, format: "min.2"}
        - text: {key: auxiliary.prime_vertical_note, style: note}
        - {when: {from: first_wire}, text: {key: first_wire.note, style: note}}

  parabolic_comet:
    - table:
        title: auxiliary.parabolic_comet
        from: parabolic_comet
        across: 4
        small: true
        columns:
          - {head: auxiliary.anomaly, cell: anomaly, format: deg}
          - {head: auxiliary.days, cell: days}
          - {head: auxiliary.radius_vector, cell: distance, format: "n.4"}
    - text: {key: auxiliary.parabolic_comet_note, style: note}
