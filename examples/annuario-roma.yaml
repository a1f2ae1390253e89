# A yearbook for Italy, in Italian.
# `almanac init` writes a configuration that explains every key.

year: 2027
language: it
template: yearbook
title: Annuario astronomico

site:
  name: Roma
  latitude: 41°55'21" N
  longitude: 12°27'09" E
  height: 140

time:
  clock: Europe/Rome

notation: sexagesimal
feasts: [italy]

# Each has its own pages, and its lines among the eclipses and occultations.
places:
  - {name: Trieste, latitude: 45°39' N, longitude: 13°46' E, height: 10}
  - {name: Milano, latitude: 45°28' N, longitude: 9°11' E, height: 120}
  - {name: Torino, latitude: 45°04' N, longitude: 7°41' E, height: 240}
  - {name: Firenze, latitude: 43°46' N, longitude: 11°15' E, height: 50}
  - {name: Bari, latitude: 41°08' N, longitude: 16°52' E, height: 10}
  - {name: Napoli, latitude: 40°51' N, longitude: 14°15' E, height: 20}
  - {name: Cagliari, latitude: 39°13' N, longitude: 9°07' E, height: 10}
  - {name: Palermo, latitude: 38°07' N, longitude: 13°22' E, height: 10}
