# The Sun and the Moon, day by day, and the Moon's months.
sections:
  sun_ephemeris:
    title: sun_pages.title
    blocks:
      - heading: {key: sun_pages.title, level: 1}
      - text: {key: sun_pages.note, style: note}
      - table:
          title: sun_pages.rotations
          from: carrington_rotations
          across: 3
          small: true
          cluster: 0
          columns:
            - {head: sun_pages.rotation, cell: rotation}
            - &day {head: head.day, cell: ut, format: short_day_month, align: right}
            - &hour {head: diary.hour, cell: ut}
      - table:
          title: months.sun_at_zero
          from: sun_physical
          sundays: true
          small: true
          columns:
            - &date {head: head.day, cell: date, format: short_day_month, align: right}
            - {head: head.right_ascension, from: sun, cell: right_ascension, format: right_ascension}
            - {head: head.declination, from: sun, cell: declination, format: rough_signed_angle}
            - {head: head.distance, from: sun, cell: distance, format: n.5, unit: unit.au}
            - {head: head.equation_of_time, from: sun, cell: equation_of_time, format: equation_of_time}
            - head: sun_pages.globe
              columns:
                - {head: physical.p, cell: tilt, format: +deg.2}
                - {head: sun_pages.b0, cell: latitude, format: +deg.2}
                - {head: sun_pages.l0, cell: longitude, format: deg.2}

  lunations:
    title: lunations.title
    opens: any
    blocks:
      - heading: {key: lunations.title, level: 1}
      - table:
          from: lunations
          per: [lunation]
          small: true
          cluster: 0
          columns:
            - {head: lunations.number, cell: lunation}
            - {head: phase.new_moon, where: {phase: new_moon}, columns: &instant [*day, *hour]}
            - {head: phase.first_quarter, where: {phase: first_quarter}, columns: *instant}
            - {head: phase.full_moon, where: {phase: full_moon}, columns: *instant}
            - {head: phase.last_quarter, where: {phase: last_quarter}, columns: *instant}
      - beside:
          - blocks:
              - table: &apsides
                  title: term.perigee
                  from: diary
                  where: {kind: perigee}
                  across: 2
                  small: true
                  cluster: 0
                  columns: [*day, *hour, {head: diary.separation, cell: distance, unit: physical.km}]
          - blocks:
              - table: {<<: *apsides, title: term.apogee, where: {kind: apogee}}
      - text: {key: lunations.note, style: note}
      - clock: civil
        table:
          title: crescents.title
          from: crescents
          keep: true
          small: true
          cluster: 0
          columns:
            - {head: lunations.number, cell: lunation}
            - {head: head.day, where: {sunset: present}, cell: sunset, format: short_day_month, align: right, otherwise: months.none}
            - head: head.set
              columns: [{head: term.sun, cell: sunset}, {head: term.moon, cell: moonset}]
            - head: crescents.best
              columns:
                - {head: diary.hour, cell: look}
                - {head: diary.direction, cell: direction, format: compass, align: left}
                - {head: diary.altitude, cell: altitude, format: deg}
                - {head: crescents.age, cell: age, format: h}
                - &lit {head: physical.lit, cell: illuminated, format: percent, unit: physical.percent}
            - {head: diary.period, cell: sight, format: crescent_sight, align: left}
      - text: {key: crescents.note, style: note}

  moon_ephemeris:
    title: moon_pages.title
    opens: any
    blocks:
      - heading: {key: moon_pages.title, level: 1}
      - text: {key: moon_pages.note, style: note}
      - table:
          title: moon_pages.at_zero
          from: moon_physical
          sundays: true
          small: true
          columns:
            - *date
            - {head: head.right_ascension, from: moon, where: {hour: 0}, cell: right_ascension, format: rough_right_ascension}
            - {head: head.declination, from: moon, where: {hour: 0}, cell: declination, format: +deg min}
            - {head: head.distance, cell: distance, unit: physical.km}
            - *lit
            - head: moon_pages.libration
              columns:
                - {head: moon_pages.l, cell: libration_longitude, format: +deg.1}
                - {head: moon_pages.b, cell: libration_latitude, format: +deg.1}
            - {head: moon_pages.axis, cell: position_angle, format: deg.1}
            - {head: moon_pages.bright_limb, cell: bright_limb, format: deg}
            - head: term.sun
              columns:
                - {head: moon_pages.colongitude, cell: colongitude, format: deg.1}
                - {head: moon_pages.b, cell: solar_latitude, format: +deg.1}

formats:
  rough_right_ascension: {hours: "h m.1", arc: "deg min"}
