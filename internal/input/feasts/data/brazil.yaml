# Brazil: the Roman calendar as it is kept there, and the national holidays since the Republic of 1889.
# The gala days of the Empire, election days and the holidays of states and towns are left out.
#
# Sources: the texts of Decreto 19.488 of 1930, which recites the earlier ones, and of Leis 662 of 1949, 6.802 of 1980
# and 10.607 of 2002; for the other years, published accounts of the laws named below.

extends: roman

feasts:
  # Where they are not days of obligation, the calendar of 1970 puts these on a Sunday.
  - {date: 01-02, weekday: sunday, term: epiphany, years: 1970..}
  - {date: easter+42, term: ascension, years: 1970..}
  # The patroness, whose feast has had this date since 1953.
  - {date: 10-12, term: our_lady_of_aparecida, years: 1953..}

holidays:
  # Decreto 155-B, of 14 January 1890. Decreto 19.488 kept six holidays from 1931; Decreto 22.647 of 1933 and
  # Lei 108 of 1935 gave some back; Lei 662 kept five from April 1949; Lei 1.266, of December 1950, added 21 April.
  - {date: 01-01, term: universal_brotherhood, years: 1891..}
  - {date: 04-21, term: tiradentes, years: 1890..1930 1933..1948 1951..}
  - {date: 05-03, term: discovery_of_brazil, years: 1890..1930 1936..1948}
  - {date: 05-13, term: abolition_of_slavery, years: 1890..1930}
  - {date: 07-14, term: liberty_of_the_americas, years: 1890..1930}
  - {date: 09-07, term: brazilian_independence, years: 1890..}
  - {date: 10-12, term: discovery_of_america, years: 1890..1930 1936..1948}
  - {date: 11-02, term: all_souls, years: 1890..1948 2003..}
  - {date: 11-15, term: brazilian_republic, years: 1890..}
  # Decretos 3 of 28 February 1891, 4.497 of January 1922 and 4.859 of September 1924; Lei 108.
  - {date: 02-24, term: brazilian_constitution, years: 1892..1930}
  - {date: 12-25, term: christmas, years: 1922..}
  - {date: 05-01, term: labour_day, years: 1925..}
  - {date: 07-16, term: brazilian_constitution, years: 1936..1948}
  # Lei 6.802.
  - {date: 10-12, term: our_lady_of_aparecida, years: 1980..}
  # Lei 9.093, of September 1995, puts it among the holidays of every town.
  - {date: easter-2, term: good_friday, years: 1996..}
  # Lei 14.759, of December 2023.
  - {date: 11-20, term: black_consciousness, years: 2024..}
