# The year 1848, reckoned as the Observatory of Coimbra reckoned it, to lay beside the volume it printed.
# `almanac init` writes a configuration that explains every key.

year: 1848
language: pt

site:
  name: Coimbra
  latitude: 40°12'26" N
  longitude: 8°25'45" W
  height: 99

time:
  clock: local-mean         # the mean time of the Observatory's meridian
  day: astronomical         # each day begins at noon

equinox: mean
notation: decimal-minutes
right_ascension: arc

conjunctions:               # the volume went down to faint stars, such as η Librae
  magnitude: 5.42           # no further than that one needs, so that page II holds them
  separation: 1.12
