# The particulars of a printing, and the cover.
words:
  trade:
    copyright: '{copyright}'
    edition_words: '{edition_words}'
    edition_number: '{edition_number}.ª edição'
    printing: '{printing}.ª impressão'
    corrected_printing: '{printing}.ª impressão, corrigida'
    isbn: ISBN {isbn}
    issn: ISSN {issn}
    errata_title: Emendas ao volume *{errata_title}*.
    errata_year: Emendas ao volume de {errata_year}.

  cover:
    moons: '*Na capa:* a Lua em {year}, de doze em doze horas e de dentro para fora; cada volta da espiral é uma lunação.'
    sun: Ao centro, o Sol.
    solar_eclipse: Ao centro, o eclipse do Sol de {site_greatest:day_month}, na maior fase visível do lugar.
    lunar_eclipse: Ao centro, o eclipse da Lua de {site_greatest:day_month}, na maior fase visível do lugar.
