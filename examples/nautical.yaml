# A nautical almanac. Its tables keep Universal Time and serve the whole world; the site is only that of the eclipses' notes.
# `almanac init` writes a configuration that explains every key.

year: 2027
language: pt
template: nautical
title: Almanaque Náutico

site:
  name: Lisboa
  latitude: 38°42'38" N
  longitude: 9°11'15" W

time:
  clock: ut

feasts: [portugal]
