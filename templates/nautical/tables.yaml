# The tables that follow the daily pages.
sections:
  nautical_distances:
    title: nautical.distances
    opens: any
    clock: ut
    blocks:
      - each:
          from: nautical_distances
          by: fortnight
          blocks:
            - pages: [{head: nautical.distances_head, bookmark: nautical.fortnight, blocks: [{dense: true, use: three_hourly_distances}]}]

  increments:
    title: nautical.increments
    opens: any
    blocks:
      - each:
          from: increments
          by: sheet
          blocks:
            - pages:
                - head: nautical.increments
                  blocks: [{dense: true, each: {from: increments, by: minute, across: 2, blocks: [use: minute_of_increments]}}]

  altitude_corrections:
    title: nautical.corrections
    opens: any
    blocks:
      - pages: [{head: nautical.corrections, entry: nautical.dip_and_weather, blocks: [use: dip_table, use: weather_corrections]}]
      - pages: [{head: nautical.corrections, entry: nautical.sun_and_stars, blocks: [use: sun_and_star_corrections]}]
      - pages: [{head: nautical.corrections, entry: term.moon, blocks: [{dense: true, use: moon_corrections}]}]

  polaris:
    title: nautical.polaris
    opens: any
    blocks:
      - pages: [{head: nautical.polaris, blocks: [use: polaris_first_term]}]
      - pages: [{head: nautical.polaris, blocks: [use: polaris_by_latitude]}]
      - pages: [{head: nautical.polaris, blocks: [use: polaris_by_month]}]

  nautical_conversions:
    title: nautical.conversions
    opens: any
    blocks:
      - pages: [{head: nautical.conversions, entry: nautical.arc_in_time, blocks: [use: arc_in_time]}]
      - pages: [{head: nautical.conversions, entry: nautical.rising_parts, blocks: [use: rising_parts]}]

parts:
  three_hourly_distances:
    - table:
        from: nautical_distances
        groups: {by: date}
        sundays: true
        columns:
          - {head: head.day, cell: date, format: day, once: true}
          - {head: head.body, cell: body, format: star_name, align: left}
          - {head: nautical.side, cell: side, format: rose}
          - {head: entry_at.hours_0, cell: at_0, format: arc}
          - {head: entry_at.hours_3, cell: at_3, format: arc}
          - {head: entry_at.hours_6, cell: at_6, format: arc}
          - {head: entry_at.hours_9, cell: at_9, format: arc}
          - {head: entry_at.hours_12, cell: at_12, format: arc}
          - {head: entry_at.hours_15, cell: at_15, format: arc}
          - {head: entry_at.hours_18, cell: at_18, format: arc}
          - {head: entry_at.hours_21, cell: at_21, format: arc}
          - {head: entry_at.hours_24, cell: at_24, format: arc}

  minute_of_increments:
    - table:
        title: nautical.minute
        from: increments
        columns:
          - {cell: second, unit: nautical.seconds}
          - {head: nautical.sun_and_planets, cell: sun, format: arc}
          - {head: sign.aries, cell: aries, format: arc}
          - {head: term.moon, cell: moon, format: arc}
          - {head: nautical.fraction, cell: fraction, format: n.3}
          - {head: nautical.rate, cell: rate_0, format: minutes}
          - {head: nautical.correction, cell: correction_0, format: minutes}
          - {head: nautical.rate, cell: rate_6, format: minutes}
          - {head: nautical.correction, cell: correction_6, format: minutes}
          - {head: nautical.rate, cell: rate_12, format: minutes}
          - {head: nautical.correction, cell: correction_12, format: minutes}

  weather_corrections:
    - table:
        title: nautical.weather
        from: weather_corrections
        small: true
        cluster: 6
        columns:
          - {head: nautical.apparent, cell: altitude, format: "deg min"}
          - head: nautical.temperature
            columns:
              - {head: entry_at.minus_20, cell: minus_20, format: correction}
              - {head: entry_at.minus_10, cell: minus_10, format: correction}
              - {head: entry_at.n_0, cell: celsius_0, format: correction}
              - {head: entry_at.n_10, cell: celsius_10, format: correction}
              - {head: entry_at.n_20, cell: celsius_20, format: correction}
              - {head: entry_at.n_30, cell: celsius_30, format: correction}
              - {head: entry_at.n_40, cell: celsius_40, format: correction}
          - head: nautical.pressure
            columns:
              - {head: entry_at.n_970, cell: pressure_970, format: correction}
              - {head: entry_at.n_985, cell: pressure_985, format: correction}
              - {head: entry_at.n_1000, cell: pressure_1000, format: correction}
              - {head: entry_at.n_1015, cell: pressure_1015, format: correction}
              - {head: entry_at.n_1030, cell: pressure_1030, format: correction}
              - {head: entry_at.n_1045, cell: pressure_1045, format: correction}
    - text: {key: nautical.weather_note, style: note}

  sun_and_star_corrections:
    - table:
        title: nautical.sun_and_stars
        from: altitude_corrections
        across: 3
        cluster: 3
        small: true
        columns:
          - {head: nautical.apparent, cell: altitude, format: "deg min"}
          - {head: term.sun, cell: sun, format: correction}
          - {head: nautical.stars, cell: star, format: correction}
          - {head: nautical.cosine, cell: cosine, format: n.2}
    - text: {key: nautical.sun_and_stars_note, style: note}

  moon_corrections:
    - table:
        title: term.moon
        from: altitude_corrections
        across: 3
        cluster: 3
        columns:
          - {head: nautical.apparent, cell: altitude, format: "deg min"}
          - head: nautical.lower_limb
            columns:
              - {head: nautical.correction, cell: lower, format: correction}
              - {head: nautical.factor, cell: lower_factor, format: n.2}
          - head: nautical.upper_limb
            columns:
              - {head: nautical.correction, cell: upper, format: correction}
              - {head: nautical.factor, cell: upper_factor, format: n.2}
    - text: {key: nautical.moon_note, style: note}

  polaris_first_term:
    - table:
        title: nautical.a0
        from: polaris
        cluster: 6
        columns:
          - {head: nautical.lha_aries, cell: aries, format: deg}
          - {head: entry_at.plus_0, cell: a0_0, format: correction}
          - {head: entry_at.plus_1, cell: a0_1, format: correction}
          - {head: entry_at.plus_2, cell: a0_2, format: correction}
          - {head: entry_at.plus_3, cell: a0_3, format: correction}
          - {head: entry_at.plus_4, cell: a0_4, format: correction}
          - {head: entry_at.plus_5, cell: a0_5, format: correction}
          - {head: entry_at.plus_6, cell: a0_6, format: correction}
          - {head: entry_at.plus_7, cell: a0_7, format: correction}
          - {head: entry_at.plus_8, cell: a0_8, format: correction}
          - {head: entry_at.plus_9, cell: a0_9, format: correction}
          - {head: entry_at.plus_10, cell: a0_10, format: correction}
    - text: {key: nautical.a0_note, style: note}

  polaris_by_latitude:
    - table:
        title: nautical.a1_and_azimuth
        from: polaris
        cluster: 6
        columns:
          - {head: nautical.lha_aries, cell: aries, format: deg}
          - head: nautical.a1
            columns:
              - {head: entry_at.degrees_10, cell: a1_10, format: minutes}
              - {head: entry_at.degrees_20, cell: a1_20, format: minutes}
              - {head: entry_at.degrees_30, cell: a1_30, format: minutes}
              - {head: entry_at.degrees_40, cell: a1_40, format: minutes}
              - {head: entry_at.degrees_50, cell: a1_50, format: minutes}
              - {head: entry_at.degrees_60, cell: a1_60, format: minutes}
              - {head: entry_at.degrees_65, cell: a1_65, format: minutes}
          - head: nautical.azimuth
            columns:
              - {head: entry_at.degrees_10, cell: azimuth_10, format: bearing}
              - {head: entry_at.degrees_20, cell: azimuth_20, format: bearing}
              - {head: entry_at.degrees_30, cell: azimuth_30, format: bearing}
              - {head: entry_at.degrees_40, cell: azimuth_40, format: bearing}
              - {head: entry_at.degrees_50, cell: azimuth_50, format: bearing}
              - {head: entry_at.degrees_60, cell: azimuth_60, format: bearing}
              - {head: entry_at.degrees_65, cell: azimuth_65, format: bearing}
    - text: {key: nautical.a1_note, style: note}

  polaris_by_month:
    - table:
        title: nautical.a2
        from: polaris
        cluster: 6
        columns:
          - {head: nautical.lha_aries, cell: aries, format: deg}
          - {head: short.january, cell: a2_january, format: correction}
          - {head: short.february, cell: a2_february, format: correction}
          - {head: short.march, cell: a2_march, format: correction}
          - {head: short.april, cell: a2_april, format: correction}
          - {head: short.may, cell: a2_may, format: correction}
          - {head: short.june, cell: a2_june, format: correction}
          - {head: short.july, cell: a2_july, format: correction}
          - {head: short.august, cell: a2_august, format: correction}
          - {head: short.september, cell: a2_september, format: correction}
          - {head: short.october, cell: a2_october, format: correction}
          - {head: short.november, cell: a2_november, format: correction}
          - {head: short.december, cell: a2_december, format: correction}
    - text: {key: nautical.a2_note, style: note}

  arc_in_time:
    - dense: true
      table:
        title: nautical.arc_in_time
        from: arc_in_time
        columns:
          - {head: nautical.n, cell: count}
          - {head: entry_at.n_plus_0, cell: degrees_0, format: "h m"}
          - {head: entry_at.n_plus_60, cell: degrees_60, format: "h m"}
          - {head: entry_at.n_plus_120, cell: degrees_120, format: "h m"}
          - {head: entry_at.n_plus_180, cell: degrees_180, format: "h m"}
          - {head: entry_at.n_plus_240, cell: degrees_240, format: "h m"}
          - {head: entry_at.n_plus_300, cell: degrees_300, format: "h m"}
          - {head: entry_at.n_minutes, cell: arc_minutes, format: "m s"}
    - text: {key: nautical.arc_in_time_note, style: note}

  rising_parts:
    - table:
        title: nautical.by_latitude
        from: risings_by_latitude
        small: true
        columns:
          - head: nautical.interval
            columns:
              - {head: entry_at.degrees_10, cell: of_10, format: "deg min"}
              - {head: entry_at.degrees_5, cell: of_5, format: "deg min"}
              - {head: entry_at.degrees_2, cell: of_2, format: "deg min"}
          - head: nautical.latitude_difference
            columns:
              - {head: entry_at.n_5, cell: for_5, format: m}
              - {head: entry_at.n_10, cell: for_10, format: m}
              - {head: entry_at.n_15, cell: for_15, format: m}
              - {head: entry_at.n_20, cell: for_20, format: m}
              - {head: entry_at.n_30, cell: for_30, format: m}
              - {head: entry_at.n_40, cell: for_40, format: m}
              - {head: entry_at.n_50, cell: for_50, format: m}
              - {head: entry_at.n_60, cell: for_60, format: m}
              - {head: entry_at.n_80, cell: for_80, format: m}
              - {head: entry_at.n_100, cell: for_100, format: m}
              - {head: entry_at.n_120, cell: for_120, format: m}
    - table:
        title: nautical.by_longitude
        from: risings_by_longitude
        small: true
        cluster: 6
        columns:
          - {head: head.longitude, cell: longitude, format: deg}
          - head: nautical.daily_difference
            columns:
              - {head: entry_at.n_10, cell: for_10, format: m}
              - {head: entry_at.n_20, cell: for_20, format: m}
              - {head: entry_at.n_30, cell: for_30, format: m}
              - {head: entry_at.n_40, cell: for_40, format: m}
              - {head: entry_at.n_50, cell: for_50, format: m}
              - {head: entry_at.n_60, cell: for_60, format: m}
              - {head: entry_at.n_70, cell: for_70, format: m}
              - {head: entry_at.n_80, cell: for_80, format: m}
              - {head: entry_at.n_90, cell: for_90, format: m}
              - {head: entry_at.n_100, cell: for_100, format: m}
              - {head: entry_at.n_110, cell: for_110, format: m}
              - {head: entry_at.n_120, cell: for_120, format: m}
    - text: {key: nautical.rising_parts_note, style: note}
