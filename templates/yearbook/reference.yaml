# The reference pages: the solar system, the constants, the sky's catalogues and the glossary.
sections:
  solar_system:
    title: solar_system.title
    opens: any
    blocks:
      - pages:
          - blocks:
              - heading: {key: solar_system.title, level: 1}
              - table:
                  title: solar_system.orbits
                  from: orbits
                  cluster: 4
                  columns:
                    - &planet {head: diary.planet, cell: body, align: left}
                    - {head: solar_system.axis, cell: axis, format: n.4, unit: unit.au}
                    - {head: solar_system.eccentricity, cell: eccentricity, format: n.4}
                    - {head: solar_system.equation, cell: equation, format: deg min}
                    - {head: solar_system.inclination, cell: inclination, format: deg min}
                    - head: solar_system.period
                      columns:
                        - {head: solar_system.sidereal, cell: sidereal, format: n.2}
                        - {head: solar_system.tropical, cell: tropical, format: n.2}
                        - {head: solar_system.synodic, cell: synodic, format: n.2}
              - table:
                  title: solar_system.new_year
                  from: orbits
                  cluster: 4
                  columns:
                    - *planet
                    - {head: solar_system.longitude, cell: longitude, format: deg.3}
                    - {head: solar_system.annual, cell: longitude_annual, format: deg.3}
                    - {head: solar_system.aphelion, cell: aphelion, format: deg.3}
                    - {head: solar_system.annual, cell: aphelion_annual, format: sec.1}
                    - {head: solar_system.node, cell: node, format: deg.3}
                    - {head: solar_system.annual, cell: node_annual, format: sec.1}
              - text: {key: solar_system.orbits_note, style: note}
          - blocks:
              - table:
                  title: solar_system.globes
                  from: globes
                  columns:
                    - {head: head.body, cell: body, align: left}
                    - head: solar_system.equatorial_diameter
                      columns:
                        - {head: solar_system.km, cell: diameter, format: n}
                        - {head: solar_system.apparent, cell: apparent_diameter, format: sec.1}
                    - {head: solar_system.mass, cell: mass, format: n.3}
                    - {head: solar_system.volume, cell: volume, format: n.2}
                    - {head: solar_system.density, cell: density, format: n.2}
                    - {head: solar_system.rotation, cell: rotation, format: n.3}
                    - {head: solar_system.tilt, cell: tilt, format: deg.1}
              - table:
                  title: solar_system.satellites
                  from: satellites
                  cluster: 0
                  groups: {by: planet}
                  columns:
                    - {head: diary.planet, cell: planet, align: left, once: true}
                    - {head: solar_system.satellite, cell: satellite, format: moon_name, align: left}
                    - {head: solar_system.radii, cell: radii, format: n.2}
                    - head: solar_system.period
                      columns:
                        - {head: solar_system.sidereal, cell: sidereal, format: n.4}
                        - {head: solar_system.synodic, cell: synodic, format: n.4}
                    - {head: solar_system.inclination, cell: inclination, format: deg}
                    - {head: solar_system.diameter, cell: diameter}
                    - {head: head.magnitude_short, cell: magnitude, format: n.1}
                    - {head: solar_system.discovered, cell: discovered}
                    - {head: solar_system.half_eclipse, cell: half_eclipse, format: h m}
              - text: {key: solar_system.globes_note, style: note}

  constants:
    title: constants.title
    opens: any
    blocks:
      - heading: {key: constants.title, level: 1}
      - each:
          from: constants
          by: group
          blocks:
            - heading: {key: constants.group}
            - list: {from: constants, items: constants.entry, form: leaders}
      - text: {key: constants.note, style: note}

  constellations:
    title: catalogue.constellations
    opens: any
    blocks:
      - heading: {key: catalogue.constellations, level: 1}
      - text: {key: catalogue.constellations_note, style: note}
      - table:
          from: constellations
          small: true
          columns:
            - {head: catalogue.letters, cell: letters, align: left}
            - {head: catalogue.latin, text: catalogue.latin_name, wrap: true}
            - {head: catalogue.name, cell: constellation, format: constellation, wrap: true}
            - {head: catalogue.area, cell: area, format: n}
            - &month {head: catalogue.month, cell: midnight, format: short_month, align: left}
            - {head: catalogue.seen, cell: seen, format: constellation_seen, align: left}

  bright_stars:
    title: catalogue.stars
    opens: any
    blocks:
      - heading: {key: catalogue.stars, level: 1}
      - table:
          from: bright_stars
          columns:
            - {head: catalogue.name, cell: star, align: left}
            - {head: catalogue.designation, cell: star, format: sign, align: left}
            - {head: head.magnitude_short, cell: magnitude, format: +n.1}
            - {head: head.right_ascension, cell: right_ascension, format: h m s}
            - {head: head.declination, cell: declination, format: +deg min.1}
            - head: catalogue.transit
              columns:
                - &altitude {head: diary.altitude, cell: altitude, format: deg}
                - {head: catalogue.midnight, cell: midnight, format: short_day_month, align: right}
      - text: {key: catalogue.stars_note, style: note}

  messier:
    title: catalogue.messier
    opens: any
    blocks:
      - heading: {key: catalogue.messier, level: 1}
      - text: {key: catalogue.messier_note, style: note}
      - table:
          from: messier_objects
          small: true
          cluster: 10
          columns:
            - {head: catalogue.number, cell: number}
            - {head: catalogue.designation, cell: designation, align: left}
            - {head: catalogue.kind, cell: kind, format: object_kind, align: left}
            - {head: diary.constellation, cell: constellation, format: constellation, align: left}
            - {head: meteors.right_ascension, cell: right_ascension, format: h m.1}
            - {head: meteors.declination, cell: declination, format: +deg min}
            - {head: head.magnitude_short, cell: magnitude, format: n.1}
            - {head: catalogue.size, cell: size, format: min}
            - *altitude
            - *month

  glossary:
    title: glossary.title
    opens: any
    blocks:
      - heading: {key: glossary.title, level: 1}
      - list: {items: glossary.entries, style: plain, across: 2}
