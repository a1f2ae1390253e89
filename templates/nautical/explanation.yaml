# How to navigate with the book. The examples take their figures from its pages.
sections:
  nautical_explanation:
    title: navigation.title
    clock: ut
    blocks:
      - heading: {key: navigation.title, level: 1}
      - text: {key: navigation.opening}
      - heading: {key: navigation.pages_title, entry: true}
      - text: {key: navigation.pages}
      - text: {key: navigation.risings}
      - heading: {key: navigation.sights_title, entry: true}
      - text: {key: navigation.sights}
      - example: sun_sight
        blocks:
          - text: {key: navigation.ship}
          - text: {key: navigation.sun}
          - beside:
              - blocks: [list: {items: [navigation.hour_angle_work, navigation.declination_work], form: leaders}]
              - blocks: [list: {items: [navigation.reading_work, navigation.sun_work, navigation.line_work], form: leaders}]
      - example: moon_sight
        blocks:
          - text: {key: navigation.moon}
          - beside:
              - blocks: [list: {items: [navigation.hour_angle_work, navigation.declination_work, navigation.fraction_work], form: leaders}]
              - blocks: [list: {items: [navigation.reading_work, navigation.moon_work, navigation.line_work], form: leaders}]
      - example: planet_sight
        blocks:
          - text: {key: navigation.planet}
          - beside:
              - blocks: [list: {items: [navigation.hour_angle_work, navigation.declination_work], form: leaders}]
              - blocks: [list: {items: [navigation.reading_work, navigation.planet_work, navigation.line_work], form: leaders}]
      - example: star_sight
        blocks:
          - text: {key: navigation.star}
          - beside:
              - blocks: [list: {items: [navigation.aries_work, navigation.star_work], form: leaders}]
              - blocks: [list: {items: [navigation.reading_work, navigation.line_work], form: leaders}]
      - heading: {key: navigation.fix_title, entry: true}
      - text: {key: navigation.fixes}
      - example: fix
        blocks:
          - text: {key: navigation.fix}
          - beside:
              - blocks: [list: {items: navigation.fix_work, form: leaders}]
              - blocks: [figure: {kind: fix_plot, height: [0.8]}, text: {key: navigation.plot_note, style: note}]
      - heading: {key: navigation.latitude_title, entry: true}
      - text: {key: navigation.noons}
      - example: noon_latitude
        blocks:
          - text: {key: navigation.noon}
          - beside:
              - blocks: [list: {items: [navigation.time_work, navigation.declination_work], form: leaders}]
              - blocks: [list: {items: [navigation.reading_work, navigation.sun_work, navigation.noon_work], form: leaders}]
      - example: polaris_latitude
        blocks:
          - text: {key: navigation.polaris}
          - beside:
              - blocks: [list: {items: [navigation.aries_work, navigation.polaris_angle_work], form: leaders}]
              - blocks: [list: {items: [navigation.reading_work, navigation.polaris_work], form: leaders}]
      - heading: {key: navigation.compass_title, entry: true}
      - text: {key: navigation.amplitudes}
      - example: amplitude
        blocks:
          - text: {key: navigation.amplitude}
          - beside:
              - blocks: [list: {items: [navigation.time_work, navigation.declination_work], form: leaders}]
              - blocks: [list: {items: navigation.amplitude_work, form: leaders}]
      - heading: {key: navigation.lunars_title, entry: true}
      - text: {key: navigation.lunars}
      - example: lunar_at_sea
        blocks:
          - text: {key: navigation.lunar}
          - beside:
              - blocks: [list: {items: navigation.clearing_work, form: leaders}]
              - blocks: [list: {items: navigation.lunar_work, form: leaders}]
          - text: {key: navigation.lunar_check}
