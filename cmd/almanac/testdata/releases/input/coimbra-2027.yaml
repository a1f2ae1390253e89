year: 2027
site: {name: Coimbra, latitude: 40°12'26" N, longitude: 8°25'45" W, height: 99}
time: {clock: Europe/Lisbon}
feasts: [portugal]
sections: [title, imprint, contents, signs, year, eclipse_list, eclipses, explanation]
