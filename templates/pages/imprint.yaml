# What identifies a printing, and the volume that the errata correct.
parts:
  imprint_trade:
    - when: {from: imprint, where: {copyright: present}}
      text: {from: imprint, key: trade.copyright, style: plain, align: centre}
    - when: {from: imprint, where: {edition_words: present}}
      text: {from: imprint, key: trade.edition_words, style: plain, align: centre}
    - when: {from: imprint, where: {edition_number: present}}
      text: {from: imprint, key: trade.edition_number, style: plain, align: centre}
    - when: {from: imprint, where: {printing: present, corrected: absent}}
      text: {from: imprint, key: trade.printing, style: plain, align: centre}
    - when: {from: imprint, where: {corrected: present}}
      text: {from: imprint, key: trade.corrected_printing, style: plain, align: centre}
    - when: {from: imprint, where: {isbn: present}}
      text: {from: imprint, key: trade.isbn, style: plain, align: centre}
    - when: {from: imprint, where: {issn: present}}
      text: {from: imprint, key: trade.issn, style: plain, align: centre}

  errata_volume:
    - when: {from: imprint, where: {errata_title: present}}
      text: {from: imprint, key: trade.errata_title, align: centre}
    - when: {from: imprint, where: {errata_year: present}}
      text: {from: imprint, key: trade.errata_year, align: centre}
