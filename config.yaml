# The Ephemeris of Coimbra. `almanac build` turns this file into the year's book.
# Only the year and the site's latitude and longitude are required. Paths are relative to this file.

year: 2027                  # 1583 to 2649, Gregorian calendar
language: pt                # pt | pt-BR | it | path of a language file

site:
  name: Coimbra
  latitude: 40°12'26" N     # or 40.2072, 40,2072, 40 12 26 N, 40°12.43'N; south is negative
  longitude: 8°25'45" W     # east is positive; O is also west, and L is also east
  height: 99                # metres

time:
  clock: Europe/Lisbon      # an IANA zone | ut | local-mean | an offset such as +01:00
  day: civil                # civil | astronomical (0h is the noon of the civil day of the same date)
  delta_t: auto             # auto | TT less UT1, in seconds
  # With a fixed offset, summer time as decreed, both times read on the winter clock:
  # summer: [2027-03-28 01:00, 2027-10-31 01:00]

equinox: apparent           # apparent | mean (no nutation; aberration stays)
horizon: level              # level | sea (lowered by the dip at the site's height)
notation: decimal-minutes   # decimal-minutes (222°12,89′) | sexagesimal (222°12′53″)
right_ascension: hours      # hours | arc

template: coimbra           # coimbra (the full ephemeris) | firenze (the pocket one) | yearbook (a country's) | nautical | path of a template
paper: a4                   # a4 | a5 | b5 | letter | a size such as 170x240mm

feasts: [portugal]          # any of portugal, brazil, italy, roman and paths of your own lists

occultations:
  magnitude: 4.5            # of the faintest star whose occultations are listed

# conjunctions:
#   magnitude: 3            # of the faintest star whose conjunctions with the Moon and planets are listed
#   separation: 1           # a planet's greatest distance from the star, in degrees

# Each of these gets a row in the local circumstances of solar eclipses, and in the yearbook its own pages.
# A place keeps the site's clock unless it names its own.
places:
  - {name: Bragança, latitude: 41°48' N, longitude: 6°45' W, height: 690}
  - {name: Braga, latitude: 41°33' N, longitude: 8°26' W, height: 190}
  - {name: Porto, latitude: 41°09' N, longitude: 8°37' W, height: 90}
  - {name: Viseu, latitude: 40°39' N, longitude: 7°55' W, height: 480}
  - {name: Aveiro, latitude: 40°38' N, longitude: 8°39' W, height: 10}
  - {name: Castelo Branco, latitude: 39°49' N, longitude: 7°29' W, height: 390}
  - {name: Lisboa, latitude: 38°43' N, longitude: 9°08' W, height: 50}
  - {name: Évora, latitude: 38°34' N, longitude: 7°54' W, height: 290}
  - {name: Faro, latitude: 37°01' N, longitude: 7°56' W, height: 10}
  - {name: Funchal, latitude: 32°39' N, longitude: 16°55' W, height: 30}
  - {name: Ponta Delgada, latitude: 37°44' N, longitude: 25°40' W, height: 20, clock: Atlantic/Azores}

# More pages, if you give their data:
# sundial:
#   declination: 20           # degrees by which a wall is turned from facing the equator; west is positive
# tides:
#   establishment: 2h10m      # how long high water follows the Moon's transit at the port
# comet:                      # elements for the ecliptic and equinox of J2000.0
#   name: 1P/Halley
#   perihelion: 1986-02-09 11:01   # TT
#   perihelion_distance: 0.5871    # au
#   eccentricity: 0.9673
#   inclination: 162.24
#   node: 58.86
#   argument: 111.87          # of perihelion
# comets: []                  # for the yearbook: files from the MPC or JPL, as in [CometEls.txt]
# asteroids: [ceres, vesta]   # for the yearbook; by default, those that reach magnitude 10

# The publisher's own book:
# title: Efemérides Astronómicas
# publisher: Imprensa do Observatório
# preface: preface.txt        # or a .md file in Markdown, or the text itself
# articles:                   # in Markdown, with pictures, CSV tables and cited figures
#   - {file: cometa.md, after: eclipses}
# logo: logo.png              # PNG or JPEG
# font: {regular: Serif.otf, italic: Serif-Italic.otf, bold: Serif-Bold.otf}
# sections: [title, months]   # which of the template's sections, and in what order
# errata: report.json         # from `almanac proof --format json`, of the previous edition

# For the printer:
# imprint: {isbn: 978-0-306-40615-7, copyright: © 2026 Observatório, printing: 1}
# cover: {spine: 11mm}        # for `almanac build --cover cover.pdf`; also picture and back
# colour: false               # true adds a second ink, and keeps the colours of pictures
# press:
#   pdf_x: true               # PDF/X-1a; in colour PDF/X-4, which needs `profile: FILE.icc`
#   crop_marks: true
#   bleed: 3                  # millimetres
#   booklet: false            # true puts two pages on each side, to be folded and stapled
