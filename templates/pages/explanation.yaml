# What each page gives and how to use it. The examples take their figures from the edition.
sections:
  explanation:
    title: explanation.title
    blocks:
      - heading: {key: explanation.title, level: 1}
      - text: {key: explanation.opening}
      - heading: {key: explanation.conventions_title}
      - text: {key: explanation.conventions}
      - heading: {key: explanation.sun_title}
      - text: {key: explanation.sun}
      - example: sun
        blocks:
          - text: {key: example.sun}
          - beside: [{share: 1}, {share: 14, blocks: [list: {items: example.sun_work, form: leaders}]}, {share: 1}]
      - heading: {key: explanation.sidereal_time_title}
      - text: {key: explanation.sidereal_time}
      - example: sidereal_time
        blocks:
          - text: {key: example.sidereal_time}
          - beside: [{share: 1}, {share: 14, blocks: [list: {items: example.sidereal_time_work, form: leaders}]}, {share: 1}]
      - example: star_transit
        blocks:
          - text: {key: example.star_transit}
          - beside: [{share: 1}, {share: 14, blocks: [list: {items: example.star_transit_work, form: leaders}]}, {share: 1}]
          - text: {key: example.star_transit_check}
      - text: {key: explanation.risings}
      - when: {from: semidiurnal_arcs}
        example: rising
        blocks:
          - text: {key: example.rising}
          - beside: [{share: 1}, {share: 14, blocks: [list: {items: example.rising_work, form: leaders}]}, {share: 1}]
          - text: {key: example.rising_check}
      - text: {key: explanation.phenomena}
      - when: {from: conjunction_limits}
        text: {from: conjunction_limits, key: conjunction_limits}
      - heading: {key: explanation.planets_title}
      - text: {key: explanation.planets}
      - heading: {key: explanation.moon_title}
      - text: {key: explanation.moon}
      - example: moon
        blocks:
          - text: {key: example.moon}
          - beside: [{share: 1}, {share: 14, blocks: [list: {items: example.moon_work, form: leaders}]}, {share: 1}]
      - text: {key: explanation.moon_transit}
      - example: moon_transit
        blocks:
          - text: {key: example.moon_transit}
          - beside: [{share: 1}, {share: 14, blocks: [list: {items: example.moon_transit_work, form: leaders}]}, {share: 1}]
      - heading: {key: explanation.distances_title}
      - text: {key: explanation.distances}
      - when: {from: dips}
        example: sextant_lunar
        blocks:
          - text: {key: sextant_lunar.problem}
          - beside:
              - blocks: [list: {items: sextant_lunar.moon_work, form: leaders}]
              - blocks: [list: {items: sextant_lunar.sun_work, form: leaders}]
          - beside: [{share: 1}, {share: 14, blocks: [list: {items: [sextant_lunar.clearing_work, example.lunar_distance_work], form: leaders}]}, {share: 1}]
          - text: {key: example.lunar_distance_check}
      - unless: {from: dips}
        example: lunar_distance
        blocks:
          - text: {key: example.lunar_distance}
          - beside: [{share: 1}, {share: 14, blocks: [list: {items: example.lunar_distance_work, form: leaders}]}, {share: 1}]
          - text: {key: example.lunar_distance_check}
      - heading: {key: explanation.satellites_title}
      - text: {key: explanation.satellites}
      - heading: {key: computus.title}
      - text: {key: computus.cycles}
      - text: {key: computus.days}
      - text: {key: computus.moon}
      - heading: {key: explanation.tables_title}
      - text: {key: explanation.tables}
      - example: refraction
        blocks:
          - text: {key: example.refraction}
          - beside: [{share: 1}, {share: 14, blocks: [list: {items: example.refraction_work, form: leaders}]}, {share: 1}]
