# The meteor showers.
words:
  meteors:
    title: Sciami di meteore
    opening: Ogni anno, negli stessi giorni, la Terra attraversa le scie di polvere che alcune comete e alcuni asteroidi hanno lasciato lungo l’orbita. I granelli entrano nell’atmosfera su traiettorie parallele, sicché le meteore sembrano irradiarsi da un solo punto del cielo, il *radiante*, da cui lo sciame prende il nome.
    shower: Sciame
    active: Attività
    period: '{begins:short_day_month} – {ends:short_day_month}'
    maximum: Massimo
    radiant: Radiante
    right_ascension: Asc. retta
    declination: Decl.
    speed: Veloc.
    speed_unit: km/s
    zhr: ZHR
    note: Il *tasso orario zenitale*, ZHR, è il numero di meteore che un osservatore conterebbe in un’ora, con un cielo perfetto e il radiante allo zenit. I valori sono quelli dell’Organizzazione Internazionale delle Meteore per un anno ordinario dell’inizio del XXI~secolo. Il massimo può scostarsi dal previsto di qualche ora, o di giorni negli sciami più deboli; le piogge eccezionali non sono qui previste.
    site_title: Gli sciami {a|site.name}
    site: Le meteore si osservano a occhio nudo, e compaiono in ogni parte del cielo. Conviene allontanarsi dalle luci, lasciare agli occhi venti minuti per abituarsi al buio e guardare a mezza altezza, un po’ di lato al radiante. Più questo è alto, più meteore si vedono.
    best: Radiante più alto
    unseen: non si vede
    rate: Meteore all’ora
    illuminated: Fase (%)
    moonlight: Disturbo
    site_note: Si considerano le dodici ore prima e dopo il massimo, con il Sole almeno 12° sotto l’orizzonte e il radiante 5° sopra. Le meteore all’ora sono lo ZHR per il seno dell’altezza, senza contare la Luna né le luci. Il disturbo è la frazione illuminata della Luna per la parte di quel tempo in cui essa è levata; è lieve fino al 15%, forte dal 50%.

  moonlight: {slight: lieve o nullo, moderate: moderato, strong: forte}

  shower:
    qua: Quadrantidi
    ace: α-Centauridi
    lyr: Liridi
    eta: η-Aquaridi
    sda: δ-Aquaridi sud
    cap: α-Capricornidi
    per: Perseidi
    aur: Aurigidi
    dra: Draconidi
    ori: Orionidi
    sta: Tauridi sud
    nta: Tauridi nord
    leo: Leonidi
    pup: Puppidi-Velidi
    hyd: σ-Idridi
    gem: Geminidi
    urs: Ursidi

  ics:
    summary: {shower: 'Massimo delle {shower:shower}'}
    detail:
      shower: 'Tasso orario zenitale: {zhr}. {A|site.name} il radiante è più alto {alle|look:h m} del giorno {look:day}, a {altitude:deg}. Disturbo della Luna {moonlight:moonlight}.'
      shower_unseen: 'Tasso orario zenitale: {zhr}. Non si vede {a|site.name}.'
    category: {shower: Sciami di meteore}
