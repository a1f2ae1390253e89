# Brazil writes its ordinals with no full stop.
words:
  trade:
    edition_number: '{edition_number}ª edição'
    printing: '{printing}ª impressão'
    corrected_printing: '{printing}ª impressão, corrigida'
    errata_title: Correções ao volume *{errata_title}*.
    errata_year: Correções ao volume de {errata_year}.
