# The loose sheet that "almanac proof --errata" prints.
format: 2
include: [pages/*.yaml]
paper: a4
unpadded: true
order: [errata_sheet]
sections:
  errata_sheet:
    plain: true
    blocks:
      - when: {from: book, where: {title: absent}}
        text: {key: book.title, style: subtitle, align: centre}
      - when: {from: book, where: {title: present}}
        text: {key: book.own_title, style: subtitle, align: centre}
      - heading: {key: errata.title, level: 1}
      - use: errata_table
