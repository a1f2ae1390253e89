year: 2019
template: yearbook
site: {name: Tromsø, latitude: 69.65, longitude: 18.96}
time: {clock: Europe/Oslo}
feasts: [roman]
places:
  - {name: Longyearbyen, latitude: 78.22, longitude: 15.63, clock: Arctic/Longyearbyen}
  - {name: South Pole, latitude: -90, longitude: 0, height: 2835, clock: Antarctica/South_Pole}
  - {name: Kiritimati, latitude: 1.87, longitude: -157.43, clock: Pacific/Kiritimati}
  - {name: Apia, latitude: -13.83, longitude: -171.75, clock: Pacific/Apia}
