# The places of the stars, and their transits.
words:
  stars:
    title: Stelle
    mean_entry: Posizioni medie
    mean: Posizioni medie al 1º gennaio {year}
    star: Stella
    name: nome
    designation: lettera
    annual: Variazione annua
    mean_note: Le 57 stelle nautiche, più la Polare, Sadalmelik e Mimosa, riferite all’equatore e all’equinozio medi, senza nutazione né aberrazione. La variazione annua comprende la precessione e il moto proprio; per un’altra data la si applica in proporzione al tempo trascorso. Per le stelle doppie si trascura il moto orbitale. La magnitudine (Mag.) è tanto minore quanto più la stella è brillante.
    distance_stars: Stelle per le distanze lunari
    mean_longitude: Longitudine media al 1º gennaio
    mean_latitude: Latitudine media
    aberration: Aberrazione in longitudine e in latitudine
    sun_longitude: Long. del Sole
    in_longitude: long.
    in_latitude: lat.
    hamal: Hamal
    antares: Antares
    sadalmelik: Sadalmelik
    aberration_note: Alla posizione media del giorno si aggiunge l’aberrazione, entrando nella tavola con la longitudine del Sole (pagina~I); per passare all’equinozio vero si aggiunge alla longitudine anche l’equazione dei punti equinoziali (pagina~VII). L’orbita terrestre è supposta circolare, con un errore massimo di 0,35″.
    apparent: Posizioni apparenti delle stelle
    apparent_note: Posizioni alle 0^{h} (TU{offset}) del primo giorno di ogni mese, {edition.equinox:star_equinox}; l’ultima riga si riferisce all’anno seguente. Per le date intermedie l’interpolazione lineare dà la posizione entro 1″ circa.
    first_of: Il 1º
    named: '**{star}**'
    right_ascension: Asc. retta
    declination: Declinazione

  star_equinox:
    apparent: con l’aberrazione e la nutazione
    mean: con l’aberrazione, ma senza la nutazione

  star_transits:
    title: Passaggi delle stelle al meridiano
    on_the_first: Ora del passaggio superiore il primo di ogni mese
    altitude: Alt.
    altitude_and_side: '{altitude:deg}~{side:short}'
    acceleration: Anticipo delle stelle
    subtract: Sottrarre
    note: Le ore sono in TU{offset}, senza ora legale, {edition.day:day_begins}. Per gli altri giorni del mese si sottrae l’anticipo, dopo aver aggiunto 23^{h}~56^{m} se occorre. L’altezza è quella di culminazione, a nord o a sud dello zenit. Il passaggio inferiore precede e segue di 11^{h}~58^{m} quello superiore.

  day_begins:
    civil: contate dalla mezzanotte
    astronomical: contate dal mezzogiorno
