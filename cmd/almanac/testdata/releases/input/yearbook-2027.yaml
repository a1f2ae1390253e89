year: 2027
language: pt-BR
template: yearbook
site: {name: Rio de Janeiro, latitude: -22.9, longitude: -43.22}
time: {clock: America/Sao_Paulo}
places: [{name: Manaus, latitude: -3.12, longitude: -60.02, clock: America/Manaus}]
sections: [title, imprint, contents, year, calendars, legal_time, analemma, planet_globes, meteors]
articles: [{file: note.md, after: contents}]
colour: true
imprint: {isbn: 978-0-306-40615-7, printing: 2}
