# Comets and asteroids.
words:
  small:
    asteroids: Asteroidi
    comets: Comete
    asteroid: Asteroide
    comet: Cometa
    asteroids_opening: Gli asteroidi, o pianetini, sono corpi rocciosi che orbitano per lo più fra Marte e Giove. Per i più luminosi basta un binocolo. All’aspetto non si distinguono dalle stelle, ma li tradisce lo spostamento da una sera all’altra.
    asteroids_note: L’elenco è in ordine di luminosità; la distanza è dalla Terra. Le orbite sono integrate con le perturbazioni planetarie dall’epoca indicata, tranne quelle kepleriane. Gli asteroidi che quest’anno non giungono all’opposizione sono di solito più luminosi all’inizio o alla fine dell’anno. Le effemeridi seguenti riportano la posizione apparente alle 0^{h} e il passaggio al meridiano, di norma ogni dieci giorni, finché l’asteroide è osservabile {da|site.name} e non lontano dal massimo splendore.
    asteroids_doubt: '\* L’epoca degli elementi orbitali è troppo lontana dal {year}: le posizioni non sono attendibili.'
    opposition: Opposizione
    best: Massimo splendore
    magnitude: Mag.
    right_ascension: Asc. retta
    declination: Decl.
    constellation: Costellazione
    least_distance: Distanza minima
    transit: Pass.
    elongation: Elong.
    altitude: Alt.
    perihelion: Perielio
    nearest: Più vicina alla Terra
    doubt_mark: '{trusted:small_mark}'
    table_title: '{small_body_orbits.name:asteroid}'
    caption: '**{name:asteroid}**, {dal|first:day_month_year} {al|last:day_month_year}.'
    charts_note: I cerchietti segnano la posizione alle 0^{h} del primo del mese, o della data indicata. Le carte hanno il {finder_top|site.latitude_side}, e le coordinate sono riferite all’equinozio dell’anno. L’asteroide può essere più debole delle stelle disegnate.
    epoch: Epoca
    method: '{motion:small_brief}'
    group: '**{name:asteroid}**{trusted:small_mark}'
    comets_opening: Le comete sono nuclei di ghiaccio e polvere che vicino al Sole si circondano di una chioma e talvolta sviluppano una coda. Non è raro che la luminosità smentisca le previsioni di due magnitudini o più. Le più spettacolari, poi, si scoprono spesso con pochi mesi di anticipo, troppo tardi per un annuario.
    comets_note: Le effemeridi riportano la posizione geocentrica apparente alle 0^{h}, finché la cometa è osservabile {da|site.name} e non lontana dal massimo splendore. Con elongazione est va cercata la sera, con elongazione ovest prima dell’alba. Le ultime colonne danno il passaggio al meridiano e l’altezza massima a cielo buio. Gli elementi sono riferiti all’eclittica e all’equinozio di J2000,0. Sulle carte i cerchietti segnano il primo del mese, o la data indicata.
    comet_title: '{name:asteroid}'
    comet_method: '{motion:small_motion}{trusted:small_trust}'
    unseen: Quest’anno non è osservabile {da|site.name}.
    guide_title: Comete e asteroidi
    guide: |-
      Gli *elementi* descrivono un’orbita a una certa data, detta *epoca*. Da quella data il moto viene integrato passo per passo, tenendo conto dell’attrazione del Sole, dei pianeti e della Luna. Se l’epoca manca, si usa l’orbita kepleriana, e la pagina lo dichiara. Si trascurano i getti di gas, che fanno anticipare o ritardare una cometa a ogni ritorno.
      Un’avvertenza segnala quando l’anno dista dall’epoca più di due anni per una cometa o un’orbita kepleriana, più di venti per un asteroide che si avvicina alla Terra, più di cento per gli altri. È considerato osservabile un corpo che raggiunge 5° di altezza con il Sole 12° sotto l’orizzonte; se è più luminoso della terza magnitudine, basta il Sole a 6° sotto. La magnitudine di una cometa è quella dell’intera chioma, meno evidente di una stella di pari magnitudine.

  small_motion:
    integrated: Orbita integrata con le perturbazioni planetarie, a partire dagli elementi {del|epoch:day_month_year}; quelli riportati valgono per {il|best:day_month_year}.
    two_body: Poiché gli elementi non hanno epoca, l’orbita è kepleriana, senza perturbazioni planetarie.
    unfollowed: Non è stato possibile integrare l’orbita {dal|epoch:day_month_year}; si è usata quella kepleriana, senza perturbazioni planetarie.
  small_trust:
    'yes': ''
    'no': ' **L’epoca degli elementi è troppo lontana dal {year}: le posizioni possono essere errate di parecchi gradi.**'
  small_brief: {integrated: '{epoch:small_year}', two_body: kepleriana, unfollowed: kepleriana}
  small_mark: {'yes': '', 'no': '\*'}

  asteroid: {ceres: (1) Cerere, pallas: (2) Pallade, juno: (3) Giunone, vesta: (4) Vesta}

  date:
    small_date: '{day}~{month:short} {year}'
    small_year: '{year}'
