# The yearbook's explanation, and its worked examples.
words:
  guide:
    title: Spiegazione e uso dell’annuario
    opening: Ogni tavola è corredata delle note necessarie a leggerla, e il glossario ne definisce i termini. Qui si espone ciò che è comune a tutte, con quali regole è scelto quel che è detto a parole, e come si passa dai numeri stampati a quelli di un’altra ora. Gli esempi sono tratti da questo stesso volume, e si possono rifare a matita.

    julian_date: La *data giuliana* numera i giorni senza mesi né anni, cosicché l’intervallo fra due istanti si ottiene con una sottrazione. Poiché i suoi giorni cominciano al mezzodì di Greenwich, alle 0^{h} di Tempo Universale la sua parte decimale è sempre 0,5.
    julian_date_example: '**Esempio.** La data giuliana del {date:day_month}, alle {hour} di Tempo Universale.'
    julian_date_work: |-
      Data giuliana alle 0^{h} | {at_zero}
      {hour}, divise per 24 | {fraction}
      Data giuliana cercata | **{julian_date}**

    sidereal_time: Il *tempo siderale* è l’ascensione retta degli astri che si trovano in meridiano, e guadagna sull’orologio 9,8565 secondi all’ora. In un altro luogo, nello stesso istante, vi si aggiungono 4 minuti per ogni grado di longitudine verso est, o si tolgono verso ovest. Sottraendone l’ascensione retta di un astro si ha il suo *angolo orario*, negativo prima della culminazione e positivo dopo.
    hour_angle_example: '**Esempio.** L’angolo orario di {star} {a|site.name}, il {date:day_month}, {hour:h} dopo le 0^{h} del tempo delle tavole. Si aggiungono o si tolgono 24^{h} quando occorre.'
    hour_angle_work: |-
      Tempo siderale locale alle 0^{h} | {at_zero}
      Tempo trascorso | {hour}
      Guadagno in quel tempo | {gain}
      Somma, o tempo siderale | {sidereal_time}
      Ascensione retta della stella | {right_ascension}
      Differenza, o angolo orario | **{hour_angle}**

    diary_title: Il diario del mese
    diary: Il diario elenca in ordine le fasi e le distanze estreme della Luna, i suoi incontri e quelli dei pianeti, le posizioni di questi rispetto al Sole, le stagioni, le eclissi, le occultazioni visibili, gli sciami di meteore e i cambi dell’ora. Sono in neretto i fenomeni che figurano fra i principali dell’anno. L’ora di un’eclissi è quella del massimo che si vede da qui o, se è invisibile, del massimo per la Terra.
    meetings: Due astri *si incontrano* quando hanno la stessa ascensione retta. L’istante e la distanza valgono per il centro della Terra; per l’osservatore la Luna può apparire spostata fino a un grado. {@conjunction_limits} Quelle della Luna con una stella sono riportate solo se danno luogo a un’occultazione in qualche parte del globo.
    looking: |-
      Le colonne di destra dicono *quando e dove guardare*. Un astro si considera visibile se è alto almeno 5°, con il Sole 6° sotto l’orizzonte, o 12° se la magnitudine supera 1,5. Il cielo è esaminato ogni dieci minuti, nelle dodici ore prima e dopo il fenomeno. Per un incontro si sceglie il momento più vicino in cui il primo astro è alto 20°, o altrimenti quello in cui è più alto, e si dà la distanza a cui i due appaiono allora; per un’opposizione, un’elongazione o un radiante, la massima altezza. Eclissi e occultazioni si contano fino all’orizzonte. Per incontri, elongazioni, eclissi e sciami, le colonne vuote significano che non si vede nulla. Un pugno, a braccio teso, copre circa 10°.
      La *riga di ciascun pianeta* descrive la notte che comincia il giorno~15. Per Mercurio, e per un pianeta allora invisibile, si prende la notte del mese in cui sale più in alto. È detto visibile quasi tutta la notte quello che lo è per tre quarti delle ore buie; gli altri appartengono alla prima o alla seconda metà della notte. Urano e Nettuno richiedono un binocolo o un telescopio.

    risings_title: Levate, tramonti e crepuscoli
    risings: La *levata* e il *tramonto* sono gli istanti in cui il lembo superiore dell’astro tocca {edition.horizon:explained_horizon}, con 34′ di rifrazione; i rilievi e una rifrazione anomala possono spostarli di qualche minuto, e assai di più alle alte latitudini. I crepuscoli civile, nautico e astronomico hanno per limite il centro del Sole a 6°, 12° e 18° sotto l’orizzonte. Per ogni località vale l’ora che vi è in vigore. In un luogo di pari latitudine, i fenomeni del Sole ritardano di 4 minuti per ogni grado verso ovest, e anticipano verso est.

    meteors: Il massimo di uno sciame è l’istante in cui il Sole torna alla longitudine che aveva nei massimi già osservati. Le meteore che si contano in un’ora, sotto un cielo buio, sono il tasso zenitale per il seno dell’altezza del radiante; in città, o con la Luna, sono parecchie volte meno.
    meteor_example: '**Esempio.** Le {@shower.gem} al massimo, in un luogo e a un’ora in cui il radiante sia alto {altitude}.'
    meteor_work: |-
      Tasso orario zenitale | {zhr}
      Seno di {altitude} | {sine}
      Prodotto, o meteore all’ora | **{rate}**
