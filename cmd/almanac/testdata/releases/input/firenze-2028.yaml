year: 2028
language: it
template: firenze
notation: sexagesimal
site: {name: Firenze, latitude: 43°46'23" N, longitude: 11°15'22" E, height: 50}
time: {clock: Europe/Rome}
sections: [title, imprint, contents, year, year_chart, pocket_months, sundials, pocket_explanation]
