# Português europeu: the worksheets' phrases. words.go explains the form.
signs: {sin: sen, cos: cos, tan: tg, cot: cotg, Ho: Av, Hc: Ae}
phrases:
  # Bodies, clocks and units
  the Sun: o Sol
  the Moon: a Lua
  The Sun: O Sol
  The Moon: A Lua
  of the Sun: do Sol
  of the Moon: da Lua
  of Polaris: da Polar
  "of {1}": "de {1}"
  local-mean: tempo médio local
  sidereal: tempo sideral
  apparent: tempo solar verdadeiro
  ut: TU
  immersion: imersão
  emersion: emersão
  hour: hora
  day: dia
  "{1}′ W": "{1}′ O"
  "{1} nmi": "{1} M"
  "{1} in {2}": "{1} em {2}"
  GHA: AHG

  # Titles
  "Sight of {1}": "Observação {of 1}"
  "Altitude of {1}": "Altura {of 1}"
  "Azimuth of {1}": "Azimute {of 1}"
  "Fix from {1} sights": "Ponto por {1} observações"
  "Latitude by an altitude of {1}": "Latitude por uma altura {of 1}"
  "Latitude by two altitudes of {1}": "Latitude por duas alturas {of 1}"
  "Latitude by {1} and {2} on a plumb line": "Latitude por {1} e {2} no mesmo vertical"
  "Lunar distance of {1}, near limb": "Distância lunar {of 1}, limbo próximo"
  "Lunar distance of {1}, far limb": "Distância lunar {of 1}, limbo afastado"
  Culmination of the Moon's west limb: Culminação do limbo ocidental da Lua
  Culmination of the Moon's east limb: Culminação do limbo oriental da Lua
  Culmination of the Moon's centre: Culminação do centro da Lua
  "{1}, against {2}": "{1}, em comparação com {2}"
  "Eclipse of {1}, contact {2}": "Eclipse {of 1}, contacto {2}"
  "Eclipse of {1}, {2}": "Eclipse {of 1}, {2}"
  "Occultation of {1}, {2}": "Ocultação {of 1}, {2}"
  "Delta T by {1}, {2}": "ΔT pela observação {of 1}, {2}"
  "Passages of {1} over the prime vertical": "Passagens {of 1} pelo primeiro vertical"
  Corresponding altitudes of the Sun: Alturas correspondentes do Sol
  Declination of a wall: Declinação de uma parede
  Correction of a meridian line: Correção de uma meridiana
  Transit instrument: Instrumento de passagens
  Transit instrument in the prime vertical: Instrumento de passagens no primeiro vertical
  Altazimuth: Altazimute
  Equatorial: Equatorial
  Three levellings: Três nivelamentos
  Collimation by reversal: Colimação por inversão
  Index error of the azimuths: Erro de índice dos azimutes
  Zenith point by reversal: Ponto zenital por inversão
  The value at a time: O valor num dado instante
  The time of a value: O instante de um dado valor
  The greatest value: O valor máximo
  The least value: O valor mínimo
  The numbers A and B: Os números A e B
  A series of observations: Série de observações

  # Headings
  Result: Resultado
  Warning: Aviso
  warning: aviso
  "How far an error moves the {1}": "Efeito de um erro no resultado ({1})"
  "Line {1} ({2})": "Linha {1} ({2})"
  "line {1} ({2})": "a linha {1} ({2})"
  At the last sight: À hora da última observação
  Clearing the distance: Redução da distância
  From the reckoning to the fix, by least squares: Do ponto estimado ao observado, por mínimos quadrados
  Interpolation: Interpolação
  Inverse interpolation: Interpolação inversa
  The altitude: A altura
  The clock: O relógio
  The correction, at 15″ to a second: A correção, a 15″ por segundo
  The differences: As diferenças
  The equation of condition, in seconds for 1″: A equação de condição, em segundos por 1″
  The error of the polar axis: O erro do eixo polar
  The errors of the axis: Os erros do eixo
  The errors of the declination axis: Os erros do eixo de declinação
  The greatest elongation: A máxima digressão
  The hour angle: O ângulo horário
  The instrument and the star: O instrumento e a estrela
  The latitude: A latitude
  The line: A linha
  The longitude: A longitude
  The observer, in radii of the Earth: O observador, em raios da Terra
  The readings: As leituras
  The reckoning, at the last sight: O ponto estimado, à hora da última observação
  The row: A linha da tábua
  The shadow: A sombra
  The site: O lugar
  The time: A hora
  The transit, midway between the passages: A culminação, a meio das duas passagens
  The triangle: O triângulo de posição
  The zenith distance: A distância zenital
  True noon by the clock: O meio-dia verdadeiro pelo relógio
  True noon in mean time: O meio-dia verdadeiro em tempo médio
  Universal Time, by Bessel's formula: O Tempo Universal, pela fórmula de Bessel
  Universal Time, from the almanac: O Tempo Universal, pelas efemérides

  # The site and the time
  latitude: latitude
  latitude, as guessed: latitude estimada
  longitude: longitude
  longitude, as assumed: longitude adotada
  longitude, as given: longitude dada
  longitude, as guessed: longitude estimada
  longitude, if the clock is right: longitude, se o relógio estiver certo
  another latitude that fits: outra latitude possível
  another longitude that fits: outra longitude possível
  height in metres: altitude em metros
  pressure in hPa: pressão em hPa
  temperature in °C: temperatura em °C
  Delta T: ΔT
  Universal Time: Tempo Universal
  Universal Time of the meridian passage: Tempo Universal da passagem meridiana
  "Universal Time: T₀ + x": "Tempo Universal: T₀ + x"
  "Universal Time: τ and these two": "Tempo Universal: τ mais estes dois termos"
  local mean time: tempo médio local
  "local mean time: {1}": "tempo médio local: {1}"
  local mean time less Universal Time: tempo médio local menos Tempo Universal
  the same at 15° an hour: o mesmo, a 15° por hora
  sidereal time: tempo sideral
  "sidereal time: {1}": "tempo sideral: {1}"
  sidereal time at the local mean midnight before: tempo sideral à meia-noite média local anterior
  the star's right ascension: a ascensão reta da estrela
  "time by the clock ({1})": "hora do relógio ({1})"
  "what it should read ({1})": "o que devia marcar ({1})"
  its reading: o que marca
  "its error: + is fast": "o seu erro: + é adiantado"
  "the clock's error: + is fast": "erro do relógio: + é adiantado"
  the clock's error: erro do relógio
  clock's error: erro do relógio
  the clock's error by the star: erro do relógio pela estrela
  the clock's reading: leitura do relógio
  the clock's gain in a day: marcha diária do relógio
  for its error: correção do erro
  for its gain since it was checked: correção da marcha desde a comparação
  the clock at the Moon: o relógio à passagem da Lua
  the clock at the star: o relógio à passagem da estrela
  "the interval in sidereal time: × 1.00273791, less any gain": "intervalo sideral: × 1.00273791, descontada a marcha"
  the interval, less any gain of the clock: intervalo, descontada a marcha do relógio
  morning: de manhã
  afternoon: de tarde
  half the interval, at 15° an hour: metade do intervalo, a 15° por hora
  half of it × 1.00273791, at 15° an hour: metade × 1.00273791, a 15° por hora
  the Sun's declination at noon: declinação do Sol ao meio-dia
  its change in the whole interval: a sua variação em todo o intervalo
  mean of the two times: média das duas horas
  correction to the mean of the times: correção à média das horas
  what that formula leaves out: o que a fórmula despreza
  true noon: meio-dia verdadeiro
  true noon by the clock: meio-dia verdadeiro pelo relógio
  "equation of time: true less mean": "equação do tempo: verdadeiro menos médio"
  "{1}) seconds": "{1}) segundos"
  "{1} / n hours": "{1} / n horas"
  "{1}, in radians": "{1}, em radianos"
  "{1}; + is west": "{1}; + é oeste"
  due east: a leste
  due west: a oeste

  # Altitudes, sights and fixes
  the instrument's reading: leitura do instrumento
  for its index error: correção do erro de índice
  dip: depressão do horizonte
  half, for the artificial horizon: metade, por ser horizonte artificial
  refraction: refração
  parallax: paralaxe
  semidiameter: semidiâmetro
  semidiameter, augmented: semidiâmetro aumentado
  altitude of the centre: altura do centro
  altitude, without refraction: altura, sem refração
  true altitude: altura verdadeira
  computed altitude: altura estimada
  computed altitude, at the reckoning for that time: altura estimada, no ponto estimado dessa hora
  declination: declinação
  declination, from the site: declinação topocêntrica
  the star's declination: declinação da estrela
  right ascension: ascensão reta
  "right ascension of {1}": "ascensão reta {of 1}"
  right ascension of the centre: ascensão reta do centro
  "right ascension of the meridian: θ in arc": "ascensão reta do meridiano: θ em arco"
  the Moon's right ascension: ascensão reta da Lua
  hour angle: ângulo horário
  hour angle, from the site: ângulo horário topocêntrico
  Greenwich hour angle: ângulo horário em Greenwich
  "local hour angle: GHA + longitude east": "ângulo horário local: AHG + longitude leste"
  the change of the hour angle: variação do ângulo horário
  azimuth: azimute
  azimuth, from north through east: azimute, de norte para leste
  intercept: diferença de alturas
  "intercept: + is towards the body": "diferença de alturas: + é para o astro"
  M ± N, whichever is nearer the guess: M ± N, o mais próximo da estima
  horizontal parallax at the site: paralaxe horizontal do lugar
  angle of the vertical: ângulo da vertical
  "Couto's first step: φ − v": "primeiro passo de Couto: φ − v"
  "second: {1}": "segundo: {1}"
  "third: h₁ + p, where {1}": "terceiro: h₁ + p, sendo {1}"
  the same with v left out, as on a sphere: o mesmo sem v, como numa esfera
  the difference, which is Couto's correction: a diferença, que é a correção de Couto
  "v's part in the parallax of H: {1}": "parte de v na paralaxe de H: {1}"
  Couto's correction to the hour angle: correção de Couto ao ângulo horário
  course to the next sight: rumo até à observação seguinte
  run to the next sight: distância navegada até à observação seguinte
  residual at the fix: resíduo no ponto observado
  "residual at the fix: a bad sight, left out": "resíduo no ponto observado: observação rejeitada"
  northwards: para norte
  eastwards: para leste
  widest angle between two lines: maior ângulo entre duas retas
  "the 95% ellipse: half its length": "elipse de 95%: semieixo maior"
  half its width: semieixo menor
  the bearing of its length: azimute do eixo maior
  reckoning: ponto estimado
  body: astro
  The lines are carried to the last sight, and their arrows point towards the bodies. A broken line is a bad sight. The shaded ellipse holds the ship 95 times in 100, and the dotted line is her track.: As retas de altura estão transportadas para a hora da última observação, e as setas apontam para os astros. Uma reta tracejada é uma observação rejeitada. A elipse sombreada contém o navio 95 vezes em 100, e a linha pontilhada é a sua derrota.

  # Distances, culminations and contacts
  "apparent altitude of the centre, {1}": "altura aparente do centro, {1}"
  computed: calculada
  as measured: medida
  parallax, to where the vertical meets the Earth's axis: paralaxe, até onde a vertical corta o eixo da Terra
  semidiameter in the almanac: semidiâmetro das efemérides
  augmentation: aumento
  flattening by refraction, along the distance: contração pela refração, na direção da distância
  apparent semidiameter: semidiâmetro aparente
  the sextant's reading: leitura do sextante
  less s₁, for the far limb: menos s₁, por ser o limbo afastado
  plus s₁, for the near limb: mais s₁, por ser o limbo próximo
  plus s₂: mais s₂
  apparent distance of the centres: distância aparente dos centros
  "the arc whose cosine is {1}": "o arco cujo cosseno é {1}"
  "for the Earth's figure: along the axis to the centre": "pela figura da Terra: ao longo do eixo até ao centro"
  cleared distance: distância verdadeira
  the whole hour before: a hora inteira anterior
  "{1} then": "{1} a essa hora"
  the distance: a distância
  the right ascension: a ascensão reta
  "hours since: {1}": "horas decorridas: {1}"
  "from the centre to the limb: s / cos h": "do centro ao limbo: s / cos h"
  "from the limb to the centre: s / cos δ": "do limbo ao centro: s / cos δ"
  the same event: o mesmo fenómeno
  uncertainty of the almanac's time: incerteza da hora das efemérides
  distance from the Earth's axis: distância ao eixo da Terra
  distance from the equator: distância ao equador
  hour angle of the shadow's axis at the time t: ângulo horário do eixo da sombra à hora t
  its declination: a sua declinação
  a Universal Time near the event: um Tempo Universal próximo do fenómeno
  the axis, east of the Earth's centre: o eixo, a leste do centro da Terra
  and north of it: e a norte dele
  "hourly change of {1}": "variação horária de {1}"
  radius at the Earth's centre: raio no centro da Terra
  "radius at the observer: {1}": "raio no observador: {1}"
  tangent of the cone's angle: tangente do ângulo do cone
  "{1}; obtuse once the axis has passed": "{1}; obtuso depois de passar o eixo"
  "along the Moon's path: {1}": "ao longo da trajetória da Lua: {1}"
  "north of it: {1}": "para norte dela: {1}"
  "in the Moon's radius: {1}": "no raio da Lua: {1}"
  Delta T, less that taken above: ΔT, menos o adotado acima
  Delta T, by least squares: ΔT, por mínimos quadrados
  the Moon, north of its path: desvio da Lua para norte da trajetória
  correction to the Moon's radius: correção ao raio da Lua

  # Bearings, walls and meridian lines
  azimuth of the mark: azimute da mira
  the angle from the body to the mark: ângulo do astro à mira
  the pin's length: comprimento da haste
  the shadow's tip, to the right: ponta da sombra, para a direita
  the shadow's tip, below: ponta da sombra, para baixo
  "the way the wall faces: Z − b": "azimute para onde olha a parede: Z − b"
  declination of the wall: declinação da parede
  "declination of the wall: + is west": "declinação da parede: + é oeste"
  the time by which it is early, at 15° an hour: o seu avanço, a 15° por hora
  the point's distance: distância do ponto
  the gnomon's height: altura do gnómon
  move of the point: deslocação do ponto
  "move of the point: + is east": "deslocação do ponto: + é leste"
  "the summer solstice's mark: {1}": "marca do solstício de verão: {1}"
  "the winter solstice's mark: {1}": "marca do solstício de inverno: {1}"

  # Instruments
  error of azimuth: erro de azimute
  error of collimation: erro de colimação
  error of level: erro de inclinação
  index error: erro de índice
  "index error: + reads too much": "erro de índice: + lê a mais"
  "180° less the declination, below the pole": "180° menos a declinação, abaixo do polo"
  the reading: a leitura
  the level: o nível
  the sum: a soma
  its size: a sua grandeza
  its hour angle: o seu ângulo horário
  the reading from the instrument's pole, less its index error: leitura desde o polo do instrumento, sem o erro de índice
  the reading round that pole, less its index error: leitura em torno desse polo, sem o erro de índice
  correction: correção
  correction to the azimuth: correção ao azimute
  correction to the hour angle: correção ao ângulo horário
  corrected azimuth: azimute corrigido
  corrected declination: declinação corrigida
  corrected hour angle: ângulo horário corrigido
  corrected reading: leitura corrigida
  corrected zenith distance: distância zenital corrigida
  zenith distance: distância zenital
  zenith point: ponto zenital
  "zenith point: what the circle reads there": "ponto zenital: o que o círculo aí marca"
  the telescope's axis, out of square with the upright one: falta de esquadria entre o eixo da luneta e o vertical
  tilt of the upright axis: inclinação do eixo vertical
  the reading at which that lowers the left end most: leitura em que ela mais baixa o munhão esquerdo

  # Interpolation
  value: valor
  the row's value: valor tabelado
  the first body's value less the second's: valor do primeiro astro menos o do segundo
  its number A, in ′ an hour: o seu número A, em ′ por hora
  "its number A, in ′ per {1}": "o seu número A, em ′ por {1}"
  its number B: o seu número B
  "{1}s since the row": "{1}s desde a linha"
  "{1}s between the rows": "{1}s entre as linhas"
  "first trial, in {1}s: g / A": "primeira tentativa, em {1}s: g / A"
  "{1}, repeated until it settles": "{1}, repetido até convergir"
  time since the row: tempo decorrido desde a linha
  times x: vezes x
  added to v₀: somado a v₀
  the target: o valor procurado
  the next value less the row's: o valor seguinte menos o da linha
  the mean second difference: média das segundas diferenças

  # A series
  line: linha
  observation: observação
  residual: resíduo
  outlier: rejeitada
  observations used: observações usadas
  outliers left out: observações rejeitadas
  "mean of {1}": "{1} (média)"
  mean Universal Time: Tempo Universal médio
  scatter of one observation (standard deviation): dispersão de uma observação (desvio-padrão)
  standard error of the mean: erro-padrão da média

  # Warnings
  "{1} UT fits the observation too: another observation must decide": "{1} TU também satisfaz a observação: só outra pode decidir"
  "{1} fits the observation too: another observation must decide. To work that one, give it as the guess": "{1} também satisfaz a observação: só outra pode decidir. Para calcular essa solução, indique-a como estima"
  "{1} bears {2}°, so far from the meridian that its altitude tells the latitude poorly": "{1} está no azimute {2}°, tão longe do meridiano que a altura dá mal a latitude"
  "{1} bears {2}°, so near the meridian that its altitude tells the time poorly": "{1} está no azimute {2}°, tão perto do meridiano que a altura dá mal a hora"
  "{1} bears {2}°, which is not the side that --side gives": "{1} está no azimute {2}°, que não é o lado indicado em --side"
  "{1} is a bad sight, {2} from the fix, and is left out": "{1} é uma má observação, a {2} do ponto, e foi rejeitada"
  "either {1} or {2} is a bad sight, and the others cannot tell which; both are kept": "ou {1} ou {2} é uma má observação, e as outras não mostram qual; ficam ambas"
  "{1} is only {2}° high at its passages; a star nearer the zenith gives a better latitude": "{1} passa a apenas {2}° de altura; uma estrela mais perto do zénite dá melhor latitude"
  "{1} is under 5° high, where the refraction is uncertain": "{1} está a menos de 5° de altura, onde a refração é incerta"
  "{1} °C is very hot; if the thermometer is Fahrenheit's, give {2}": "{1} °C é muito calor; se o termómetro é Fahrenheit, indique {2}"
  "it has that altitude at {1} too, local mean time; --side chooses": "o astro também tem essa altura em {1}, tempo médio local; escolha com --side"
  that limb of the Moon is dark; was it the other?: esse limbo da Lua está escuro; não seria o outro?
  "that sidereal time comes twice on that day, and the first is taken; the second is {1}, local mean time": "essa hora sideral ocorre duas vezes nesse dia, e toma-se a primeira; a segunda é {1}, tempo médio local"
  the Moon's A and B hold for 12 hours; take the next row: os números A e B da Lua valem por 12 horas; tome a linha seguinte
  "the Sun is {1}° high, so {2} is hard to see": "o Sol está a {1}° de altura, pelo que é difícil ver {2}"
  "the altitude given for {1} is {2}° from the computed one": "a altura {of 1} que foi dada difere {2}° da calculada"
  "the clock is {1} from {2} time; if it keeps another, name that with --clock": "o relógio difere {1} da hora que devia marcar ({2}); se marca outra, indique-a com --clock"
  the contact is nearly a graze, so the latitude and the hills of the Moon's limb weigh heavily: o contacto é quase rasante, pelo que a latitude e o relevo do limbo da Lua pesam muito
  "the distance changes by only {1}′ an hour; a body nearer the Moon's path gives a better longitude": "a distância varia só {1}′ por hora; um astro mais perto da trajetória da Lua dá melhor longitude"
  "the edge of the Earth's shadow is blurred: pair each contact with its fellow on the way out": "a orla da sombra da Terra é difusa: combine cada contacto com o correspondente da saída"
  "the fix is {1} miles from the reckoning: check the clock and the signs of the position": "o ponto fica a {1} milhas do estimado: verifique o relógio e os sinais das coordenadas"
  "the intercept is {1} miles: check the body, the time and the assumed position": "a diferença de alturas é de {1} milhas: verifique o astro, a hora e a posição adotada"
  "the latitude is {1}° from the guess: check the body, the time, and the guess's sign": "a latitude difere {1}° da estimada: verifique o astro, a hora e o sinal da estima"
  "the longitude is {1}° from the guess: check {2}, the time, and the guess's sign": "a longitude difere {1}° da estimada: verifique {2}, a hora e o sinal da estima"
  the limb: o limbo
  the event: o fenómeno
  "the lines cross at only {1}°, so the fix is weak along them": "as retas cruzam-se a apenas {1}°, pelo que o ponto é incerto ao longo delas"
  "the shadow puts the Sun {1}° from its computed altitude: check the time, --clock, and that the pin is square": "a sombra põe o Sol a {1}° da altura calculada: verifique a hora, --clock e a esquadria da haste"
  "the sights disagree by {1}; another sight may show which is bad": "as observações discordam em {1}; mais uma pode mostrar qual é a má"
  the time is taken as local, so the line says nothing of the longitude; give --clock ut or a zone: a hora é tomada como local, pelo que a reta nada diz da longitude; indique --clock ut ou um fuso
  "the two circles also meet at {1}, {2}: a third sight must decide": "os dois círculos também se cortam em {1}, {2}: só uma terceira observação pode decidir"
  "the value turns, and reaches the target again {1} after the row": "o valor inverte o sentido, e volta ao procurado {1} depois da linha"
  the timings are too much alike to give the errors of the Moon's path and radius, so their plain mean is taken: as observações são demasiado parecidas para dar os erros da trajetória e do raio da Lua; toma-se a média simples
  "the column {1} is not read": "a coluna {1} não é lida"
  "the column {1} is not read; did you mean {2}?": "a coluna {1} não é lida; seria {2}?"
