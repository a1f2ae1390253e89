# The charts of the sky: each month's, the finders, the elongations and the analemma.
words:
  sky:
    title: Il cielo {di|site.name}
    instant: '**{Il|ut:day_month} {alle|ut:h m}**{sky:sky_light}.'
    holds: '{@sky.instant} Le stelle hanno la stessa posizione in queste notti:'
    never_dark: '{@sky.instant} In questo luogo non fa mai buio quando le stelle sono in questa posizione.'
    also: '{ut:short_day_month} | {ut:h m}'
    binoculars: '**Da cercare col binocolo**, con la magnitudine fra parentesi:'
    object: '**{object}**, {kind:sky_object} {constellation:in_constellation} ({magnitude:n.1})'
    large_cloud: Grande Nube
    small_cloud: Piccola Nube
    use: Si tenga la carta con in basso il punto dell’orizzonte verso cui si guarda. Il centro è lo zenit, il bordo l’orizzonte; la proiezione, stereografica, allarga le figure più basse. Le stelle tornano nella stessa posizione quattro minuti prima ogni notte, ma la Luna e i pianeti valgono solo per la data della carta.
    at_pole: Al polo il bordo indica i meridiani; E e O sono quelli di 90°.
    key:
      magnitudes: Magnitudini
      planet: pianeta
      zenith: zenit
      ecliptic: eclittica
      equator: equatore
      figure: costellazione
      milky_way: Via Lattea
    point: {north: 'N', north_east: NE, east: E, south_east: SE, south: S, south_west: SO, west: O, north_west: 'NO'}
    meridian: {'0': 0°, 45e: 45°~E, 90e: E, 135e: 135°~E, '180': 180°, 135w: 135°~O, 90w: O, 45w: 45°~O}
  sky_light:
    night: ''
    twilight: ; è l’ora più buia, ma dura il crepuscolo
    day: ; il Sole non tramonta, e la sua luce nasconde le stelle
  sky_object:
    open_cluster: ammasso aperto
    globular_cluster: ammasso globulare
    nebula: nebulosa
    galaxy: galassia
    star_cloud: nube stellare

  date:
    track_month: '{Month:short}~{year}'

  finders:
    title: I pianeti fra le stelle
    loops: I cappi dell’opposizione
    distant: Dove cercare Urano e Nettuno
    caption: '**{Body}**, {dal|first:day_month_year} {al|last:day_month_year}. Opposizione {il|opposition:day_month_year}, {constellation:in_constellation}, con magnitudine {magnitude:+n.1}.'
    note: I cerchietti segnano la posizione del pianeta il primo di ogni mese. Intorno all’opposizione la Terra lo sorpassa, e lo si vede retrocedere verso ovest. Le carte hanno il {finder_top|site.latitude_side}, come il cielo a occhio nudo o nel binocolo; le coordinate sono riferite all’equinozio dell’anno. Le linee punteggiate dividono le costellazioni, quella tratteggiata è l’eclittica. Se il campo è stretto, la carta più piccola mostra dove si trova.

  elongations:
    title: Le elongazioni dei pianeti
    east: '**A est del Sole**: visibili la sera'
    west: '**A ovest del Sole**: visibili al mattino'
    note: Ogni curva dà, nel corso dell’anno, la differenza fra la longitudine di un pianeta e quella del Sole; le linee sottili sono quelle di cinque stelle dello zodiaco. Nella fascia centrale, a meno di 15° dal Sole, gli astri si perdono quasi sempre nella sua luce. Una curva che passa per il centro indica una congiunzione col Sole; se esce da un lato e rientra dall’altro, un’opposizione. Dove due curve si incrociano, i due astri hanno la stessa longitudine e appaiono vicini. L’altezza a cui si vedono dipende anche dalla latitudine e dalla stagione.

  analemma:
    title: L’analemma
    altitude: Altezza in meridiano
    ahead: '*Sole in anticipo, a ovest*'
    behind: '*Sole in ritardo, a est*'
    note: Segnando ogni giorno la posizione del Sole al mezzogiorno medio, si ottiene questa figura a otto. Ogni punto è un giorno. Il Sole sale e scende con la declinazione, perché l’asse terrestre è inclinato; anticipa e ritarda secondo l’equazione del tempo, che nasce da quell’inclinazione e dalla forma ellittica dell’orbita. Il disegno ha il {finder_top|site.latitude_side}, ed è allargato, perché in cielo quattro minuti valgono circa un grado. La scala di destra dà l’altezza del Sole al passaggio sul meridiano {di|site.name}, senza la rifrazione.

grammar:
  forms:
    finder_top: {south: sud in alto e l’est a destra, other: nord in alto e l’est a sinistra}
