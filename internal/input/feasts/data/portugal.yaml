# Portugal: the Roman calendar as it is kept there, and the national holidays since the Republic of 1910.
# The gala days of the monarchy, single holidays and those of regions and towns are left out.
#
# Sources: the texts of the decree of 12 October 1910 and of Decreto-Lei 274-A/76; for the other years,
# Wikipedia's "Feriados em Portugal" and accounts in the Portuguese press.

extends: roman

feasts:
  # Where they are not days of obligation, the calendar of 1970 puts these on a Sunday.
  - {date: 01-02, weekday: sunday, term: epiphany, years: 1970..}
  - {date: easter+42, term: ascension, years: 1970..}
  - {date: easter+63, term: corpus_christi, years: 2013..2015}
  # The patroness keeps her day, even on a Sunday of Advent.
  - {date: 12-08, term: immaculate_conception, years: 1970..}

  - {date: 01-22, term: st_vincent}
  - {date: 05-13, term: our_lady_of_fatima, years: 1931..}
  - {date: 07-04, term: st_elizabeth_of_portugal, years: 1626..1694 1970..}
  - {date: 07-08, term: st_elizabeth_of_portugal, years: 1695..1969}

holidays:
  # Decree of 12 October 1910, and 3 May from 1912. Decreto 38596, of 4 January 1952, ended
  # 31 January and 3 May. Four holidays were suspended from 2013 to 2015.
  - {date: 01-01, term: new_year, years: 1911..}
  - {date: 01-31, term: precursors_of_the_republic, years: 1911..1951}
  - {date: 05-03, term: discovery_of_brazil, years: 1912..1951}
  - {date: 10-05, term: portuguese_republic, years: 1911..2012 2016..}
  - {date: 12-01, term: restoration_of_independence, years: 1910..2012 2016..}
  - {date: 12-25, term: christmas, years: 1910..}
  # Decreto 17171, of 1929; before it, a holiday of Lisbon alone.
  - {date: 06-10, term: camoes_day, years: 1930..1951}
  - {date: 12-08, term: immaculate_conception, years: 1948..}
  # Decreto 38596.
  - {date: 06-10, term: portugal_day, years: 1952..}
  - {date: easter+60, term: corpus_christi, years: 1952..2012 2016..}
  - {date: 08-15, term: assumption, years: 1952..}
  - {date: 11-01, term: all_saints, years: 1952..2012 2016..}
  # After the revolution of 1974; Decretos-Leis 713-A/75 and 274-A/76.
  - {date: 05-01, term: labour_day, years: 1974..}
  - {date: 04-25, term: freedom_day, years: 1975..}
  - {date: easter-2, term: good_friday, years: 1976..}
  # The Labour Code, in force from December 2003.
  - {date: easter, term: easter, years: 2004..}
