# The nautical almanac's explanation, and its worked examples.
words:
  sextant_limb: {lower: inferiore, upper: superiore}

  navigation:
    title: Istruzioni ed esempi
    opening: Per fare il punto in mare bastano questo volume, un sestante, un orologio e una calcolatrice con seni e coseni. Gli esempi sono ricavati da queste stesse pagine e si possono rifare cifra per cifra. Nei calcoli sono positive le latitudini e le declinazioni nord e le longitudini est, negative le altre. A un angolo orario si aggiungono o si tolgono 360° ogni volta che occorre.

    pages_title: Le pagine giornaliere
    pages: |-
      Ogni coppia di pagine vale per tre giorni. Si entra con il Tempo Universale (UT), che segue la rotazione terrestre; i segnali orari danno il tempo coordinato, e lo scarto, mantenuto dal 1972 sotto 0,9 secondi, vale 0,25′ di longitudine per secondo. Le posizioni sono geocentriche e riferite al centro dell’astro, senza alcun ritocco: il Sole ha il proprio *v*, come i pianeti, e Venere non è corretta per la fase.
      Per ogni ora sono dati l’*angolo orario a Greenwich*, *T*, e la *declinazione*, di cui gradi e nome, N o S, sono ripetuti solo ogni sei righe o quando cambiano. Il numero *v* è l’eccesso della variazione oraria di *T* su 15° o, per la Luna, su 14°19′; *d* è la variazione oraria della declinazione, positiva verso nord. Accanto al nome di ogni pianeta è indicata la magnitudine. SD è il semidiametro, Par. la parallasse orizzontale.
      Per le stelle è data {@navigation.the_sha} (coα), pari a 360° meno l’ascensione retta, da sommare al *tempo sidereo* *T*_{s}, che è l’angolo orario del punto γ (♈). I valori dati una sola volta si riferiscono al giorno centrale. L’*equazione del tempo* è il tempo vero meno il medio; l’età della Luna, in giorni, e la percentuale illuminata del disco valgono per le 12^{h}.
    the_sha: la *coascensione retta*
    risings: |-
      I passaggi in meridiano, i crepuscoli, il sorgere e il tramonto sono calcolati per il meridiano di Greenwich, al livello del mare. Il crepuscolo civile ha per limite il Sole a 6° sotto l’orizzonte, il nautico a 12°; l’intervallo fra i due è il più adatto alle osservazioni stellari. Si interpola per la latitudine e, nel caso della Luna, anche per la longitudine, con le tavole che precedono queste istruzioni. Si ottiene l’ora media locale, dalla quale si passa a UT aggiungendo la longitudine in tempo se è ovest, togliendola se è est.
      Il segno {@absent.stays_up} indica che l’astro resta tutto il giorno sopra l’orizzonte, o sopra il limite del crepuscolo; {@absent.stays_down}, che resta sotto; {@absent.none_today}, che quel giorno il fenomeno non avviene. Se avviene due volte nello stesso giorno è data la prima; la seconda cade poco prima di mezzanotte. In prossimità di questi segni l’interpolazione è malsicura.

    sights_title: La retta d’altezza
    sights: |-
      **L’astro.** Si leggono i valori dell’ora intera che precede l’osservazione. Nella pagina degli *incrementi* relativa ai minuti, la riga dei secondi dà quanto va aggiunto all’angolo orario; nella stessa pagina, accanto al valore di *v* e a quello di *d*, si trova la rispettiva correzione, che ne prende il segno. Per la Luna è più preciso moltiplicare *v* e *d* per la frazione d’ora, data sulla riga dei secondi. Sommando la longitudine si ha l’*angolo orario locale*, *t*.
      **L’altezza.** Alla lettura del sestante si applica {@navigation.the_index} e si toglie la depressione: si ha così l’*altezza apparente*, con la quale si entra nelle tavole di correzione per ottenere l’*altezza vera*. Per la Luna, se si vuole il decimo di primo, si aggiunge l’effetto dello schiacciamento terrestre, che dipende dalla latitudine *φ*, dall’altezza *h* e dall’azimut *Z*:
      $ 0,19′ (sen 2φ cos Z sen h − sen^{2} φ cos h)
      **La retta.** Con la latitudine stimata e la declinazione *δ* si calcolano l’altezza stimata e l’azimut:
      $ sen h = sen φ sen δ + cos φ cos δ cos t
      $ cos Z = (sen δ − sen φ sen h) / (cos φ cos h)
      Se *t* è minore di 180° l’astro è a ponente, e l’azimut è 360°~−~*Z*. L’altezza vera meno la stimata è la *differenza d’altezza*, di cui ogni primo vale un miglio. La si riporta dal punto stimato, verso l’astro se è positiva, in senso opposto se è negativa; per il *punto determinativo* così trovato si traccia la perpendicolare all’azimut, che è la *retta d’altezza*.
    the_index: la correzione d’indice
    index: Correzione d’indice
    ship: In tutti gli esempi il punto stimato è {reckoned_latitude}~N, {reckoned_longitude}~W; l’occhio è a {height}~m sul mare; il sestante segna 1,2′ in più; temperatura e pressione sono quelle delle tavole.
    when: '{date}, ore {time} UT'
    sun: '**Il Sole** ({@navigation.when}). Si osserva il lembo inferiore.'
    moon: '**La Luna** ({@navigation.when}). Si osserva il lembo {limb:sextant_limb}, che è quello illuminato.'
    planet: '**Un pianeta** ({@navigation.when}). Al crepuscolo serale si osserva {body}.'
    star: '**Una stella** ({@navigation.when}). Al crepuscolo serale si osserva {body:star_name}.'
    hour_angle_work: |-
      *T* alle {hour}^{h} | {at_hour}
      Incremento per {past} | {increment}
      Correzione per *v* = {v} | {v_part}
      *T* | {gha}
      Longitudine | {longitude}
      Angolo orario locale, {@nautical.lha} | **{lha}**
    declination_work: |-
      Declinazione alle {hour}^{h} | {declination_at_hour}
      Correzione per *d* = {d} | {d_part}
      Declinazione | **{declination}**
    fraction_work: |-
      Frazione d’ora | {fraction}
      Parallasse orizzontale | {parallax}
    aries_work: |-
      *T*_{s} alle {hour}^{h} | {at_hour}
      Incremento per {past} | {increment}
      *T*_{s} | {aries}
    star_work: |-
      Coascensione retta | {sha}
      *T* della stella | {gha}
      Longitudine | {longitude}
      Angolo orario locale, {@nautical.lha} | **{lha}**
      Declinazione | **{declination}**
    reading_work: |-
      Altezza strumentale | {reading}
      {@navigation.index} | {index}
      Depressione | {dip}
      Altezza apparente | {apparent}
      Correzione della tavola | {main}
    sun_work: Semidiametro | {semidiameter}
    moon_work: |-
      *f* = {factor}, per {excess} | {parallax_part}
      Schiacciamento | {flattening}
    planet_work: '*c* = {factor}, per {parallax} | {parallax_part}'
    line_work: |-
      Altezza vera | {observed}
      Altezza stimata | {computed}
      Differenza d’altezza | **{intercept}**
      Azimut | **{azimuth}**

    fix_title: Il punto nave
    fixes: |-
      Due rette che si incrocino con un angolo di almeno 30° danno il punto nave, e una terza lo controlla. Se fra le osservazioni la nave ha fatto cammino, ogni retta va trasportata all’istante dell’ultima: alla sua differenza d’altezza si aggiungono le miglia percorse, moltiplicate per il coseno dell’angolo fra la rotta e l’azimut.
      Il punto si può trovare anche senza carteggiare. Detta *p* ciascuna differenza d’altezza, si sommano per tutte le rette cos^{2}~*Z*, sen~*Z*~cos~*Z*, sen^{2}~*Z*, *p*~cos~*Z* e *p*~sen~*Z*; siano *A*, *B*, *C*, *D* ed *E* le cinque somme. Posto *G*~=~*AC*~−~*B*^{2}, la nave si trova (*CD*~−~*BE*)/*G* miglia a nord e (*AE*~−~*BD*)/*G* miglia a est del punto stimato. Se lo scarto supera le 20 miglia, si ripete il calcolo dal punto trovato.
    fix: '**Esempio** ({date_1}). A nave ferma, dopo la stella dell’esempio precedente si osservano {body_2:star_name}, alle {time_2}, con altezza strumentale {reading_2}, e {body_3:star_name}, alle {time_3}, con {reading_3}.'
    fix_work: |-
      {body_1:star_name}, azimut {azimuth_1} | {intercept_1}
      {body_2:star_name}, azimut {azimuth_2} | {intercept_2}
      {body_3:star_name}, azimut {azimuth_3} | {intercept_3}
      *A* | {a}
      *B* | {b}
      *C* | {c}
      *D* | {d}
      *E* | {e}
      *G* | {g}
      Verso nord | {north}
      Verso est | {east}
      Diviso per cos *φ*, in longitudine | {in_longitude}
      Latitudine | **{fix_latitude}~N**
      Longitudine | **{fix_longitude}~W**
    plot_reckoned: '*Punto stimato*'
    plot_fix: '**Punto nave**'
    plot_note: Il nord è in alto e ogni quadretto misura due miglia. Sono tratteggiate le differenze d’altezza.

    latitude_title: La latitudine con il Sole e con la Polare
    noons: Verso il mezzodì vero si segue il Sole con il sestante finché smette di salire. La *distanza zenitale* è 90° meno l’altezza vera. La latitudine si ottiene aggiungendola alla declinazione se il Sole passa a sud dell’osservatore, togliendola se passa a nord. È sufficiente conoscere l’ora al minuto.
    noon: '**La meridiana** ({date}). Si osserva il lembo inferiore del Sole, che passa a sud.'
    time_work: |-
      Ora della pagina giornaliera | {local}
      Longitudine ovest, in tempo | {in_time}
      UT | {time:h m}
    noon_work: |-
      Altezza vera | {observed}
      Distanza zenitale | {zenith_distance}
      Latitudine | **{latitude}~N**
    polaris: '**La Polare** ({@navigation.when}). Nell’emisfero nord l’altezza di questa stella differisce poco dalla latitudine, e le sue tre tavole danno la differenza.'
    polaris_angle_work: |-
      Longitudine | {longitude}
      Tempo sidereo locale, {@nautical.lha_aries} | **{lha}**
      *a*_{0} per il grado precedente | {below}
      *a*_{0} per il grado seguente | {above}
      Azimut | **{azimuth}**
    polaris_work: |-
      Altezza vera | {observed}
      *a*_{0}, interpolata | {a0}
      *a*_{1}, per 30° | {a1}
      *a*_{2}, per il mese | {a2}
      Latitudine | **{latitude}~N**

    compass_title: Il controllo della bussola con l’amplitudine
    amplitudes: |-
      Il centro del Sole è sull’orizzonte astronomico quando il lembo inferiore appare alto sul mare circa due terzi del diametro. La sua distanza angolare dall’est o dall’ovest, positiva verso nord, è allora l’*amplitudine*:
      $ sen A = sen δ / cos φ
      L’azimut è 90°~−~*A* al sorgere, 270°~+~*A* al tramonto. L’azimut vero meno quello letto alla bussola è la *variazione*, positiva verso est; tolta la declinazione magnetica della carta, resta la *deviazione*. Alle alte latitudini il metodo è poco sicuro.
    amplitude: '**Esempio** ({date}). Si rileva il Sole al sorgere. L’ora è quella della latitudine 30°~N.'
    amplitude_work: |-
      Amplitudine | {amplitude}
      Azimut vero | {azimuth}
      Azimut alla bussola | {by_compass}
      Variazione | **{error}**

    lunars_title: L’ora con una distanza lunare
    lunars: |-
      La tavola dà ogni tre ore la distanza fra il centro della Luna e quello degli astri più adatti, posti a est (E) o a ovest (W) di essa; intorno al novilunio non ne dà alcuna. Fra due colonne basta una proporzione, con errore inferiore a 0,1′. Si misura la distanza dal lembo illuminato della Luna al lembo più vicino del Sole, o al centro di un altro astro, e si prendono le due altezze, possibilmente superiori a 15°.
      Il semidiametro della Luna vista dalla nave è 0,2725~×~*π*~×~(1~+~sen~*h*~sen~*π*), dove *π* è la parallasse orizzontale. Con i semidiametri si passa dai lembi ai centri; quello della Luna va tolto dalla distanza se si è usato il lembo più lontano. Dette *D*′ la distanza apparente, *h*′ e *H*′ le altezze apparenti dei centri, *h* e *H* quelle vere, corrette come per una retta, la distanza vera *D* è data da
      $ Q = cos h cos H / (cos h′ cos H′)
      $ cos D = cos (h − H) + Q [cos D′ − cos (h′ − H′)]
    lunar: '**Esempio** ({moon_date}). Quando il cronometro segna {chronometer} si misura la distanza fra la Luna e il Sole. Le altezze strumentali sono {moon_reading} per il lembo {moon_limb:sextant_limb} della Luna e {sun_reading} per quello inferiore del Sole. La parallasse orizzontale è {moon_parallax}.'
    clearing_work: |-
      Distanza strumentale | {reading}
      {@navigation.index} | {index}
      Semidiametro della Luna | {moon_semidiameter}
      Semidiametro del Sole | {sun_semidiameter}
      *D*′ | {apparent}
      Luna, *h*′ | {moon_centre}
      Luna, *h* | {moon_observed}
      Sole, *H*′ | {sun_centre}
      Sole, *H* | {sun_observed}
      *Q* | {ratio}
    lunar_work: |-
      cos *D* | {cosine}
      Distanza vera | **{cleared}**
      Distanza alle {from}^{h} | {before}
      Distanza alle {to}^{h} | {after}
      Variazione in 3^{h} | {change}
      Variazione fino all’osservazione | {gap}
      Tempo corrispondente | {elapsed}
      UT | **{universal}**
      Cronometro | {chronometer}
      Correzione assoluta, *K* | **{error}**
    lunar_check: Trovata così l’ora, una retta d’altezza dà la longitudine. Ogni 0,1′ di errore sulla distanza comporta circa 12 secondi, ossia 3′ di longitudine; gli arrotondamenti e la parte trascurata dello schiacciamento possono arrivare a 0,3′. Conviene perciò fare la media di più distanze, prese con astri ai due lati della Luna.

  # The classical book's lunar, and its table of dip.
  sextant_lunar:
    dip: 16. Depressione dell’orizzonte marino
    problem: '**Esempio.** Nelle dodici ore successive alle 0^{h} {del|date} un navigante misura la distanza fra i lembi più vicini della Luna e del Sole, e le altezze del lembo {limb:sextant_limb} della Luna e di quello inferiore del Sole. La correzione del sestante è {index}; quella per la depressione, a {height}~m sul mare, {dip} (tavola~16). Il tempo medio civile del luogo, ricavato dall’altezza del Sole, era {local}. Trovare la longitudine. Per la Luna si prende la media dei valori delle 0^{h} e delle 12^{h}: parallasse {parallax}, semidiametro {tabular_semidiameter}.'
    moon_work: |-
      Altezza della Luna, letta | {moon_reading}
      Semidiametro aumentato | {moon_semidiameter}
      Apparente del centro, *h*′ | {moon_centre}
      Rifrazione, da togliere | {moon_refraction}
      Parallasse, da aggiungere | {moon_parallax}
      Vera, *h* | {moon_true}
    sun_work: |-
      Altezza del Sole, letta | {sun_reading}
      Semidiametro | {sun_semidiameter}
      Apparente del centro, *H*′ | {sun_centre}
      Rifrazione, da togliere | {sun_refraction}
      Parallasse, da aggiungere | {sun_parallax}
      Vera, *H* | {sun_true}
    clearing_work: |-
      Distanza letta al sestante | {reading}
      Con la correzione e i due semidiametri, *D*′ | {apparent}
      cos *h* cos *H* / (cos *h*′ cos *H*′) | {ratio}
      cos *D* | {cosine}
      Distanza osservata e ridotta, *D* | {cleared}
