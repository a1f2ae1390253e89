# How to use the yearbook, in the order of its parts. The examples take their figures from the edition.
sections:
  yearbook_explanation:
    title: guide.title
    blocks:
      - heading: {key: guide.title, level: 1}
      - text: {key: guide.opening}

      - heading: {key: explanation.conventions_title}
      - text: {key: explanation.conventions}

      - heading: {key: julian_dates.title}
      - text: {key: guide.julian_date}
      - example: julian_date
        blocks:
          - text: {key: guide.julian_date_example}
          - beside: [{share: 1}, {share: 14, blocks: [list: {items: guide.julian_date_work, form: leaders}]}, {share: 1}]
      - text: {key: guide.sidereal_time}
      - example: hour_angle
        blocks:
          - text: {key: guide.hour_angle_example}
          - beside: [{share: 1}, {share: 14, blocks: [list: {items: guide.hour_angle_work, form: leaders}]}, {share: 1}]

      - heading: {key: guide.diary_title}
      - text: {key: guide.diary}
      - text: {from: conjunction_limits, key: guide.meetings}
      - text: {key: guide.looking}

      - heading: {key: guide.risings_title}
      - text: {key: guide.risings}

      - heading: {key: physical_guide.title}
      - text: {key: physical_guide.faces}
      - text: {key: physical_guide.crescent}
      - text: {key: physical_guide.apparitions}
      - text: {key: physical_guide.satellites}

      - heading: {key: small.guide_title}
      - text: {key: small.guide}

      - heading: {key: meteors.title}
      - text: {key: guide.meteors}
      - example: meteor_rate
        blocks:
          - text: {key: guide.meteor_example}
          - beside: [{share: 1}, {share: 14, blocks: [list: {items: guide.meteor_work, form: leaders}]}, {share: 1}]
