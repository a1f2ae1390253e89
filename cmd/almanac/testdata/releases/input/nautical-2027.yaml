year: 2027
language: it
template: nautical
site: {name: Genova, latitude: 44.41, longitude: 8.93}
time: {clock: Europe/Rome}
sections: [title, imprint, year, star_charts, polaris]
press: {pdf_x: true}
