# The particulars of a printing, and the cover.
words:
  trade:
    copyright: '{copyright}'
    edition_words: '{edition_words}'
    edition_number: '{edition_number}ª edizione'
    printing: '{printing}ª tiratura'
    corrected_printing: '{printing}ª tiratura, riveduta e corretta'
    isbn: ISBN {isbn}
    issn: ISSN {issn}
    errata_title: Correzioni da apportare al volume *{errata_title}*.
    errata_year: Correzioni da apportare al volume per l’anno {errata_year}.

  cover:
    moons: '*In copertina:* le fasi della Luna nell’anno {year}, ogni dodici ore, dall’interno verso l’esterno; a ogni giro della spirale corrisponde una lunazione.'
    sun: Al centro, il Sole.
    solar_eclipse: Al centro, l’eclissi di Sole ({site_greatest:day_month}) nella fase massima visibile dal luogo.
    lunar_eclipse: Al centro, l’eclissi di Luna ({site_greatest:day_month}) nella fase massima visibile dal luogo.
