# The auxiliary tables, the sundials, the tides and the comet.
words:
  auxiliary:
    title: Tavole ausiliarie
    omitted: '*{table:auxiliary}.* La tavola è omessa: {reason:auxiliary}.'
    at_pole: così vicino al polo l’altezza degli astri varia pochissimo con l’ora
    at_equator: non serve così vicino all’equatore

    time_and_arc: 1. Tempo e arco
    count: '*n*'
    arc_in_time: Arco in tempo
    time_in_arc: Tempo in arco
    in_days: In giorni
    in_hours: In ore
    n_degrees: '*n*°'
    n_arc_minutes: '*n*′'
    n_arc_seconds: '*n*″'
    n_hours: '*n*^{h}'
    n_minutes: '*n*^{m}'
    n_seconds: '*n*^{s}'
    time_and_arc_note: Un’ora equivale a 15°. Si convertono separatamente le singole parti e si sommano i risultati; un numero che non figura nella tavola si scompone, per esempio 47 in 40 e 7. Le ultime due colonne servono anche a ridurre in gradi i primi e i secondi d’arco.

    sidereal_and_mean: 2. Tempo siderale e tempo medio
    mean_to_sidereal: |-
      Da tempo medio a siderale:
      aggiungere, per
    sidereal_to_mean: |-
      Da tempo siderale a medio:
      sottrarre, per
    sidereal_and_mean_note: La tavola converte intervalli di tempo. Per ottenere il tempo siderale si converte il tempo medio trascorso dalle 0^{h} e lo si somma al tempo siderale di pagina~II; per ottenere il tempo medio si procede all’inverso.

    interpolation: 3. Coefficienti d’interpolazione
    for_a_and_b: Per i coefficienti *A* e *B*
    time: Tempo
    t: '*t*'
    t_squared: '*t*^{2}/1000'
    fraction: Frazione del passo
    newton: Newton
    bessel: Bessel
    second_difference: Δ^{2}
    third_difference: Δ^{3}
    fourth_difference: Δ^{4}
    second_differences: Δ^{2} + Δ^{2}
    interpolation_note: Ai valori della Luna si sommano i prodotti di *A* per *t* e di *B* per *t*^{2}/1000. In ogni altra serie di valori equidistanti si sommano la differenza prima moltiplicata per la frazione e le differenze successive moltiplicate per i rispettivi coefficienti. La formula di Newton usa le differenze in avanti a partire dal valore iniziale; quella di Bessel, la somma delle due differenze seconde agli estremi dell’intervallo e la differenza terza centrale.

    interpolation_factors: 4. Fattori per l’interpolazione inversa
    tenths: Valore di 60/*A*, secondo i decimi di *A*
    interpolation_factors_note: 'Il fattore è il tempo, in minuti, che la Luna impiega a percorrere un primo d’arco: moltiplicato per l’arco ancora da percorrere, dà il tempo cercato senza bisogno di divisioni. In seconda approssimazione si entra con *A*~+~*Bt*/1000 anziché con *A*.'

    ascensional_differences: 5. Differenze ascensionali
    declination: Decl.
    declination_minutes: Primi della declinazione
    difference: Diff. per 10′
    ascensional_differences_note: Per la latitudine {site.latitude:deg min sec}~{site.latitude_side:short}. L’arco semidiurno, cioè il tempo fra la levata e il passaggio al meridiano, si ottiene sommando a 6^{h} la differenza ascensionale se la declinazione è {site.latitude_side}, sottraendola in caso contrario. Non si tiene conto della rifrazione.

    semidiurnal_arcs: 6. Archi semidiurni
    semidiurnal_arc: Arco semidiurno
    north: Decl. N
    south: Decl. S
    amplitude: Amplitudine
    arcs_entry: 6 e 7. Archi semidiurni e angoli orari
    hour_angles: 7. Angoli orari a 8°
    above: Sopra l’orizzonte
    below: Sotto l’orizzonte
    semidiurnal_arcs_note: Sottraendo l’arco dall’ora del passaggio si ha la levata, sommandolo il tramonto; l’amplitudine è la distanza dal punto est od ovest alla quale l’astro sorge o tramonta, e ha lo stesso nome della declinazione. Allo stesso modo gli angoli orari indicano quando Giove è oltre 8° sopra l’orizzonte e il Sole oltre 8° sotto, come richiede l’osservazione delle eclissi dei satelliti. Il segno {@absent.stays_up} indica che l’astro resta sempre sopra l’altezza considerata, il segno {@absent.stays_down} che resta sempre sotto.

    rising_corrections: 8. Correzione della levata e del tramonto
    declination_side: '*Declinazione {side}*'
    depression: Depressione del centro dell’astro
    rising_corrections_note: Minuti da sommare all’arco semidiurno. La depressione è di 34′ per le stelle e i pianeti, di 50′ per il lembo superiore del Sole. Per la Luna, la cui parallasse supera di circa 8′ la somma di rifrazione e semidiametro, si *sottrae* dall’arco un terzo della correzione relativa a 24′.

    refraction: 9. Rifrazione
    apparent_altitude: Altezza app.
    mean_refraction: '*R*_{0}'
    pressure_weight: '*p*'
    temperature_weight: '*q*'
    hectopascals: hPa
    mercury: mmHg
    pressure_excess: '*P*'
    celsius: °C
    temperature_excess: '*T*'
    refraction_note: '*R*_{0} è la rifrazione a 1013,25~hPa e 10~°C; in altre condizioni la rifrazione vale *R*_{0}~(1~+~*pP*)~(1~+~*qT*), con la pressione del luogo, non ridotta al livello del mare. Va sottratta dall’altezza apparente. Sotto i 5° la rifrazione effettiva può scostarsi molto da quella di qualsiasi tavola.'

    moon_parallax: 10. Parallasse e semidiametro della Luna
    altitude: Altezza
    parallax_in_altitude: Parallasse d’altezza, secondo la parallasse orizzontale
    augmentation: Aumento del semidiametro
    moon_parallax_note: 'Si entra con l’altezza osservata del centro, già corretta per la rifrazione, e con la parallasse di pagina~IV, diminuita della riduzione data dalla tavola~11; il risultato va sommato all’altezza. L’aumento va sommato al semidiametro di pagina~V: più la Luna è alta, più è vicina all’osservatore.'

    earth_figure: 11. Figura della Terra
    latitude: Lat.
    vertical: Angolo della vert.
    radius: Raggio
    degree: Un grado
    of_meridian: di lat.
    of_parallel: di long.
    kilometres: km
    parallax_reduction: Rid. par.
    earth_figure_note: 'Ellissoide WGS~84, con raggio equatoriale di 6378,137~km, preso come unità, e schiacciamento 1/298,257. La latitudine geocentrica è minore, in valore assoluto, di quella geografica, e la differenza è l’angolo della verticale. La riduzione va sottratta dalla parallasse equatoriale della Luna, qui assunta pari a 57′. Per la località di queste effemeridi: angolo {vertical:small_angle}, raggio {radius:n.6}, riduzione {parallax_reduction:augmentation}.'

    precession: 12. Precessione annua
    precession_by_declination: In ascensione retta, secondo la declinazione
    precession_in_declination: In decl.
    precession_note: Per l’ascensione retta si entra nella colonna dell’emisfero della stella, per la declinazione sempre nella prima. I valori sono *m*~+~*n*~sen~α~tg~δ e *n*~cos~α, dove quest’anno *m*~=~{m:sec.3} e *n*~=~{n:sec.3}; la precessione in longitudine è di {longitude:sec.3}.

    corresponding_altitudes: 13. Altezze corrispondenti
    interval: Correzione, secondo l’intervallo fra le due altezze
    corresponding_altitudes_note: Si leggono all’orologio l’istante in cui il Sole raggiunge una data altezza al mattino e quello in cui vi ritorna nel pomeriggio. La loro media, più la correzione, è l’ora che l’orologio segnava a mezzogiorno vero. Il segno {@absent.stays_down} indica che il Sole non resta così a lungo sopra l’orizzonte.

    prime_vertical: 14. Stelle nel primo verticale
    hour_angle: Angolo orario
    sidereal_time: Tempo siderale del passaggio
    east: a est
    west: a ovest
    prime_vertical_note: 'Le stelle più brillanti che attraversano il primo verticale, a est e a ovest, fra 10° e 85° di altezza; posizioni medie a metà anno, senza rifrazione. Metà dell’intervallo siderale fra i due passaggi è l’angolo orario *H*, dal quale, nota la declinazione apparente, si ricava la latitudine: tg~φ~=~tg~δ/cos~*H*.'

    parabolic_comet: 15. Moto parabolico delle comete
    anomaly: '*v*'
    days: Giorni
    radius_vector: '*r*'
    parabolic_comet_note: Giorni che una cometa impiega per andare dal perielio all’anomalia vera *v*, e sua distanza *r* dal Sole, per una distanza perielica di un’unità astronomica. Se la distanza perielica è *q*, si moltiplicano i giorni per *q*^{3/2} e la distanza per *q*.

  sundials:
    title: Orologi solari
    name: '{dial:dial_name}'
    measures: |-
      Altezza dell’asse polare sul piano | {elevation:deg min}
      Dal piede al centro del quadrante | {lineetta|centre:dial_measure}
      Dal piede all’equinoziale | {lineetta|equinoctial:dial_measure}
      Dalla punta all’equinoziale | {lineetta|radius:dial_measure}
      Ombra meridiana, solstizio di giugno | {lineetta|june:dial_measure}
      Idem, solstizio di dicembre | {lineetta|december:dial_measure}
    hour: Ora
    angle: Angolo della linea
    on_equinoctial: Sull’equin.
    shadow: Ombra al solstizio
    style: altezza dello gnomone
    top: '{dial:dial_top}'
    note: '{dial:dial_note}'
    turn: '*d*'
    slant: '*m*'
    elevation: '*l*'
    substyle_hour: '*k*'

  dial_name:
    horizontal: Orologio solare orizzontale
    vertical: Orologio solare verticale, rivolto a {facing}

  dial_measure:
    not_applicable: '{@absent.none_today}'

  dial_top:
    horizontal: ↑ {facing}
    vertical: ↑ zenit

  dial_note:
    horizontal: Lo gnomone va fissato a piombo nel punto indicato; la sua altezza è l’unità di tutte le misure. L’ombra della punta segna sulle rette l’ora vera e sulle curve l’ingresso del Sole nei segni. Gli angoli e le distanze sull’equinoziale si misurano dalla linea meridiana, le ombre dal piede; ha segno solo l’ombra meridiana dell’elenco, negativa dalla parte del centro. L’ombra manca quando il Sole non illumina il quadrante. Per avere l’ora civile si somma all’ora letta il ritardo del passaggio del Sole rispetto a mezzogiorno, o se ne sottrae l’anticipo.
    vertical: Lo gnomone va fissato perpendicolarmente alla parete, e il quadrante si legge come quello orizzontale; l’ombra manca quando il Sole non illumina la parete. Se questa declina a ponente di un angolo *d*, la sustilare, che unisce il centro al piede, ruota di *m* verso le ore pomeridiane, e l’ombra vi cade un tempo *k* dopo mezzogiorno; se declina a levante, avviene il contrario. Detta *l* l’altezza dell’asse polare sulla parete, il centro dista cotg~*l* dal piede, e la linea dell’angolo orario *H* forma con la sustilare l’angolo ω dato da tg~ω~=~sen~*l*~tg~(*H*~−~*k*).

  tides:
    title: Alta marea
    warning: Orari approssimativi, da non usare per la navigazione
    morning: mattino
    afternoon: pomeriggio
    time: ora
    range: '%'
    note: 'L’alta marea segue ogni passaggio della Luna al meridiano, superiore o inferiore, con un ritardo pari allo stabilimento del porto, {establishment:h m}, corretto per l’azione del Sole. L’ampiezza è espressa in percentuale di quella sizigiale. Non si tiene conto delle distanze e delle declinazioni degli astri, dell’età della marea, della costa e del vento: l’errore può superare un’ora.'

  comet:
    title: Cometa {comet_orbit.name}
    elements: |-
      Perielio (TT) | {perihelion_date:day_month_year}, {perihelion_time:h m}
      Distanza perielica | {perihelion_distance:n.6}~{@unit.au}
      Eccentricità | {eccentricity:n.6}
      Inclinazione | {inclination:deg.4}
      Nodo ascendente | {node:deg.4}
      Argomento del perielio | {argument:deg.4}
    from_earth: dalla Terra
    from_sun: dal Sole
    elongation: Elongazione
    elongation_and_side: '{elongation:deg}~{side:short}'
    note: Posizioni geocentriche apparenti alle 0^{h}, calcolate con gli elementi riportati, riferiti all’eclittica e all’equinozio di J2000,0. Poiché si trascurano le perturbazioni planetarie, l’errore cresce allontanandosi dall’epoca degli elementi. Con elongazione est la cometa va cercata la sera, con elongazione ovest prima dell’alba.

  argument:
    tenths_0: '0'
    tenths_1: '1'
    tenths_2: '2'
    tenths_3: '3'
    tenths_4: '4'
    tenths_5: '5'
    tenths_6: '6'
    tenths_7: '7'
    tenths_8: '8'
    tenths_9: '9'
    minutes_0: 0′
    minutes_10: 10′
    minutes_15: 15′
    minutes_16: 16′
    minutes_17: 17′
    minutes_18: 18′
    minutes_20: 20′
    minutes_21: 21′
    minutes_24: 24′
    minutes_27: 27′
    minutes_30: 30′
    minutes_33: 33′
    minutes_34: 34′
    minutes_40: 40′
    minutes_50: 50′
    minutes_54: 54′
    minutes_55: 55′
    minutes_56: 56′
    minutes_57: 57′
    minutes_58: 58′
    minutes_59: 59′
    minutes_60: 60′
    minutes_61: 61′
    degrees_0: 0°
    degrees_10: 10°
    degrees_20: 20°
    degrees_30: 30°
    degrees_40: 40°
    degrees_50: 50°
    degrees_60: 60°
    degrees_70: 70°
    degrees_80: 80°
    hours_2: '2^{h}'
    hours_3: '3^{h}'
    hours_4: '4^{h}'
    hours_5: '5^{h}'
    hours_6: '6^{h}'
    hours_7: '7^{h}'
    hours_8: '8^{h}'
    hours_9: '9^{h}'
    hours_10: '10^{h}'
    hours_11: '11^{h}'
    hours_12: '12^{h}'
