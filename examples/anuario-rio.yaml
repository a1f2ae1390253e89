# A yearbook for Brazil, over its four time zones.
# `almanac init` writes a configuration that explains every key.

year: 2027
language: pt-BR
template: yearbook
title: Anuário Astronômico

site:
  name: Rio de Janeiro
  article: o                # as in "do Rio de Janeiro"
  latitude: 22°53'45" S
  longitude: 43°13'27" W
  height: 33

time:
  clock: America/Sao_Paulo

feasts: [brazil]

# Each has its own pages, and its lines among the eclipses and occultations. It keeps the site's clock unless it names its own.
places:
  - {name: Brasília, latitude: 15°48' S, longitude: 47°53' W, height: 1170}
  - {name: São Paulo, latitude: 23°33' S, longitude: 46°38' W, height: 760}
  - {name: Porto Alegre, latitude: 30°02' S, longitude: 51°14' W, height: 10}
  - {name: Recife, latitude: 8°03' S, longitude: 34°53' W, height: 10, clock: America/Recife}
  - {name: Belém, latitude: 1°27' S, longitude: 48°30' W, height: 10, clock: America/Belem}
  - {name: Fernando de Noronha, latitude: 3°51' S, longitude: 32°25' W, height: 50, clock: America/Noronha}
  - {name: Manaus, latitude: 3°07' S, longitude: 60°01' W, height: 70, clock: America/Manaus}
  - {name: Rio Branco, latitude: 9°58' S, longitude: 67°49' W, height: 150, clock: America/Rio_Branco}
