# A yearbook for Portugal: the mainland and both archipelagos, each place in its own clock.
# `almanac init` writes a configuration that explains every key.

year: 2027
language: pt
template: yearbook
title: Anuário Astronómico

site:
  name: Lisboa
  latitude: 38°42'38" N
  longitude: 9°11'15" W
  height: 111

time:
  clock: Europe/Lisbon

feasts: [portugal]

# Each has its own pages, and its lines among the eclipses and occultations. It keeps the site's clock unless it names its own.
places:
  - {name: Porto, latitude: 41°09' N, longitude: 8°37' W, height: 90}
  - {name: Coimbra, latitude: 40°12' N, longitude: 8°26' W, height: 99}
  - {name: Faro, latitude: 37°01' N, longitude: 7°56' W, height: 10}
  - {name: Funchal, latitude: 32°39' N, longitude: 16°55' W, height: 30, clock: Atlantic/Madeira}
  - {name: Ponta Delgada, latitude: 37°44' N, longitude: 25°40' W, height: 20, clock: Atlantic/Azores}
