year: 2027
site: {name: Coimbra, latitude: 40.2072, longitude: -8.4292}
places: [{name: Faro, latitude: 37.02, longitude: -7.93}]
tides: {establishment: 2h10m}
comet: {name: Trial, perihelion: 2027-06-01, perihelion_distance: 0.6, eccentricity: 0.97, inclination: 162, node: 59, argument: 112}
