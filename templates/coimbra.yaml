# The full ephemeris, on the plan of Coimbra's. docs/templates.md explains the form.
format: 2
include: [pages/*.yaml]
paper: a4
order:
  - title
  - imprint
  - contents
  - preface
  - signs
  - year
  - year_chart
  - eclipse_list
  - eclipses
  - months
  - calendar
  - stars
  - star_transits
  - auxiliary_tables
  - sundials
  - tides
  - comet
  - explanation
  - errata
