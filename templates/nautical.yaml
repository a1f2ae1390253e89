# The nautical almanac, on the plan that the national ones share. docs/templates.md explains the form.
format: 2
include: [pages/*.yaml, nautical/*.yaml]
paper: a4
order:
  - title
  - imprint
  - contents
  - preface
  - year
  - nautical_calendar
  - nautical_eclipses
  - planet_passages
  - star_charts
  - daily_pages
  - nautical_distances
  - increments
  - altitude_corrections
  - polaris
  - nautical_conversions
  - nautical_explanation
  - errata

# Whatever the configuration says of angles, navigators read tenths of a minute.
formats:
  arc: "deg min.1"
  minutes: "min.1"
  correction: "+min.1"
  bearing: "deg.1"
  magnitude: "+n.1"

sections:
  title:
    front: true
    plain: true
    blocks:
      - space: 2
      - when: {from: book, where: {title: absent}}
        text: {key: nautical.name, style: title}
      - when: {from: book, where: {title: present}}
        text: {key: title.own, style: title}
      - space: 0.5
      - text: {key: title.for_year, style: lead}
      - text: {key: title.year, style: display}
      - space: 0.5
      - figure: {kind: ornament, height: [0.03]}
      - space: 0.5
      - text: {key: nautical.meridian, style: lead}
      - space: 2
      - when: {from: book, where: {logo: present}}
        figure: {kind: logo, height: [0.15, 0.22]}
      - unless: {from: book, where: {logo: present}}
        text: {key: nautical.bodies, style: lead}
      - space: 2
      - when: {from: book, where: {publisher: present}}
        text: {key: title.publisher, style: lead}
      - space: 0.6

  imprint:
    front: true
    plain: true
    opens: left
    blocks:
      - space: 1
      - when: {from: imprint, where: {any: present}}
        blocks:
          - use: imprint_trade
          - figure: {kind: ornament, height: [0.05]}
      - text: {key: nautical.unofficial, style: plain, align: centre}
      - figure: {kind: ornament, height: [0.05]}
      - list: {from: edition, items: nautical.particulars, form: labels, style: plain}
      - figure: {kind: ornament, height: [0.05]}
      - text: {key: imprint.sources, style: note}
      - text: {key: imprint.colophon, style: note}
