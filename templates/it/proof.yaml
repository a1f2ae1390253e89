# The errata sheet, and further heads by which a typed table may name a column, a line each.
words:
  errata_sheet:
    none: Non si sono trovati errori.

  typed:
    date: Data
    year: Anno
    month: Mese
    day: |-
      Giorno del mese
      Giorni
      Dì
    hour: Ora
    ut: |-
      TU
      Tempo Universale
    side: Lato
    body: |-
      Pianeta
      Pianeti
    star: Stelle
    annual: |-
      Var. annua
      Variazione annua
    polaris: Stella Polare
    spica: |-
      Spiga
      la Spiga
    vega: |-
      Lira
      la Lira
    fomalhaut: Fomant
    february: Febbrajo
    january: Gennajo
    meridian_passage: |-
      Passaggio
      Pass. al mer.
      Passaggio per il meridiano
    altitude: |-
      Altezza apparente
      Altezz. app.
      Altezza meridiana
    refraction: |-
      Rifrazione
      Refrazione
      Rifrazione media
      Refr.
    sun_longitude: Longitudine del Sole
    longitude: |-
      Long.
      Longitudine geocentrica
    latitude: |-
      Lat.
      Latitudine geocentrica
    helio_longitude: Longitudine eliocentrica
    helio_latitude: Latitudine eliocentrica
    right_ascension: |-
      Asc. retta
      AR
    declination: Decl.
    parallax: |-
      Parallasse orizzontale
      Parallasse orizzontale equatoriale
    sidereal_time: |-
      Tempo siderale
      Tempo siderale locale
      Tempo siderale locale a 0h
      Ascensione retta del meridiano
    equation_of_time_difference: Differenza
    longitude_motion: Moto orario in longitudine
    right_ascension_motion: Moto orario in asc. retta
    declination_motion: Moto orario in declinazione
