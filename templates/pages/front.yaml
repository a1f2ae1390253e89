# What opens and closes every book.
sections:
  title:
    front: true
    plain: true
    blocks:
      - space: 2
      - when: {from: book, where: {title: absent}}
        text: {key: title.name, style: title}
      - when: {from: book, where: {title: present}}
        text: {key: title.own, style: title}
      - space: 0.5
      - text: {key: title.for_year, style: lead}
      - text: {key: title.year, style: display}
      - space: 0.5
      - figure: {kind: ornament, height: [0.03]}
      - space: 0.5
      - text: {key: title.for_meridian, style: lead}
      - text: {key: title.site, style: subtitle}
      - unless: {from: site, where: {name: unnamed_site}}
        text: {key: title.coordinates, style: prose, align: centre}
      - space: 2
      - when: {from: book, where: {logo: present}}
        figure: {kind: logo, height: [0.15, 0.22]}
      - unless: {from: book, where: {logo: present}}
        text: {key: title.planets, style: lead}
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
      - list: {from: edition, items: imprint.particulars, form: labels, style: plain}
      - figure: {kind: ornament, height: [0.05]}
      - text: {key: imprint.sources, style: note}
      - when: {from: edition, where: {time_zone_data: present}}
        text: {key: imprint.time_zones, style: note}
      - text: {key: imprint.colophon, style: note}

  contents:
    front: true
    contents: true
    blocks:
      - heading: {key: contents.title, level: 1}

  preface:
    title: preface.title
    front: true
    blocks:
      - when: {from: book, where: {preface: present}}
        blocks:
          - heading: {key: preface.title, level: 1}
          - text: {from: book, cell: preface}

  signs:
    title: signs.title
    key: true
    front: true
    blocks:
      - heading: {key: signs.title, level: 1}
      - list: {title: signs.bodies_title, items: signs.bodies, form: labels, across: 3}
      - list: {title: signs.zodiac_title, items: signs.zodiac, form: labels, across: 3}
      - list: {title: signs.aspects_title, items: signs.aspects, form: labels, across: 2}
      - list: {title: signs.units_title, items: signs.units, form: labels, across: 2}
      - list: {title: signs.tables_title, items: signs.tables, form: labels}

  errata:
    title: errata.title
    blocks:
      - when: {from: errata}
        blocks:
          - heading: {key: errata.title, level: 1}
          - use: errata_volume
          - use: errata_table

parts:
  errata_table:
    - when: {from: errata, where: {column: present}}
      table:
        from: errata
        columns:
          - {head: errata.page, cell: page}
          - {head: errata.line, cell: line}
          - {head: errata.column, cell: column, wrap: true}
          - {head: errata.printed, cell: printed, wrap: true}
          - {head: errata.correct, cell: correct, wrap: true}
    - unless: {from: errata, where: {column: present}}
      table:
        from: errata
        otherwise: errata_sheet.none
        columns:
          - {head: errata.page, cell: page}
          - {head: errata.line, cell: line}
          - {head: errata.printed, cell: printed, wrap: true}
          - {head: errata.correct, cell: correct, wrap: true}
