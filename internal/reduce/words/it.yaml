# Italiano: the worksheets' phrases. words.go explains the form.
signs: {sin: sen, cos: cos, tan: tan, cot: cot, Ho: hv, Hc: hs}
phrases:
  # Bodies, clocks and units
  the Sun: il Sole
  the Moon: la Luna
  The Sun: Il Sole
  The Moon: La Luna
  of the Sun: del Sole
  of the Moon: della Luna
  of Polaris: della Polare
  "of {1}": "di {1}"
  local-mean: tempo medio locale
  sidereal: tempo siderale
  apparent: tempo solare vero
  ut: TU
  immersion: immersione
  emersion: emersione
  hour: ora
  day: giorno
  "{1}′ W": "{1}′ O"
  "{1} nmi": "{1} M"
  "{1} in {2}": "{1} in {2}"
  GHA: GHA

  # Titles
  "Sight of {1}": "Osservazione {of 1}"
  "Altitude of {1}": "Altezza {of 1}"
  "Azimuth of {1}": "Azimut {of 1}"
  "Fix from {1} sights": "Punto nave con {1} osservazioni"
  "Latitude by an altitude of {1}": "Latitudine con un’altezza {of 1}"
  "Latitude by two altitudes of {1}": "Latitudine con due altezze {of 1}"
  "Latitude by {1} and {2} on a plumb line": "Latitudine con {1} e {2} sullo stesso verticale"
  "Lunar distance of {1}, near limb": "Distanza lunare {of 1}, lembo vicino"
  "Lunar distance of {1}, far limb": "Distanza lunare {of 1}, lembo lontano"
  Culmination of the Moon's west limb: Culminazione del lembo occidentale della Luna
  Culmination of the Moon's east limb: Culminazione del lembo orientale della Luna
  Culmination of the Moon's centre: Culminazione del centro della Luna
  "{1}, against {2}": "{1}, a confronto con {2}"
  "Eclipse of {1}, contact {2}": "Eclissi {of 1}, contatto {2}"
  "Eclipse of {1}, {2}": "Eclissi {of 1}, {2}"
  "Occultation of {1}, {2}": "Occultazione {of 1}, {2}"
  "Delta T by {1}, {2}": "ΔT dall’osservazione {of 1}, {2}"
  "Passages of {1} over the prime vertical": "Passaggi {of 1} al primo verticale"
  Corresponding altitudes of the Sun: Altezze corrispondenti del Sole
  Declination of a wall: Declinazione di una parete
  Correction of a meridian line: Correzione di una linea meridiana
  Transit instrument: Strumento dei passaggi
  Transit instrument in the prime vertical: Strumento dei passaggi in primo verticale
  Altazimuth: Altazimutale
  Equatorial: Equatoriale
  Three levellings: Tre livellazioni
  Collimation by reversal: Collimazione per inversione
  Index error of the azimuths: Errore d’indice del cerchio orizzontale
  Zenith point by reversal: Zenit strumentale per inversione
  The value at a time: Il valore a un dato istante
  The time of a value: L’istante di un dato valore
  The greatest value: Il valore massimo
  The least value: Il valore minimo
  The numbers A and B: I numeri A e B
  A series of observations: Serie di osservazioni

  # Headings
  Result: Risultato
  Warning: Avvertenza
  warning: avvertenza
  "How far an error moves the {1}": "Effetto di un errore sul risultato ({1})"
  "Line {1} ({2})": "Riga {1} ({2})"
  "line {1} ({2})": "la riga {1} ({2})"
  At the last sight: All’istante dell’ultima osservazione
  Clearing the distance: Riduzione della distanza
  From the reckoning to the fix, by least squares: Dal punto stimato al punto nave, con i minimi quadrati
  Interpolation: Interpolazione
  Inverse interpolation: Interpolazione inversa
  The altitude: L’altezza
  The clock: L’orologio
  The correction, at 15″ to a second: La correzione, in ragione di 15″ al secondo
  The differences: Le differenze
  The equation of condition, in seconds for 1″: L’equazione di condizione, in secondi per 1″
  The error of the polar axis: L’errore dell’asse polare
  The errors of the axis: Gli errori dell’asse
  The errors of the declination axis: Gli errori dell’asse di declinazione
  The greatest elongation: La massima digressione
  The hour angle: L’angolo orario
  The instrument and the star: Lo strumento e la stella
  The latitude: La latitudine
  The line: La linea
  The longitude: La longitudine
  The observer, in radii of the Earth: L’osservatore, in raggi terrestri
  The readings: Le letture
  The reckoning, at the last sight: Il punto stimato, all’ultima osservazione
  The row: La riga della tavola
  The shadow: L’ombra
  The site: Il luogo
  The time: L’ora
  The transit, midway between the passages: La culminazione, a metà fra i due passaggi
  The triangle: Il triangolo di posizione
  The zenith distance: La distanza zenitale
  True noon by the clock: Il mezzogiorno vero all’orologio
  True noon in mean time: Il mezzogiorno vero in tempo medio
  Universal Time, by Bessel's formula: Il Tempo Universale, con la formula di Bessel
  Universal Time, from the almanac: Il Tempo Universale, dalle effemeridi

  # The site and the time
  latitude: latitudine
  latitude, as guessed: latitudine stimata
  longitude: longitudine
  longitude, as assumed: longitudine assunta
  longitude, as given: longitudine data
  longitude, as guessed: longitudine stimata
  longitude, if the clock is right: longitudine, se l’orologio è esatto
  another latitude that fits: altra latitudine possibile
  another longitude that fits: altra longitudine possibile
  height in metres: quota in metri
  pressure in hPa: pressione in hPa
  temperature in °C: temperatura in °C
  Delta T: ΔT
  Universal Time: Tempo Universale
  Universal Time of the meridian passage: Tempo Universale del passaggio al meridiano
  "Universal Time: T₀ + x": "Tempo Universale: T₀ + x"
  "Universal Time: τ and these two": "Tempo Universale: τ più questi due termini"
  local mean time: tempo medio locale
  "local mean time: {1}": "tempo medio locale: {1}"
  local mean time less Universal Time: tempo medio locale meno Tempo Universale
  the same at 15° an hour: lo stesso, in ragione di 15° all’ora
  sidereal time: tempo siderale
  "sidereal time: {1}": "tempo siderale: {1}"
  sidereal time at the local mean midnight before: tempo siderale alla mezzanotte media locale precedente
  the star's right ascension: l’ascensione retta della stella
  "time by the clock ({1})": "ora dell’orologio ({1})"
  "what it should read ({1})": "ora che dovrebbe segnare ({1})"
  its reading: ora che segna
  "its error: + is fast": "errore: + se è avanti"
  "the clock's error: + is fast": "errore dell’orologio: + se è avanti"
  the clock's error: errore dell’orologio
  clock's error: errore dell’orologio
  the clock's error by the star: errore dell’orologio secondo la stella
  the clock's reading: lettura dell’orologio
  the clock's gain in a day: marcia diurna dell’orologio
  for its error: correzione dell’errore
  for its gain since it was checked: correzione per la marcia dall’ultimo confronto
  the clock at the Moon: l’orologio al passaggio della Luna
  the clock at the star: l’orologio al passaggio della stella
  "the interval in sidereal time: × 1.00273791, less any gain": "intervallo siderale: × 1.00273791, tolta la marcia"
  the interval, less any gain of the clock: intervallo, tolta la marcia dell’orologio
  morning: al mattino
  afternoon: al pomeriggio
  half the interval, at 15° an hour: metà dell’intervallo, a 15° all’ora
  half of it × 1.00273791, at 15° an hour: la metà × 1.00273791, a 15° all’ora
  the Sun's declination at noon: declinazione del Sole a mezzogiorno
  its change in the whole interval: sua variazione nell’intero intervallo
  mean of the two times: media dei due istanti
  correction to the mean of the times: correzione alla media degli istanti
  what that formula leaves out: ciò che la formula trascura
  true noon: mezzogiorno vero
  true noon by the clock: mezzogiorno vero all’orologio
  "equation of time: true less mean": "equazione del tempo: vero meno medio"
  "{1}) seconds": "{1}) secondi"
  "{1} / n hours": "{1} / n ore"
  "{1}, in radians": "{1}, in radianti"
  "{1}; + is west": "{1}; + a ovest"
  due east: a est
  due west: a ovest

  # Altitudes, sights and fixes
  the instrument's reading: lettura dello strumento
  for its index error: correzione d’indice
  dip: depressione dell’orizzonte
  half, for the artificial horizon: la metà, per l’orizzonte artificiale
  refraction: rifrazione
  parallax: parallasse
  semidiameter: semidiametro
  semidiameter, augmented: semidiametro aumentato
  altitude of the centre: altezza del centro
  altitude, without refraction: altezza, senza rifrazione
  true altitude: altezza vera
  computed altitude: altezza stimata
  computed altitude, at the reckoning for that time: altezza stimata, nel punto stimato di quell’istante
  declination: declinazione
  declination, from the site: declinazione topocentrica
  the star's declination: declinazione della stella
  right ascension: ascensione retta
  "right ascension of {1}": "ascensione retta {of 1}"
  right ascension of the centre: ascensione retta del centro
  "right ascension of the meridian: θ in arc": "ascensione retta del meridiano: θ in arco"
  the Moon's right ascension: ascensione retta della Luna
  hour angle: angolo orario
  hour angle, from the site: angolo orario topocentrico
  Greenwich hour angle: angolo orario a Greenwich
  "local hour angle: GHA + longitude east": "angolo orario locale: quello a Greenwich + longitudine est"
  the change of the hour angle: variazione dell’angolo orario
  azimuth: azimut
  azimuth, from north through east: azimut, da nord verso est
  intercept: differenza d’altezza
  "intercept: + is towards the body": "differenza d’altezza: + verso l’astro"
  M ± N, whichever is nearer the guess: M ± N, il più vicino alla stima
  horizontal parallax at the site: parallasse orizzontale del luogo
  angle of the vertical: angolo della verticale
  "Couto's first step: φ − v": "primo passo di Couto: φ − v"
  "second: {1}": "secondo: {1}"
  "third: h₁ + p, where {1}": "terzo: h₁ + p, dove {1}"
  the same with v left out, as on a sphere: lo stesso senza v, come su una sfera
  the difference, which is Couto's correction: la differenza, cioè la correzione di Couto
  "v's part in the parallax of H: {1}": "parte di v nella parallasse di H: {1}"
  Couto's correction to the hour angle: correzione di Couto all’angolo orario
  course to the next sight: rotta fino all’osservazione successiva
  run to the next sight: cammino fino all’osservazione successiva
  residual at the fix: residuo nel punto nave
  "residual at the fix: a bad sight, left out": "residuo nel punto nave: osservazione scartata"
  northwards: verso nord
  eastwards: verso est
  widest angle between two lines: massimo angolo fra due rette
  "the 95% ellipse: half its length": "ellisse al 95%: semiasse maggiore"
  half its width: semiasse minore
  the bearing of its length: azimut dell’asse maggiore
  reckoning: punto stimato
  body: astro
  The lines are carried to the last sight, and their arrows point towards the bodies. A broken line is a bad sight. The shaded ellipse holds the ship 95 times in 100, and the dotted line is her track.: Le rette d’altezza sono trasportate all’istante dell’ultima osservazione e le frecce indicano gli astri. Una retta tratteggiata è un’osservazione scartata. L’ellisse ombreggiata contiene la nave 95 volte su 100; la linea punteggiata è il suo percorso.

  # Distances, culminations and contacts
  "apparent altitude of the centre, {1}": "altezza apparente del centro, {1}"
  computed: calcolata
  as measured: misurata
  parallax, to where the vertical meets the Earth's axis: parallasse, fin dove la verticale incontra l’asse terrestre
  semidiameter in the almanac: semidiametro delle effemeridi
  augmentation: aumento
  flattening by refraction, along the distance: contrazione per rifrazione, lungo la distanza
  apparent semidiameter: semidiametro apparente
  the sextant's reading: lettura del sestante
  less s₁, for the far limb: meno s₁, per il lembo lontano
  plus s₁, for the near limb: più s₁, per il lembo vicino
  plus s₂: più s₂
  apparent distance of the centres: distanza apparente dei centri
  "the arc whose cosine is {1}": "l’arco il cui coseno è {1}"
  "for the Earth's figure: along the axis to the centre": "per la figura della Terra: lungo l’asse fino al centro"
  cleared distance: distanza vera
  the whole hour before: l’ora intera precedente
  "{1} then": "{1} a quell’ora"
  the distance: la distanza
  the right ascension: l’ascensione retta
  "hours since: {1}": "ore trascorse: {1}"
  "from the centre to the limb: s / cos h": "dal centro al lembo: s / cos h"
  "from the limb to the centre: s / cos δ": "dal lembo al centro: s / cos δ"
  the same event: lo stesso fenomeno
  uncertainty of the almanac's time: incertezza dell’istante delle effemeridi
  distance from the Earth's axis: distanza dall’asse terrestre
  distance from the equator: distanza dall’equatore
  hour angle of the shadow's axis at the time t: angolo orario dell’asse dell’ombra all’istante t
  its declination: sua declinazione
  a Universal Time near the event: un Tempo Universale vicino al fenomeno
  the axis, east of the Earth's centre: l’asse, a est del centro della Terra
  and north of it: e a nord di esso
  "hourly change of {1}": "variazione oraria di {1}"
  radius at the Earth's centre: raggio al centro della Terra
  "radius at the observer: {1}": "raggio all’osservatore: {1}"
  tangent of the cone's angle: tangente dell’angolo del cono
  "{1}; obtuse once the axis has passed": "{1}; ottuso dopo il passaggio dell’asse"
  "along the Moon's path: {1}": "lungo il percorso della Luna: {1}"
  "north of it: {1}": "a nord di esso: {1}"
  "in the Moon's radius: {1}": "nel raggio della Luna: {1}"
  Delta T, less that taken above: ΔT, meno quello assunto sopra
  Delta T, by least squares: ΔT, con i minimi quadrati
  the Moon, north of its path: scarto della Luna a nord del suo percorso
  correction to the Moon's radius: correzione al raggio della Luna

  # Bearings, walls and meridian lines
  azimuth of the mark: azimut della mira
  the angle from the body to the mark: angolo dall’astro alla mira
  the pin's length: lunghezza dello stilo
  the shadow's tip, to the right: punta dell’ombra, verso destra
  the shadow's tip, below: punta dell’ombra, verso il basso
  "the way the wall faces: Z − b": "azimut verso cui guarda la parete: Z − b"
  declination of the wall: declinazione della parete
  "declination of the wall: + is west": "declinazione della parete: + a ovest"
  the time by which it is early, at 15° an hour: il suo anticipo, a 15° all’ora
  the point's distance: distanza del punto
  the gnomon's height: altezza dello gnomone
  move of the point: spostamento del punto
  "move of the point: + is east": "spostamento del punto: + a est"
  "the summer solstice's mark: {1}": "segno del solstizio d’estate: {1}"
  "the winter solstice's mark: {1}": "segno del solstizio d’inverno: {1}"

  # Instruments
  error of azimuth: errore di azimut
  error of collimation: errore di collimazione
  error of level: errore d’inclinazione
  index error: errore d’indice
  "index error: + reads too much": "errore d’indice: + se legge in eccesso"
  "180° less the declination, below the pole": "180° meno la declinazione, sotto il polo"
  the reading: la lettura
  the level: la livella
  the sum: la somma
  its size: sua ampiezza
  its hour angle: suo angolo orario
  the reading from the instrument's pole, less its index error: lettura dal polo dello strumento, tolto l’errore d’indice
  the reading round that pole, less its index error: lettura attorno a quel polo, tolto l’errore d’indice
  correction: correzione
  correction to the azimuth: correzione all’azimut
  correction to the hour angle: correzione all’angolo orario
  corrected azimuth: azimut corretto
  corrected declination: declinazione corretta
  corrected hour angle: angolo orario corretto
  corrected reading: lettura corretta
  corrected zenith distance: distanza zenitale corretta
  zenith distance: distanza zenitale
  zenith point: zenit strumentale
  "zenith point: what the circle reads there": "zenit strumentale: lettura del cerchio allo zenit"
  the telescope's axis, out of square with the upright one: difetto di perpendicolarità fra i due assi
  tilt of the upright axis: errore di verticalità dell’asse principale
  the reading at which that lowers the left end most: lettura alla quale abbassa di più il perno sinistro

  # Interpolation
  value: valore
  the row's value: valore tabulato
  the first body's value less the second's: valore del primo astro meno quello del secondo
  its number A, in ′ an hour: il suo numero A, in ′ all’ora
  "its number A, in ′ per {1}": "il suo numero A, in ′ per {1}"
  its number B: il suo numero B
  "{1}s since the row": "tempo trascorso (unità: {1})"
  "{1}s between the rows": "passo della tavola (unità: {1})"
  "first trial, in {1}s: g / A": "primo tentativo (unità: {1}): g / A"
  "{1}, repeated until it settles": "{1}, ripetuto finché converge"
  time since the row: tempo trascorso dalla riga
  times x: per x
  added to v₀: sommato a v₀
  the target: il valore cercato
  the next value less the row's: il valore successivo meno quello della riga
  the mean second difference: media delle differenze seconde

  # A series
  line: riga
  observation: osservazione
  residual: residuo
  outlier: scartata
  observations used: osservazioni usate
  outliers left out: osservazioni scartate
  "mean of {1}": "{1} (media)"
  mean Universal Time: Tempo Universale medio
  scatter of one observation (standard deviation): dispersione di un’osservazione (deviazione standard)
  standard error of the mean: errore standard della media

  # Warnings
  "{1} UT fits the observation too: another observation must decide": "anche {1} TU soddisfa l’osservazione: per decidere ne occorre un’altra"
  "{1} fits the observation too: another observation must decide. To work that one, give it as the guess": "anche {1} soddisfa l’osservazione: per decidere ne occorre un’altra. Per svolgere questa soluzione, indicarla come stima"
  "{1} bears {2}°, so far from the meridian that its altitude tells the latitude poorly": "{1} ha azimut {2}°: così lontano dal meridiano, l’altezza dà male la latitudine"
  "{1} bears {2}°, so near the meridian that its altitude tells the time poorly": "{1} ha azimut {2}°: così vicino al meridiano, l’altezza dà male l’ora"
  "{1} bears {2}°, which is not the side that --side gives": "{1} ha azimut {2}°, che non è il lato indicato con --side"
  "{1} is a bad sight, {2} from the fix, and is left out": "{1} è un’osservazione errata, a {2} dal punto nave, ed è stata scartata"
  "either {1} or {2} is a bad sight, and the others cannot tell which; both are kept": "{1} o {2} è un’osservazione errata, ma le altre non dicono quale; si tengono entrambe"
  "{1} is only {2}° high at its passages; a star nearer the zenith gives a better latitude": "{1} passa a soli {2}° d’altezza; una stella più vicina allo zenit dà una latitudine migliore"
  "{1} is under 5° high, where the refraction is uncertain": "{1} è a meno di 5° d’altezza, dove la rifrazione è incerta"
  "{1} °C is very hot; if the thermometer is Fahrenheit's, give {2}": "{1} °C è una temperatura molto alta; se il termometro è in gradi Fahrenheit, indicare {2}"
  "it has that altitude at {1} too, local mean time; --side chooses": "l’astro ha quell’altezza anche in data {1}, tempo medio locale; scegliere con --side"
  that limb of the Moon is dark; was it the other?: "quel lembo della Luna è oscuro: era forse l’altro?"
  "that sidereal time comes twice on that day, and the first is taken; the second is {1}, local mean time": "quell’ora siderale ricorre due volte nel giorno, e si prende la prima; la seconda è {1}, tempo medio locale"
  the Moon's A and B hold for 12 hours; take the next row: i numeri A e B della Luna valgono per 12 ore; prendere la riga successiva
  "the Sun is {1}° high, so {2} is hard to see": "il Sole è alto {1}°, ed è difficile vedere {2}"
  "the altitude given for {1} is {2}° from the computed one": "l’altezza {of 1} indicata differisce di {2}° da quella calcolata"
  "the clock is {1} from {2} time; if it keeps another, name that with --clock": "l’orologio differisce di {1} dall’ora che dovrebbe segnare ({2}); se ne segna un’altra, indicarla con --clock"
  the contact is nearly a graze, so the latitude and the hills of the Moon's limb weigh heavily: il contatto è quasi radente, per cui la latitudine e i rilievi del lembo lunare pesano molto
  "the distance changes by only {1}′ an hour; a body nearer the Moon's path gives a better longitude": "la distanza varia solo di {1}′ all’ora; un astro più vicino al percorso della Luna dà una longitudine migliore"
  "the edge of the Earth's shadow is blurred: pair each contact with its fellow on the way out": "il bordo dell’ombra terrestre è sfumato: abbinare ogni contatto al corrispondente in uscita"
  "the fix is {1} miles from the reckoning: check the clock and the signs of the position": "il punto nave dista {1} miglia da quello stimato: controllare l’orologio e i segni delle coordinate"
  "the intercept is {1} miles: check the body, the time and the assumed position": "la differenza d’altezza è di {1} miglia: controllare l’astro, l’ora e il punto assunto"
  "the latitude is {1}° from the guess: check the body, the time, and the guess's sign": "la latitudine differisce di {1}° da quella stimata: controllare l’astro, l’ora e il segno della stima"
  "the longitude is {1}° from the guess: check {2}, the time, and the guess's sign": "la longitudine differisce di {1}° da quella stimata: controllare {2}, l’ora e il segno della stima"
  the limb: il lembo
  the event: il fenomeno
  "the lines cross at only {1}°, so the fix is weak along them": "le rette si tagliano a soli {1}°, per cui il punto è incerto lungo di esse"
  "the shadow puts the Sun {1}° from its computed altitude: check the time, --clock, and that the pin is square": "l’ombra pone il Sole a {1}° dall’altezza calcolata: controllare l’ora, --clock e che lo stilo sia perpendicolare"
  "the sights disagree by {1}; another sight may show which is bad": "le osservazioni discordano di {1}; un’altra può mostrare quale è errata"
  the time is taken as local, so the line says nothing of the longitude; give --clock ut or a zone: l’ora è intesa come locale, per cui la retta non dice nulla della longitudine; indicare --clock ut o un fuso
  "the two circles also meet at {1}, {2}: a third sight must decide": "i due cerchi si tagliano anche in {1}, {2}: per decidere occorre una terza osservazione"
  "the value turns, and reaches the target again {1} after the row": "il valore inverte il corso e torna a quello cercato {1} dopo la riga"
  the timings are too much alike to give the errors of the Moon's path and radius, so their plain mean is taken: le osservazioni sono troppo simili per dare gli errori del percorso e del raggio della Luna; se ne prende la media semplice
  "the column {1} is not read": "la colonna {1} non viene letta"
  "the column {1} is not read; did you mean {2}?": "la colonna {1} non viene letta; forse {2}?"
