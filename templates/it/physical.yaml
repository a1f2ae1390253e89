# The yearbook's discs, and its pages of the Sun, the Moon and the planets.
words:
  physical:
    p: '*P*'
    km: km
    percent: '%'
    lit: Fase

  discs:
    moon_title: La Luna giorno per giorno
    planets_title: I pianeti alla stessa scala
    moon_day: '**{date:day}** · {illuminated:percent}%'
    planet: '{body}'
    day: '**{date:day}**'
    month: '{date:short_month}'
    diameter: '{diameter:sec.1}'
    scale: '{seconds}″'
    up: '{site.latitude_side:discs.upright}'
    upright: {north: 'nord in alto, est a sinistra', south: 'sud in alto, est a destra'}
    note: I dischi sono disegnati per le 0^{h} delle tavole; sotto la Luna è la frazione illuminata, sotto i pianeti il diametro. I trattini segnano l’asse, il più marcato il polo nord. Un punto accanto alla Luna indica il lembo favorito dalla librazione. Se il telescopio capovolge le immagini, basta capovolgere la pagina.

  passages:
    title: Visibili {da|site.name}
    satellite: Sat.
    begins: Inizio
    ends: Fine
    brief: '{satellite:numeral} {kind:brief_passage}'
    note: Un satellite è in *eclissi* nell’ombra di Giove, in *occultazione* dietro il disco, in *transito* davanti a esso; la sua *ombra* appare come un punto nero sulle nubi. Sono riportati solo gli istanti osservabili, con Giove alto almeno 8° e il Sole 8° sotto l’orizzonte. La fine può cadere il giorno dopo.
    none: 'In questo mese nessun fenomeno dei satelliti è osservabile {da|site.name}: Giove è vicino al Sole, o non sale abbastanza a cielo buio.'
    too_remote: 'I fenomeni non sono riportati: la teoria dei satelliti vale per gli anni dal 1931 al 2068, e in un’epoca così lontana l’errore potrebbe raggiungere {error:m}.'
  numeral: {io: I, europa: II, ganymede: III, callisto: IV}
  passage: {eclipse: eclissi, occultation: occultazione, transit: transito, shadow: ombra}
  brief_passage: {eclipse: ecl., occultation: occ., transit: trans., shadow: ombra}

  sun_pages:
    title: Il Sole
    note: L’*equazione del tempo* è il tempo vero meno il tempo medio. *P* è l’angolo di posizione del polo nord del Sole, positivo verso est; *B*_{0} e *L*_{0} sono le coordinate eliografiche del centro del disco. La longitudine *L*_{0} cala di 0,55° all’ora, e a ogni suo passaggio per lo zero comincia una rotazione di Carrington; la numerazione parte dal novembre 1853.
    rotations: Inizio delle rotazioni di Carrington
    rotation: Numero
    globe: Asse e rotazione
    b0: '*B*_{0}'
    l0: '*L*_{0}'

  lunations:
    title: Fasi e apsidi della Luna
    number: Lunazione
    note: Le lunazioni sono numerate secondo Brown, a partire da quella iniziata il 17 gennaio 1923; le precedenti si contano a ritroso. Le distanze sono misurate fra i centri della Terra e della Luna.

  crescents:
    title: La prima falce {a|site.name}
    best: Nel momento migliore
    age: Età
    note: È indicata la prima sera, entro una settimana dal novilunio, in cui la falce è visibile a occhio nudo secondo il criterio di Yallop. La lineetta significa che non ve n’è alcuna.
  crescent_sight: {easy: facilmente, perfect_sky: con cielo terso, unseen: ''}

  moon_pages:
    title: La Luna
    at_zero: La Luna alle 0^{h}
    note: Nella tabella che segue, la *fase* è la frazione illuminata del disco, e la *librazione* è data dalle coordinate selenografiche *l* e *b* del suo centro. Dell’*asse* e del punto medio del *lembo* illuminato è riportato l’angolo di posizione. La *colongitudine* del Sole è la longitudine, contata verso ovest, alla quale esso sorge sull’equatore lunare; *b* ne è la latitudine.
    libration: Librazione
    l: '*l*'
    b: '*b*'
    axis: Asse
    bright_limb: Lembo
    colongitude: Colong.

  planet_pages:
    title: I pianeti
    name: '{body}'
    apparition: '**{Dal|first:day_month} {al|last:day_month}** si vede {period:seen_in}; {il|look:day_month} è più in alto {alle|look:h m}, {@highlights.where}, {constellation:in_constellation}.'
    never: 'Quest’anno non si vede {da|site.name}: non sale abbastanza a cielo buio.'
    aspect: '{kind:planet_aspect} {il|ut:day_month}'
    declination: Decl.
    elongation: Elong.
    diameter: Diam.
    at_site: '{A|site.name}'
    note: Di ogni pianeta è disegnato il disco al 15 del mese. La tabella riporta, per le 0^{h}, la posizione apparente, la costellazione, la distanza dalla Terra, l’elongazione, la magnitudine, il diametro equatoriale e la frazione illuminata. La lineetta significa che quel giorno manca la levata, il passaggio al meridiano o il tramonto.
  planet_aspect:
    conjunction: '{Detail:conjunction} con il Sole'
    opposition: Opposizione
    quadrature: Quadratura {detail:side}
    station: Stazione ({detail:station})
    greatest_elongation: Massima elongazione ({angle:deg} {detail})

  globes_turned:
    title: Assi, meridiani e anelli
    mars: L’asse di Marte
    jupiter: L’asse di Giove
    rings: Gli anelli di Saturno
    mars_meridian: Meridiano centrale di Marte alle 0^{h}
    system_1: Meridiano centrale di Giove alle 0^{h}, sistema I
    system_2: Meridiano centrale di Giove alle 0^{h}, sistema II
    earth: Terra
    sun: Sole
    phase_angle: '*i*'
    major: '*a*'
    minor: '*b*'
    mars_note: '*P* è l’angolo di posizione del polo nord, *i* l’angolo di fase; per la Terra e il Sole è data la latitudine rispetto all’equatore del pianeta. La longitudine del meridiano centrale di Marte aumenta di 14,62° all’ora.'
    jupiter_note: Il sistema I vale per la zona equatoriale e aumenta di 36,58° all’ora; il sistema II, che vale per le altre latitudini e per la Grande Macchia Rossa, di 36,26°. Il meridiano è quello del disco intero, senza correzione di fase.
    rings_note: '*a* e *b* sono l’asse maggiore e il minore del bordo esterno degli anelli. Le latitudini della Terra e del Sole sono positive sulla faccia nord; se hanno segno opposto, ci è rivolta la faccia in ombra.'

  physical_guide:
    title: L’aspetto del Sole, della Luna e dei pianeti
    faces: |-
      Gli *angoli di posizione* si misurano sul cielo da nord verso est. Assi e meridiani sono calcolati con gli elementi di rotazione dell’Unione Astronomica Internazionale, per il centro della Terra e tenendo conto del tempo di luce. Il meridiano centrale a un’ora qualsiasi si ottiene aggiungendo al valore delle 0^{h} il moto orario, indicato sotto le tabelle, moltiplicato per le ore trascorse nel tempo delle tavole, e togliendo 360° quante volte occorre.
      La *librazione* scopre a turno i lembi della Luna: quello del Mare delle Crisi quando *l* è positiva, quello nord quando è positiva *b*. Nei disegni è segnata da 5° in su; vista dal luogo può differire di circa un grado. La *colongitudine* aumenta di 0,51° all’ora, e vale circa 270° al novilunio, 0° al primo quarto, 90° al plenilunio e 180° all’ultimo quarto.
    crescent: Il *criterio di Yallop* (1997) mette a confronto la larghezza della falce con la differenza d’altezza fra Luna e Sole, a quattro noni dell’intervallo fra i due tramonti; qui, non oltre un’ora dal tramonto del Sole. È riportata la prima sera di classe A, in cui la falce si vede facilmente, o di classe B, che richiede un cielo terso. La regola è empirica, meno sicura alle alte latitudini, e non stabilisce alcun calendario religioso.
    apparitions: I *periodi di visibilità* dei pianeti sono stabiliti con la regola del diario, e i loro estremi sono incerti di qualche giorno; quelli di meno di quattro notti sono tralasciati. Ora e direzione valgono per una notte verso la metà del periodo.
    satellites: I fenomeni dei *satelliti di Giove* sono riferiti al centro del satellite, o della sua ombra, e all’intero disco del pianeta, compresa la parte non illuminata. Ingresso e uscita durano qualche minuto, e conviene mettersi al telescopio in anticipo. Non sono riportati quelli entro un mese dalla congiunzione con il Sole.
