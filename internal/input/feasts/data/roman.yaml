# The principal fixed feasts of the General Roman Calendar, each with the years in which it had that date.
# The movable feasts need no list: the program works them out from Easter.
#
# Sources: the General Roman Calendars of 1954 and 1969; the motu proprio Mysterii Paschalis, in force
# from 1 January 1970, and its Norms for the Liturgical Year (5 and 60, for the transfers); the
# Florentine almanac-maker's rules of 1799 (§959), for the transfers before 1970.

feasts:
  - {date: 01-01, term: circumcision, years: ..1960}
  - {date: 01-01, term: christmas_octave, years: 1961..1969}
  - {date: 01-01, term: mother_of_god, years: 1970..}
  - {date: 01-06, term: epiphany}
  - {date: 01-17, term: st_anthony_abbot}
  - {date: 01-20, term: st_sebastian}
  - {date: 01-21, term: st_agnes}
  - {date: 01-25, term: conversion_of_st_paul}
  - {date: 01-28, term: st_thomas_aquinas, years: 1970..}

  - {date: 02-02, term: purification, years: ..1969}
  - {date: 02-02, term: presentation, years: 1970..}
  - {date: 02-03, term: st_blaise}
  - {date: 02-05, term: st_agatha}
  - {date: 02-22, term: chair_of_st_peter}
  - {date: 02-24, term: st_matthias, years: ..1969, transfer: leap_day}

  - {date: 03-07, term: st_thomas_aquinas, years: ..1969}
  - {date: 03-12, term: st_gregory, years: ..1969}
  - {date: 03-19, term: st_joseph, years: ..1969}
  - {date: 03-19, term: st_joseph, years: 1970.., transfer: solemnity}
  - {date: 03-21, term: st_benedict, years: ..1969}
  - {date: 03-25, term: annunciation, years: ..1799, transfer: triduum} # Florence kept it on Easter Monday in 1799
  - {date: 03-25, term: annunciation, years: 1800..1969, transfer: paschal}
  - {date: 03-25, term: annunciation, years: 1970.., transfer: annunciation}

  - {date: 04-23, term: st_george}
  - {date: 04-25, term: st_mark}
  - {date: 04-29, term: st_catherine_of_siena, years: 1970..}
  - {date: 04-30, term: st_catherine_of_siena, years: 1628..1969}

  - {date: 05-01, term: sts_philip_and_james, years: ..1955}
  - {date: 05-01, term: st_joseph_the_worker, years: 1956..}
  - {date: 05-03, term: finding_of_the_cross, years: ..1960}
  - {date: 05-03, term: sts_philip_and_james, years: 1970..}
  - {date: 05-11, term: sts_philip_and_james, years: 1956..1969}
  - {date: 05-14, term: st_matthias, years: 1970..}
  - {date: 05-31, term: visitation, years: 1970..}

  - {date: 06-11, term: st_barnabas}
  - {date: 06-13, term: st_anthony}
  - {date: 06-23, term: vigil_of_st_john, years: ..1960, transfer: vigil}
  - {date: 06-24, term: st_john_the_baptist, years: ..1969}
  - {date: 06-24, term: st_john_the_baptist, years: 1970.., transfer: solemnity}
  - {date: 06-28, term: vigil_of_st_peter, years: ..1960, transfer: vigil}
  - {date: 06-29, term: sts_peter_and_paul, years: ..1969}
  - {date: 06-29, term: sts_peter_and_paul, years: 1970.., transfer: solemnity}

  - {date: 07-02, term: visitation, years: ..1969}
  - {date: 07-03, term: st_thomas, years: 1970..}
  - {date: 07-11, term: st_benedict, years: 1970..}
  - {date: 07-22, term: st_mary_magdalene}
  - {date: 07-25, term: st_james}
  - {date: 07-26, term: st_anne, years: 1584..1969}
  - {date: 07-26, term: sts_joachim_and_anne, years: 1970..}

  - {date: 08-06, term: transfiguration}
  - {date: 08-10, term: st_lawrence}
  - {date: 08-11, term: st_clare, years: 1970..}
  - {date: 08-12, term: st_clare, years: ..1969}
  - {date: 08-14, term: vigil_of_the_assumption, years: ..1960, transfer: vigil}
  - {date: 08-15, term: assumption}
  - {date: 08-24, term: st_bartholomew}
  - {date: 08-28, term: st_augustine}

  - {date: 09-03, term: st_gregory, years: 1970..}
  - {date: 09-08, term: nativity_of_mary}
  - {date: 09-14, term: exaltation_of_the_cross}
  - {date: 09-21, term: st_matthew}
  - {date: 09-29, term: st_michael, years: ..1969}
  - {date: 09-29, term: archangels, years: 1970..}
  - {date: 09-30, term: st_jerome}

  - {date: 10-04, term: st_francis}
  - {date: 10-18, term: st_luke}
  - {date: 10-25, weekday: sunday, term: christ_the_king, years: 1926..1969}
  - {date: 10-28, term: sts_simon_and_jude}
  - {date: 10-31, term: vigil_of_all_saints, years: ..1955, transfer: vigil}

  - {date: 11-01, term: all_saints}
  - {date: 11-02, term: all_souls}
  - {date: 11-11, term: st_martin}
  - {date: 11-20, weekday: sunday, term: christ_the_king, years: 1970..}
  - {date: 11-22, term: st_cecilia}
  - {date: 11-30, term: st_andrew}

  - {date: 12-06, term: st_nicholas}
  - {date: 12-07, term: st_ambrose}
  - {date: 12-08, term: conception, years: ..1853}
  - {date: 12-08, term: immaculate_conception, years: 1854..1969}
  - {date: 12-08, term: immaculate_conception, years: 1970.., transfer: solemnity}
  - {date: 12-13, term: st_lucy}
  - {date: 12-21, term: st_thomas, years: ..1969}
  - {date: 12-25, term: christmas}
  - {date: 12-26, term: st_stephen}
  - {date: 12-27, term: st_john}
  - {date: 12-28, term: holy_innocents}
  - {date: 12-31, term: st_sylvester}
