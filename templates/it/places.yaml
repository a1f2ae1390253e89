# The places, and their clocks.
words:
  clock:
    beside: ' (TU{offset})'
    others: ; ogni località nella propria ora
    site_mean: Tempo medio del meridiano delle effemeridi = TU{offset}

  legal_time:
    title: Le località e l’ora civile
    site: >-
      Dove non è detto altrimenti, l’annuario segue l’ora {di|site.name}. Nelle pagine delle singole località, nelle eclissi e nelle
      occultazioni vale invece l’ora in vigore sul posto.
    height: Quota
    metres: m
    difference: Differenza di longitudine
    clock: Fuso orario
    first_place: Località di riferimento
    since: Decorrenza
    change: L’orologio va
    from: da
    to: a
    offset: Ora civile
    from_ut: TU{offset}
    note: >-
      Le latitudini sono positive a nord, le longitudini a est. La differenza di longitudine è espressa in tempo e riferita al meridiano
      {di|site.name}: se è positiva, gli astri culminano in anticipo. TU sta per Tempo Universale. I cambi dell’ora sono quelli
      noti al momento della stampa; una legge successiva può modificarli.

  places:
    title: Sole e Luna, località per località
    site: '{site.name}'
    site_head: '{site.name}, {year}'
    name: '{name}'
    head: '{name}, {year}'
    whereabouts: Latitudine {latitude:+deg min.1}; longitudine {longitude:+deg min.1}; {clock:clock_name}
    twilights: Crepuscoli e durata del giorno
    dawn: Inizio
    dusk: Fine
    astronomical: astr.
    nautical: naut.
    civil: civile
    day_length: Sole
    month: '{Month}'
    rise: Sorge
    transit: Culm.
    set: Tram.
    azimuth: Az.
    note: >-
      Il crepuscolo civile, il nautico e l’astronomico iniziano al mattino e finiscono la sera con il Sole 6°, 12° e 18° sotto
      l’orizzonte; la colonna di mezzo dice per quanto tempo il Sole resta sopra. Nelle pagine che seguono, levata e tramonto si
      riferiscono al lembo superiore, rifrazione compresa, e gli azimut si contano da nord verso est.
      Segni: {@absent.stays_up}~l’astro non scende tanto; {@absent.stays_down}~non sale tanto; {@absent.none_today}~quel giorno non accade.

  place_phases:
    seen: Fasi visibili dalle altre località
    altitude: Alt. al mezzo

  eclipse_bound:
    head: Contatti interni
    parallels: Paralleli estremi
    parallel: '{event:eclipse_bound} | {latitude:+deg min}'
    inner_begins: Penombra tutta sulla Terra
    inner_ends: La penombra inizia a uscire
    north_parallel: A nord
    south_parallel: A sud

  occultations:
    title: Occultazioni
    opening: >-
      Avanzando verso est la Luna nasconde stelle e pianeti, che spariscono all’*immersione* e ricompaiono all’*emersione*.
      Sono elencati i fenomeni che avvengono con l’astro sopra l’orizzonte e il Sole sotto di almeno 2° per ogni magnitudine oltre la prima; per i pianeti l’ora si riferisce al centro.
      Gli angoli si misurano sul lembo lunare in senso antiorario, *P* da nord e *V* dal punto più alto; seguono l’altezza dell’astro e
      il lembo, illuminato oppure oscuro. La data e l’altezza del Sole valgono per la prima fase riportata.
    name: '**{number}. {body}**, magnitudine {magnitude:n.1}'
    immersion: Immersione
    emersion: Emersione
    time: Ora
    limb: Lembo
    elements: Elementi delle occultazioni
    method: |-
      Questi elementi permettono di prevedere l’occultazione per un luogo qualsiasi, di latitudine *φ* e longitudine *λ*, positiva a est. *T*_{0} è l’istante della congiunzione in ascensione retta, in Tempo Universale; *H* è l’angolo orario dell’astro a Greenwich in quell’istante, e *δ* la sua declinazione. Dopo *t* ore l’angolo orario locale vale *h*~=~*H*~+~*λ*~+~15,041°~*t*. Posto tg~*u*~=~0,99665~tg~*φ*, il centro dell’ombra lunare ha rispetto al luogo le coordinate, in raggi terrestri,
      $ f = x′ t − cos u sen h,
      $ g = Y + y′ t − 0,99665 sen u cos δ + cos u sen δ cos h.
      Immersione ed emersione avvengono quando *f*^{2}~+~*g*^{2}~=~0,2725^{2}: basta calcolare la somma ogni dieci minuti, poi ogni minuto, e interpolare. L’errore resta sotto il minuto, tranne che nelle occultazioni radenti. Oltre i paralleli limite l’occultazione non si verifica sopra l’orizzonte.
    number: N.
    conjunction: Alla congiunzione
    t0: '*T*_{0} (TU)'
    hour_angle: '*H*'
    y: '*Y*'
    x_rate: '*x*′'
    y_rate: '*y*′'
    declination: '*δ*'
    limits: Limiti
