# The nautical almanac's pages, in the terms of Italy's navigators.
words:
  dip:
    title: Depressione dell’orizzonte marino
    height: Elevazione
    metres: m
    feet: piedi
    dip: Depr.
    distance: Dist.
    miles: miglia
    note: La depressione va sottratta da ogni altezza presa sull’orizzonte marino. È pari a 1,76′ moltiplicato per la radice quadrata dell’elevazione dell’occhio, in metri; se aria e acqua hanno temperature molto diverse può variare di oltre un primo. La distanza è quella dell’orizzonte.

  rose: {north: 'N', south: S, east: E, west: W}

  navigator:
    aries: Punto γ

  # Navigators keep the international names, which the daily pages shorten.
  star_name:
    aldebaran: Aldebaran
    regulus: Regulus
    spica: Spica
    sirius: Sirius
    procyon: Procyon
    arcturus: Arcturus
    pollux: Pollux
    canopus: Canopus
  brief_star:
    rigil_kentaurus: Rigil Kent.
    kaus_australis: Kaus Aust.
    zubenelgenubi: Zubenelg.
    aldebaran: Aldebaran
    regulus: Regulus
    spica: Spica
    sirius: Sirius
    procyon: Procyon
    arcturus: Arcturus
    pollux: Pollux
    canopus: Canopus

  nautical:
    name: |-
      Effemeridi
      nautiche
    meridian: '*in Tempo Universale, per il meridiano di Greenwich*'
    bodies: ♀ ~ ♂ ~ ☉ ~ ☾ ~ ♃ ~ ♄
    unofficial: '**Questa non è una pubblicazione ufficiale.** È destinata allo studio e all’esercizio della navigazione astronomica, e non sostituisce i documenti nautici prescritti a bordo.'
    particulars: |-
      *Tempo* | Tempo Universale (UT1); giorno civile
      *Posizioni* | geocentriche apparenti, riferite all’equinozio vero della data
      *Orizzonte* | al livello del mare; lembo superiore, con 34′ di rifrazione
      Δ*T* | {delta_t:+s.1} a metà anno, {delta_t_source:imprint}

    calendar: Calendario
    month: '{month}'
    calendar_note: Su ogni riga stanno il giorno del mese, della settimana e dell’anno. Le domeniche sono in neretto.
    phases_and_eclipses: Fasi lunari ed eclissi
    phases_note: '{@sign.new_moon}~{@term.new_moon}; {@sign.first_quarter}~{@term.first_quarter}; {@sign.full_moon}~{@term.full_moon}; {@sign.last_quarter}~{@term.last_quarter}.'
    passages: Passaggi in meridiano dei pianeti
    passages_axis: Ora media locale del passaggio in meridiano
    passages_note: Entro la fascia grigia, a meno di 45 minuti dal Sole, un pianeta non è quasi mai osservabile. Se passa prima del Sole va cercato all’alba, verso levante; se passa dopo, la sera, verso ponente; se passa intorno a mezzanotte è di norma visibile tutta la notte. Dove due curve si incrociano è facile scambiare un pianeta con l’altro.
    charts: Carte stellari
    chart_north: Stelle dell’emisfero nord
    chart_south: Stelle dell’emisfero sud
    chart_note: Il cielo è disegnato come appare dalla Terra, con il polo al centro e i paralleli di declinazione ogni 30°. Sul bordo si legge la {@nautical.sha_name}. La linea tratteggiata è l’eclittica, presso la quale si trovano i pianeti.
    sha_name: coascensione retta
    chart_star: '{number}~{star:star_name}'
    number: N.
    magnitude: Mag.

    daily: Pagine giornaliere
    spread: '{date:day_month} – {third:day_month_year}'
    spread_entry: '{date:brief} – {third:brief}'
    day: '**{Date:weekday} {date:day_month}**'
    day_and_moon: '**{Date:weekday} {date:day_month}** ~ ~ ☾ SD {nautical_days.moon_semidiameter:minutes}'
    ut: UT
    hours: ^{h}
    seconds: ^{s}
    aries: |-
      **Punto**
      **γ**
    planet: |-
      **{body}** ~{magnitude:magnitude}
      *v*~{v:correction} ~*d*~{d:correction}
    sun: |-
      **Sole** ~SD~{semidiameter:minutes}
      *v*~{v:correction} ~*d*~{d:correction}
    moon: '**Luna**'
    gha: '*T*'
    gha_aries: '*T*_{s}'
    lha: '*t*'
    sha: coα
    dec: Dec.
    v: '*v*'
    d: '*d*'
    parallax: Par.
    star: '**Stella**'
    transit: Pass.
    lat: Lat.
    dawn: Inizio crep.
    dusk: Fine crep.
    nautical: naut.
    civil: civile
    sunrise: |-
      Sorg.
      Sole
    sunset: |-
      Tram.
      Sole
    moonrise: Sorgere della Luna
    moonset: Tramonto della Luna
    day_1: '{nautical_spreads.date:day}'
    day_2: '{nautical_spreads.second:day}'
    day_3: '{nautical_spreads.third:day}'
    day_4: '{nautical_spreads.fourth:day}'
    equation: Eq. del tempo
    transits: Passaggio in meridiano
    upper_transit: ☾ sup.
    lower_transit: ☾ inf.
    age: età
    lit: '%'

    distances: Distanze lunari
    distances_head: 'Distanze lunari: {fortnight:month} {year} ({@nautical.ut})'
    fortnight: '{fortnight:day_month}'
    side: Lato
    increments: Incrementi e correzioni
    minute: '{minute}^{m}'
    sun_and_planets: |-
      Sole e
      pian.
    fraction: |-
      Fraz.
      d’ora
    rate: |-
      *v*
      *d*
    correction: Cor.

    corrections: Correzioni delle altezze
    dip_and_weather: Depressione, temperatura e pressione
    weather: Correzioni per temperatura e pressione
    apparent: Alt. app.
    temperature: Temperatura, in °C
    pressure: Pressione, in hPa
    weather_note: Le tavole che seguono valgono per 10~°C e 1013~hPa. In condizioni diverse si aggiungono all’altezza anche queste due correzioni, ciascuna con il proprio segno.
    sun_and_stars: Sole, stelle e pianeti
    stars: Stelle
    cosine: '*c*'
    sun_and_stars_note: Si entra con l’altezza apparente e si interpola. Per il Sole occorre anche il semidiametro (SD) della pagina giornaliera, da aggiungere per il lembo inferiore e da togliere per il superiore. Per un pianeta si prende la correzione delle stelle e si aggiunge la sua parallasse orizzontale moltiplicata per *c*.
    lower_limb: Lembo inf.
    upper_limb: Lembo sup.
    factor: '*f*'
    moon_note: Si entra con l’altezza apparente del lembo osservato e si interpola. La correzione comprende rifrazione, parallasse e semidiametro per una parallasse orizzontale di 57′; le si aggiunge *f*~×~({@nautical.parallax}~−~57′). Quella per lo schiacciamento terrestre, mai superiore a 0,25′, è data nelle istruzioni.

    polaris: Stella Polare
    lha_aries: '*t*_{s}'
    a0: Prima correzione
    a0_note: 'Latitudine = altezza vera + *a*_{0} + *a*_{1} + *a*_{2}, ogni termine con il proprio segno. Questa tavola dà *a*_{0}: si sceglie la riga con le decine di gradi del tempo sidereo locale, e si interpola fra le colonne delle unità.'
    a1_and_azimuth: Seconda correzione e azimut
    a1: '*a*_{1}, per latitudine'
    azimuth: Azimut, per latitudine
    a1_note: La riga è la stessa di *a*_{0}; la colonna è quella della latitudine più vicina. La correzione *a*_{1} è sempre positiva; l’azimut è contato da nord verso est.
    a2: Terza correzione
    a2_note: La riga è la stessa di *a*_{0}; la colonna è quella del mese. Le tre tavole valgono solo per l’anno {year}.

    conversions: Conversione e interpolazione
    arc_in_time: Conversione di arco in tempo
    n: '*n*'
    arc_in_time_note: Si sommano il tempo dei gradi e quello dei primi. Un decimo di primo equivale a 0,4 secondi.
    rising_parts: Interpolazione del sorgere e del tramonto
    by_latitude: Interpolazione per la latitudine
    interval: Passo della tavola
    latitude_difference: Differenza fra le ore delle due latitudini, in minuti
    by_longitude: Interpolazione per la longitudine
    daily_difference: Differenza fra le ore dei due giorni, in minuti
    rising_parts_note: Nella prima tavola si cerca, nella colonna del passo, lo scarto fra la propria latitudine e quella tabulata. Nella seconda si usa la differenza con il giorno seguente se la longitudine è ovest, con il precedente se è est. La correzione si aggiunge se l’ora dell’altra latitudine, o dell’altro giorno, è più tarda; altrimenti si toglie.

  # The heads that are arguments.
  entry_at:
    hours_0: '0^{h}'
    hours_3: '3^{h}'
    hours_6: '6^{h}'
    hours_9: '9^{h}'
    hours_12: '12^{h}'
    hours_15: '15^{h}'
    hours_18: '18^{h}'
    hours_21: '21^{h}'
    hours_24: '24^{h}'
    minus_10: '−10'
    minus_20: '−20'
    n_0: '0'
    n_5: '5'
    n_10: '10'
    n_15: '15'
    n_20: '20'
    n_30: '30'
    n_40: '40'
    n_50: '50'
    n_60: '60'
    n_70: '70'
    n_80: '80'
    n_90: '90'
    n_100: '100'
    n_110: '110'
    n_120: '120'
    n_970: '970'
    n_985: '985'
    n_1000: '1000'
    n_1015: '1015'
    n_1030: '1030'
    n_1045: '1045'
    plus_0: '+0°'
    plus_1: '+1°'
    plus_2: '+2°'
    plus_3: '+3°'
    plus_4: '+4°'
    plus_5: '+5°'
    plus_6: '+6°'
    plus_7: '+7°'
    plus_8: '+8°'
    plus_9: '+9°'
    plus_10: '+10°'
    degrees_2: '2°'
    degrees_5: '5°'
    degrees_10: '10°'
    degrees_20: '20°'
    degrees_30: '30°'
    degrees_40: '40°'
    degrees_50: '50°'
    degrees_60: '60°'
    degrees_65: '65°'
    n_plus_0: '*n*°'
    n_plus_60: '60° + *n*°'
    n_plus_120: '120° + *n*°'
    n_plus_180: '180° + *n*°'
    n_plus_240: '240° + *n*°'
    n_plus_300: '300° + *n*°'
    n_minutes: '*n*′'
