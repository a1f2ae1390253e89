# The pocket edition's own pages.
words:
  pocket:
    title: I mesi
    longitude: Longit.
    declination: Declin.
    rises: Sorge
    noon: Mezzodì
    culminates: Culm.
    sets: Tram.
    phases: Fasi della Luna
    planets: Pianeti al giorno 15
    planet: '{body:sign} {body}'
    phenomenon: '{ut:d h} {group:pocket_phenomenon}'
    explanation_title: Spiegazione
    explanation: |-
      # Le ore
      Le ore vanno da 0 a 24 e sono espresse nel tempo indicato a piè di pagina; il corsivo segnala l’ora legale o un altro cambio d’ora. {edition.day:explained_day} I valori dati per le 0^{h} e i passaggi delle stelle sono sempre in TU{offset}. I dati valgono per la località di questa edizione: a parità di latitudine, per ogni grado verso ovest gli astri sorgono, culminano e tramontano 4~minuti più tardi.
      # La pagina di sinistra
      {@computus.days}
      {@computus.moon}
      # La pagina di destra
      La *longitudine* e la *declinazione* sono riferite alle 0^{h} e al centro della Terra. La longitudine si misura lungo l’eclittica a partire dall’equinozio di marzo, e ogni segno ne occupa 30°; la declinazione è la distanza dall’equatore, positiva a nord. Un astro *sorge* o *tramonta* quando il suo lembo superiore appare all’orizzonte, e *culmina* quando passa al meridiano. Il *mezzodì* è la culminazione del Sole: {edition.day:explained_noon}. Poiché la Luna ritarda in media di 50~minuti al giorno, in ogni lunazione c’è di norma un giorno in cui non sorge e uno in cui non tramonta. Alle alte latitudini un astro può restare per più giorni sopra o sotto l’orizzonte.
      In basso sono riportati le fasi della Luna, i cinque pianeti visibili a occhio nudo e i fenomeni, con giorno e ora. Minore è la *magnitudine*, più brillante è il pianeta. Nelle congiunzioni (☌) l’angolo indica di quanto il primo astro passa a nord (+) o a sud (−) del secondo, visto dal centro della Terra; per l’osservatore la Luna può risultare spostata fino a 1°. Mercurio e Venere vanno cercati la sera all’elongazione orientale e al mattino a quella occidentale; gli altri pianeti, all’opposizione (☍), culminano verso mezzanotte.

  pocket_phenomenon:
    conjunction: '{kind:phenomenon}, {angle:+deg.1}'
    aspect: '{body:sign} {kind:pocket_aspect}'
    ingress: '{kind:phenomenon}'
    apsis: '{kind:phenomenon}'

  pocket_aspect:
    conjunction: ☌ ☉ {detail:pocket_aspect}
    not_applicable: ''
    inferior: inferiore
    superior: superiore
    opposition: ☍ ☉
    quadrature: □ ☉
    station: stazionario
    greatest_elongation: elongazione {angle:deg}~{detail:short}

  explained_noon:
    civil: è l’ora che l’orologio deve indicare quando la meridiana segna le dodici
    astronomical: è l’istante in cui la meridiana segna le dodici, e cade intorno alle 0^{h} o alle 24^{h}
