# Italy: the Roman calendar as it is kept there, and the national holidays since 1870.
# Single holidays, the days of towns' patrons and the celebrations that fall on a Sunday are left out.
#
# Sources: the texts of regio decreto 2859/1923 and of legge 260/1949, art. 2, as amended in 2025; the
# Enciclopedia Italiana, "Calendario" and "Festa"; for the other laws, the Python package "holidays".

extends: roman

feasts:
  # Legge 54/1977 made these working days, and the Church moved them to a Sunday.
  - {date: 01-02, weekday: sunday, term: epiphany, years: 1978..1985}
  - {date: easter+42, term: ascension, years: 1977..}
  - {date: easter+63, term: corpus_christi, years: 1977..}
  # Italy keeps the day, even on a Sunday of Advent.
  - {date: 12-08, term: immaculate_conception, years: 1970..}

holidays:
  # Regio decreto 5342/1869. Some were dropped by r.d. 1027/1913, restored by r.d. 2859/1923 and
  # dropped by legge 54/1977. D.P.R. 792/1985 restored the Epiphany.
  - {date: 01-06, term: epiphany, years: 1870..1977 1986..}
  - {date: easter+39, term: ascension, years: 1870..1976}
  - {date: easter+60, term: corpus_christi, years: 1870..1913 1924..1976}
  - {date: 06-29, term: sts_peter_and_paul, years: 1870..1913 1924..1976}
  - {date: 08-15, term: assumption, years: 1870..}
  - {date: 09-08, term: nativity_of_mary, years: 1870..1913} # the decree took effect on 25 September
  - {date: 11-01, term: all_saints, years: 1870..}
  - {date: 12-08, term: immaculate_conception, years: 1870..1912 1924..}
  - {date: 12-25, term: christmas, years: 1870..}
  # Legge 1968/1874.
  - {date: 01-01, term: new_year, years: 1875..}
  # Legge 401/1895, until legge 1726/1930.
  - {date: 09-20, term: capture_of_rome, years: 1895..1930}
  # R.d.l. 1354/1922, 833/1923 and 1779/1926, and legge 661/1939; all suspended in July 1941.
  # In 1927 and 1929 the two of the autumn were moved to a Sunday.
  - {date: 11-04, term: victory_day, years: 1922..1926 1928 1930..1940 1946..1948}
  - {date: 04-21, term: foundation_of_rome, years: 1923..1941}
  - {date: 10-28, term: march_on_rome, years: 1926 1928 1930..1940}
  - {date: 05-09, term: foundation_of_the_empire, years: 1939..1941}
  # A law of 6 December 1928, until legge 54/1977.
  - {date: 03-19, term: st_joseph, years: 1929..1976}
  # Decreto legislativo luogotenenziale 185/1946.
  - {date: 04-25, term: liberation_day, years: 1946..}
  - {date: 05-01, term: labour_day, years: 1946..}
  - {date: 05-08, term: victory_in_europe, years: 1946..1949}
  # Legge 260/1949, of 27 May. The Republic's day was kept from 1947, and restored by legge 336/2000.
  - {date: 06-02, term: italian_republic, years: 1947..1976 2001..}
  - {date: easter+1, term: easter_monday, years: 1950..}
  - {date: 11-04, term: national_unity_day, years: 1949..1976}
  - {date: 12-26, term: st_stephen, years: 1949..}
  # Legge 151/2025.
  - {date: 10-04, term: st_francis, years: 2026..}
