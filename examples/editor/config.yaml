# An editor's own book: a preface, an article with a picture, a table and cited figures, an ISBN and a cover.
#   almanac build -c examples/editor/config.yaml --cover capa.pdf
year: 2027
language: pt
template: firenze
site: {name: Coimbra, latitude: 40.2075, longitude: -8.4265, height: 100}
time: {clock: Europe/Lisbon}

title: Almanaque do Céu
publisher: Imprensa do Observatório
preface: prefacio.md
articles:
  - {file: eclipse.md, after: visible_eclipses}

imprint:
  isbn: 978-0-306-40615-7     # a number that is commonly used in examples: put your own here
  copyright: © 2026 Imprensa do Observatório
cover:
  back: contracapa.md
  spine: 4mm
