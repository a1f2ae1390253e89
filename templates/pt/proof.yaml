# The errata sheet, and further heads by which a typed table may name a column, a line each.
words:
  errata_sheet:
    none: Não se encontraram erros.

  typed:
    date: Data
    year: Ano
    month: Mês
    day: |-
      Dia do mês
      Dias
    hour: Hora
    ut: |-
      TU
      Tempo Universal
    side: Lado
    body: |-
      Planeta
      Planetas
    star: |-
      Estrelas
      Estrella
      Estrellas
    hamal: |-
      α de Áries
      α d’Aries
    sadalmelik: |-
      α de Aquário
      α d’Aquario
    annual: |-
      Var. anual
      Var. ann.
      Var. annua
      Variação anual
    regulus: Regulo
    meridian_passage: |-
      Passagem
      Pass.
      Pass. merid.
      Passagem pelo meridiano
    altitude: |-
      Altura aparente
      Altura apar.
      Altura meridiana
    refraction: |-
      Refração
      Refracção
      Refração média
      Refr.
    sun_longitude: Longitude do Sol
    longitude: |-
      Long.
      Longitudes
      Longitude geocêntrica
    latitude: |-
      Lat.
      Latitudes
      Latitude geocêntrica
    helio_longitude: Longitude heliocêntrica
    helio_latitude: Latitude heliocêntrica
    right_ascension: |-
      Asc. reta
      Asc. recta
      Ascensão recta
      AR
    declination: |-
      Decl.
      Declin.
      DC
    parallax: |-
      Paralaxe horizontal
      Paralaxe horizontal equatorial
    sidereal_time: |-
      Tempo sideral
      Tempo sideral local
      Tempo sideral local a 0h
      Ascensão reta do meridiano
    equation_of_time_difference: Diferença
    longitude_motion: Movimento horário em longitude
    right_ascension_motion: Movimento horário em asc. reta
    declination_motion: Movimento horário em declinação
