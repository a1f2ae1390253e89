# The yearbook of a whole country, as national observatories publish it today. docs/templates.md explains the form.
format: 2
include: [pages/*.yaml, yearbook/*.yaml]
paper: 170x240mm
order:
  # The front, with the year's highlights.
  - title
  - imprint
  - contents
  - preface
  - highlights
  - year_chart

  # Time and calendars.
  - year
  - calendars
  - julian_dates

  # The months: the sky, the diary, the discs and Jupiter's satellites.
  - yearbook_months

  # The places, each in its own clock.
  - legal_time
  - places

  # The Sun.
  - sun_ephemeris
  - analemma

  # The Moon.
  - lunations
  - moon_ephemeris

  # The planets.
  - elongations
  - planet_ephemerides
  - planet_globes
  - finders

  # Eclipses and occultations.
  - eclipse_list
  - eclipses
  - occultations

  # Comets and asteroids.
  - asteroids
  - comets

  # Meteors.
  - meteors

  # Reference, and the explanation.
  - solar_system
  - constants
  - constellations
  - bright_stars
  - messier
  - glossary
  - yearbook_explanation
  - signs

  - errata
