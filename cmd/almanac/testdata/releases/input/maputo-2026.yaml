year: 2026
site: {name: Maputo, latitude: 25°58' S, longitude: 32°35' E, height: 60}
time: {clock: Africa/Maputo}
template: moonlight.yaml
title: Almanaque do Luar
preface: Este almanaque dá a Lua de cada dia, para quem sai de noite ao mar.
logo: logo.png
tides: {establishment: 4h30m}
