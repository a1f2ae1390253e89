# The explanation, and its worked examples.
words:
  explanation:
    title: Spiegazione e uso delle effemeridi
    opening: Ogni mese occupa dieci pagine, numerate da I a X e disposte sempre nello stesso ordine. Se ne descrive qui il contenuto, e si mostra come ricavarne i valori per un’altra ora o un’altra località. Gli esempi sono tratti da questo volume e si possono rifare a mano, cifra per cifra.

    conventions_title: Il tempo e le coordinate
    conventions: |-
      Le posizioni sono date a intervalli regolari a partire dalle 0^{h} di un tempo che resta lo stesso per tutto l’anno, TU{offset}, detto nel seguito *tempo delle tavole*. {edition.day:explained_day} Gli istanti dei fenomeni sono invece espressi nell’ora in vigore, e sono in corsivo quando questa differisce dal tempo delle tavole, come accade con l’ora legale; prima di interpolare occorre togliere la differenza. Nelle pagine che riportano istanti, il tempo adottato è indicato in calce.
      Il Tempo Universale è legato alla rotazione terrestre, che non è uniforme. Il suo ritardo Δ*T* rispetto al tempo uniforme delle teorie è stato assunto pari a {edition.delta_t:+s.1} a metà anno; un errore di un secondo in questo valore sposta di altrettanto le fasi, le congiunzioni e le eclissi.
      Le posizioni sono *geocentriche*, cioè riferite al centro della Terra, e *apparenti*, cioè comprensive del tempo di luce e dell’aberrazione. {edition.equinox:explained_equinox} Longitudine e latitudine sono riferite all’eclittica, ascensione retta e declinazione all’equatore. Il segno + indica il nord.

    sun_title: Pagina I. Il Sole
    sun: |-
      La pagina riporta per ogni giorno la longitudine, l’ascensione retta e la declinazione del Sole e l’*equazione del tempo*, intesa come tempo vero meno tempo medio: quando è positiva, la meridiana è in anticipo sul tempo medio locale. In basso sono date, ogni sei giorni, le grandezze che variano lentamente: i moti orari, il semidiametro e la durata del suo passaggio al meridiano, la parallasse e la distanza.
      Per le altre ore basta interpolare linearmente fra due giorni consecutivi. L’errore sulla declinazione, massimo ai solstizi, non supera 0,06′.

    sidereal_time_title: Pagina II. Tempo siderale, levate, tramonti e fenomeni
    sidereal_time: Il *tempo siderale*, dato in arco e in tempo, è l’ascensione retta del meridiano locale. Anticipa sul tempo medio di 3^{m}~56,56^{s} al giorno; la tavola ausiliaria~2 fornisce la correzione per un intervallo qualsiasi. Un astro passa al meridiano quando il tempo siderale è uguale alla sua ascensione retta; in ogni altro istante la differenza fra i due è l’angolo orario dell’astro.
    risings: La *levata* e il *tramonto* sono gli istanti in cui, per l’osservatore, il lembo superiore dell’astro tocca {edition.horizon:explained_horizon}, con una rifrazione di 34′. I rilievi e una rifrazione anomala possono spostarli di qualche minuto, e assai di più alle alte latitudini. Il *passaggio* al meridiano si riferisce al centro del disco. Poiché la Luna ritarda in media di 50 minuti al giorno, in ogni lunazione c’è di norma un giorno in cui non sorge e uno in cui non tramonta. Alle alte latitudini può sorgere o tramontare due volte nello stesso giorno, o restare per più giorni sopra o sotto l’orizzonte, come fa il Sole oltre i circoli polari.
    phenomena: I *fenomeni* sono elencati in ordine cronologico. Le congiunzioni sono in ascensione retta, e la differenza di declinazione, geocentrica, va intesa come primo astro meno secondo; per l’osservatore la parallasse può spostare la Luna fino a un grado. Le congiunzioni della Luna con una stella sono riportate solo se danno luogo a un’occultazione in qualche regione della Terra. Le *occultazioni* visibili dal luogo sono elencate a parte, con il lembo, illuminato od oscuro, al quale la stella scompare o riappare, e gli angoli *P* e *V* di quel punto, misurati verso est a partire dal nord del disco e dal suo punto più alto.

    planets_title: Pagina III. I pianeti
    planets: |-
      Le posizioni sono date ogni tre giorni per Mercurio, ogni sei per gli altri pianeti. Le coordinate eliocentriche, riferite al centro del Sole, sono geometriche; le altre sono apparenti. Per i giorni intermedi si usano i coefficienti della tavola~3: l’interpolazione lineare è sufficiente solo per i pianeti più lenti. Magnitudine, semidiametro, levata e tramonto si riferiscono alla metà del mese.
      Gli *aspetti* sono calcolati in longitudine. Un pianeta è in congiunzione, in quadratura o in opposizione quando la sua longitudine differisce di 0°, 90° o 180° da quella del Sole; è *stazionario* quando il suo moto cambia verso. La *massima elongazione* di Mercurio e di Venere è la loro massima distanza angolare dal Sole: se è orientale il pianeta va cercato la sera, se è occidentale al mattino.

    moon_title: Pagine da IV a VII. La Luna
    moon: |-
      Longitudine, latitudine, ascensione retta e declinazione della Luna occupano una pagina ciascuna e sono date per le 0^{h} e le 12^{h}. Poiché il moto è rapido e non uniforme, ogni valore è accompagnato da due coefficienti: *A*, il moto orario in primi d’arco, e *B*, che tiene conto della sua variazione, in millesimi di primo. Dopo *t* ore, fino a un massimo di dodici, al valore tabulato va sommata algebricamente la quantità, in primi d’arco,
      $ (A + B t/1000) t
      e il moto orario vale *A*~+~2*Bt*/1000. La formula è esatta dopo 6 e dopo 12 ore: da ogni valore si ritrova quindi il successivo, il che offre un controllo. Negli istanti intermedi l’errore può raggiungere 0,06′, arco che la Luna percorre in circa sette secondi: è questo il limite del metodo.
    moon_transit: |-
      La pagina IV riporta anche la parallasse orizzontale equatoriale e le *fasi*, cioè gli istanti in cui la Luna si trova 0°, 90°, 180° e 270° a est del Sole; quelle dei calendari sono le fasi in longitudine. La pagina V dà il semidiametro e l’ingresso nei segni, archi di 30° misurati dall’equinozio, da non confondere con le costellazioni omonime. La pagina VI dà il passaggio al meridiano e i *punti lunari*: perigeo e apogeo, dove la distanza è minima e massima; nodi e limiti, dove la latitudine è nulla o estrema; equatore e lunistizi, dove è nulla o estrema la declinazione. In fondo alla pagina VII si trovano il nodo medio, l’obliquità e l’*equazione dei punti equinoziali*, ossia l’effetto della nutazione sulla longitudine media e sul tempo siderale medio.
      I coefficienti *A* e *B* del passaggio, a pagina VII, servono a riportarlo a un altro meridiano. A *l* ore di longitudine ovest dal nostro, la Luna passa con un ritardo di *l* ore più (*A*~+~*Bl*/1000)~*l* minuti. Per un meridiano a est si parte dal passaggio precedente e si conta la longitudine verso ovest, fino a 24 ore.

    distances_title: Pagine VIII e IX. Distanze lunari
    distances: |-
      La Luna è la lancetta di un orologio visibile da mezzo mondo. Queste pagine danno la distanza angolare del suo centro dal Sole, da quattro pianeti e da sei stelle: la pagina VIII per gli astri a oriente, ai quali si avvicina, la IX per quelli a occidente, dai quali si allontana. Fra le distanze comprese tra 20° e 120° sono state scelte le più agevoli da misurare e quelle che variano più rapidamente; intorno al novilunio non ne è data alcuna. I coefficienti *A* e *B* si usano nel modo consueto, con un errore non superiore a 0,1′.
      La distanza misurata con il sestante va anzitutto ridotta ai centri per mezzo dei semidiametri, e poi corretta per la rifrazione e la parallasse (tavole 9 e 10). Dette *D*′ la distanza apparente, *h*′ e *H*′ le altezze apparenti, *h* e *H* quelle vere, la distanza vera *D* è data da
      $ cos D = cos (h − H) + [cos D′ − cos (h′ − H′)] cos h cos H / (cos h′ cos H′)
      Resta da trovare l’istante in cui le tavole danno tale distanza: si divide per *A* la differenza fra questa e il valore tabulato che la precede, e si ripete la divisione con *A*~+~*Bt*/1000. La stessa *interpolazione inversa* fornisce l’istante in cui la Luna raggiunge una data longitudine o declinazione.

    satellites_title: Pagina X. I satelliti di Giove
    satellites: |-
      Un satellite scompare quando entra nell’ombra di Giove (*immersione*) e riappare quando ne esce (*emersione*). Gli istanti sono quelli in cui dalla Terra si vede il suo centro attraversare il bordo dell’ombra; poiché la luce cala e ritorna gradualmente, l’istante osservato dipende dallo strumento, e conviene combinare immersioni ed emersioni. Il fenomeno è simultaneo per tutta la Terra: la differenza fra le ore locali di due osservatori è perciò la loro differenza di longitudine.
      Sono contrassegnate le eclissi che avvengono con Giove almeno 8° sopra l’orizzonte e il Sole almeno 8° sotto. L’ombra si proietta a ovest del pianeta prima dell’opposizione, a est dopo; i diagrammi mostrano dove cercare ciascun satellite. Non sono riportati i fenomeni nascosti dal disco, né quelli che cadono entro un mese dalla congiunzione. Le posizioni dei satelliti sono calcolate con serie adattate alle effemeridi jup365 del Jet Propulsion Laboratory.

    tables_title: Stelle e tavole ausiliarie
    tables: |-
      Le pagine delle stelle e le tavole ausiliarie sono corredate delle note necessarie al loro uso. Le tavole da 5 a 8, 13 e 14 e gli orologi solari valgono solo per la latitudine di queste effemeridi; le altre valgono ovunque.
      Per ricavare l’ora dall’altezza di un astro, si corregge l’altezza per la rifrazione e, nel caso della Luna, per la parallasse. Note l’altezza vera *h* del centro, la latitudine *φ* e la declinazione *δ*, l’angolo orario *H* è dato da
      $ cos H = (sen h − sen φ sen δ) / (cos φ cos δ)
      ed è tanto più preciso quanto più l’astro è vicino al primo verticale. Sommandolo all’ascensione retta, o sottraendolo se l’astro non è ancora passato al meridiano, si ottiene il tempo siderale.

  explained_day:
    civil: Il giorno è quello civile, che inizia a mezzanotte.
    astronomical: 'Il giorno è quello astronomico, che inizia a mezzogiorno del giorno civile di pari data: le 21^{h} del giorno~1 sono le nove del mattino del giorno~2.'

  explained_equinox:
    apparent: L’origine è l’equinozio vero della data, e la nutazione è quindi compresa.
    mean: L’origine è l’equinozio medio della data; la nutazione, non compresa, è data a pagina~VII.

  explained_horizon:
    level: l’orizzonte astronomico
    sea: l’orizzonte marino

  example:
    sun: '**Esempio.** Trovare la declinazione del Sole {il|date} {alle|hour}, tempo delle tavole.'
    sun_work: |-
      Declinazione alle 0^{h} | {today}
      Alle 0^{h} del giorno seguente | {tomorrow}
      Differenza in 24^{h} | {change_difference}
      Parte proporzionale per {hour} | {change}
      Declinazione cercata | **{declination}**

    sidereal_time: '**Esempio.** Trovare il tempo siderale {il|date} {alle|hour:h}, tempo delle tavole. Se la somma supera 24^{h}, si sottraggono 24^{h}.'
    sidereal_time_work: |-
      Tempo siderale alle 0^{h} | {at_zero}
      Tempo medio trascorso | {hour}
      Correzione per tale intervallo (tavola~2) | {gain}
      Somma: tempo siderale cercato | **{sidereal_time}**

    star_transit: '**Esempio.** Trovare l’ora del passaggio al meridiano di {star} {il|date}. Se la differenza è negativa, si aggiungono 24^{h}.'
    star_transit_work: |-
      Ascensione retta apparente | {unit:example_unit}
      Tempo siderale alle 0^{h} | {at_zero}
      Differenza: intervallo siderale | {interval}
      Da sottrarre per {hours}^{h} (tavola~2) | {hours_loss}
      Per {minutes}^{m} | {minutes_loss}
      Per {seconds}^{s} | {seconds_loss}
      Passaggio, in tempo delle tavole | **{transit}**
    star_transit_check: La tavola dei passaggi delle stelle, arrotondata al minuto, dà {tabulated}.

    rising: '**Esempio.** Trovare, con l’arco semidiurno, la levata del Sole che precede il passaggio {del|date:day_month}. Se la differenza è negativa, si aggiungono 24^{h} e la levata cade nella riga del giorno precedente. Il procedimento vale anche per i pianeti e le stelle.'
    rising_work: |-
      Declinazione alle 0^{h} {del|row_date} (la più vicina) | {declination}
      Arco semidiurno per la declinazione {degrees}~N (tavola~6) | {arc}
      Per {next_degrees}~N | {next_arc}
      Parte proporzionale di {part_difference} per {rest} | {part}
      Correzione per declinazione {even_degrees}~N e depressione 50′ (tavola~8) | {correction}
      Arco corretto | {whole_arc}
      Passaggio al meridiano, {transit}, ossia | {noon}
      Differenza: ora della levata | **{rising}**
    rising_check: La pagina II, che tiene conto del moto del Sole in declinazione e adotta {edition.horizon:explained_horizon}, dà {tabulated}.

    moon: '**Esempio.** Trovare la longitudine della Luna {il|date} {alle|hour}, tempo delle tavole. Si parte dal valore delle 12^{h}, con *t*~=~{t}.'
    moon_work: |-
      *A* | {a}
      *Bt*/1000, con *B* = {b} | {b_term}
      Somma | {rate}
      Moltiplicata per *t* dà {motion}, ossia | {change}
      Longitudine alle 12^{h} | {at_twelve}
      Longitudine cercata | **{longitude}**

    moon_transit: '**Esempio.** Riportare il passaggio della Luna {del|date:day_month} a un meridiano situato {west} ({west:deg}) a ovest del nostro.'
    moon_transit_work: |-
      *A* | {a}
      *Bl*/1000, con *B* = {b} | {b_term}
      Somma | {rate}
      Moltiplicata per *l* | {delay}
      Differenza di longitudine | {west:+h m.1}
      Passaggio al nostro meridiano | {here}
      Passaggio all’altro meridiano, nella nostra ora | **{there}**

    lunar_distance: '**Esempio.** Nelle dodici ore successive alle 0^{h} {del|date} un viaggiatore misura la distanza fra la Luna e il Sole e, fatte le riduzioni, trova {observed}. Il tempo medio civile del luogo, ricavato da un’altezza, era {local}. Trovare la longitudine.'
    lunar_distance_work: |-
      Distanza alle 0^{h} (pagina~IX) | {at_zero}
      Distanza osservata meno la precedente | {gap}
      Divisa per *A* = {a} dà *t* | {first}
      *Bt*/1000, con *B* = {b} | {b_term}
      *A* + *Bt*/1000 | {rate}
      La nuova divisione dà *t* = {second}, ossia | {time}
      Riduzione al Tempo Universale | {to_universal}
      Tempo Universale | {universal}
      Tempo locale meno TU, fra −12^{h} e +12^{h} | {in_time}
      Longitudine da Greenwich (tavola~1) | **{longitude}~{side:short}**
    lunar_distance_check: Un errore di 0,1′ sulla distanza comporta circa 12 secondi sull’ora, ossia 3′ sulla longitudine.

    refraction: '**Esempio.** Si osserva una stella a {apparent:deg min} di altezza, con una pressione di {pressure}~hPa e una temperatura di {temperature}~°C. Trovare l’altezza vera.'
    refraction_work: |-
      Rifrazione media a {below} (tavola~9) | {tabulated}
      A {above} | {next}
      Parte proporzionale della differenza, {part_difference} | {part}
      *R*_{0} | {mean}
      1 + *pP*, con *p* = {pressure_weight} e *P* = {pressure_excess} | {pressure_factor}
      1 + *qT*, con *q* = {temperature_weight} e *T* = {temperature_excess} | {temperature_factor}
      Prodotto dei tre fattori: rifrazione | {refraction}
      Altezza vera | **{altitude}**

  example_unit:
    time: '{right_ascension}'
    arc: '{right_ascension} = {in_time}'
