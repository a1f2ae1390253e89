# The yearbook's reference pages.
words:
  solar_system:
    title: Il sistema solare
    orbits: Orbite dei pianeti
    axis: Distanza media
    eccentricity: Eccentr.
    equation: Massima equazione del centro
    inclination: Inclin.
    period: Rivoluzione, in giorni
    sidereal: siderale
    tropical: tropica
    synodic: sinodica
    new_year: Alle 0^{h} del 1º~gennaio {year}
    longitude: Longitudine media
    aphelion: Longitudine dell’afelio
    node: Nodo ascendente
    annual: Variazione annua
    orbits_note: Sono orbite *medie*, riferite all’eclittica e all’equinozio medio della data. Le mutue attrazioni ne scostano i pianeti, fino a circa un grado per i giganti. La rivoluzione siderale si conta rispetto alle stelle, la tropica all’equinozio, la sinodica al Sole visto dalla Terra. L’equazione del centro è l’anticipo del pianeta sul suo moto medio.
    globes: Il Sole, la Luna e i pianeti
    equatorial_diameter: Diametro equatoriale
    km: km
    apparent: apparente
    mass: Massa (Terra~=~1)
    volume: Volume (Terra~=~1)
    density: Dens. (g/cm^{3})
    rotation: Rotazione (giorni)
    tilt: Inclin. dell’asse
    satellites: I satelliti principali
    satellite: Satellite
    radii: Raggio orbitale
    diameter: Diam. (km)
    discovered: Scoperta
    half_eclipse: Mezza eclissi
    globes_note: Diametro apparente e magnitudine valgono per l’opposizione media, o per la congiunzione inferiore. La rotazione è siderale, negativa se retrograda. L’orbita di un satellite è misurata in raggi del pianeta, e la sua inclinazione dall’equatore di questo; la mezza eclissi è metà della durata della più lunga.

  moon_name:
    phobos: Fobos
    deimos: Deimos
    io: Io
    europa: Europa
    ganymede: Ganimede
    callisto: Callisto
    mimas: Mimas
    enceladus: Encelado
    tethys: Teti
    dione: Dione
    rhea: Rea
    titan: Titano
    hyperion: Iperione
    iapetus: Giapeto
    ariel: Ariel
    umbriel: Umbriel
    titania: Titania
    oberon: Oberon
    triton: Tritone

  constants:
    title: Costanti
    group: '{group:constant_group}'
    entry: '{constant:constant} | {constant:constant_value}'
    note: I valori che mutano nei secoli sono quelli dell’anno 2000.

  constant_group: {time: L’anno e il giorno, moon: La Luna, earth: La Terra, space: La luce e le distanze}

  constant:
    tropical_year_d: Anno tropico, da equinozio a equinozio
    sidereal_year_d: Anno siderale, da stella a stella
    anomalistic_year_d: Anno anomalistico, da perielio a perielio
    eclipse_year_d: Anno delle eclissi, da nodo a nodo
    sidereal_day_s: Giorno siderale
    synodic_month_d: Mese sinodico, o lunazione
    sidereal_month_d: Mese siderale
    tropical_month_d: Mese tropico
    anomalistic_month_d: Mese anomalistico
    draconic_month_d: Mese draconico
    apogee_period_yr: Rivoluzione dell’apogeo
    node_period_yr: Rivoluzione del nodo
    saros_d: Saros, di 223 lunazioni
    moon_distance_km: Distanza media
    moon_eccentricity: Eccentricità media dell’orbita
    moon_inclination_deg: Inclinazione media sull’eclittica
    earth_radius_km: Raggio equatoriale
    inverse_flattening: Schiacciamento
    obliquity_deg: Obliquità dell’eclittica
    precession_arcsec: Precessione annua in longitudine
    nutation_arcsec: Costante di nutazione
    aberration_arcsec: Costante di aberrazione
    solar_parallax_arcsec: Parallasse del Sole
    light_km_s: Velocità della luce
    au_km: Unità astronomica
    light_time_s: Tempo che la luce impiega a percorrerla
    light_year_au: Anno luce
    parsec_au: Parsec

  constant_value:
    tropical_year_d: &days '{value:n.5}~giorni'
    sidereal_year_d: *days
    anomalistic_year_d: *days
    eclipse_year_d: *days
    sidereal_day_s: &seconds '{value:n.3}~s'
    synodic_month_d: *days
    sidereal_month_d: *days
    tropical_month_d: *days
    anomalistic_month_d: *days
    draconic_month_d: *days
    apogee_period_yr: &years '{value:n.3}~anni'
    node_period_yr: *years
    saros_d: '{value:n.2}~giorni'
    moon_distance_km: '{value:n}~km'
    moon_eccentricity: '{value:n.4}'
    moon_inclination_deg: '{value:n.3}°'
    earth_radius_km: '{value:n.3}~km'
    inverse_flattening: '1/{value:n.3}'
    obliquity_deg: '{value:n.5}°'
    precession_arcsec: &arc '{value:n.3}″'
    nutation_arcsec: *arc
    aberration_arcsec: *arc
    solar_parallax_arcsec: *arc
    light_km_s: '{value:n.3}~km/s'
    au_km: '{value:n.1}~km'
    light_time_s: *seconds
    light_year_au: &au '{value:n}~{@unit.au}'
    parsec_au: *au

  catalogue:
    constellations: Le costellazioni
    constellations_note: L’Unione Astronomica Internazionale divide il cielo in 88 costellazioni. Le stelle si indicano con una lettera seguita dal genitivo latino. L’area è in gradi quadrati; il mese è quello in cui la costellazione culmina a mezzanotte. L’ultima colonna dice quanta parte ne sorge {a|site.name}.
    letters: Sigla
    latin: Nome latino e genitivo
    latin_name: '{name}, *{genitive}*'
    name: Nome
    area: Area
    month: Mese
    seen: Si vede
    stars: Le stelle più brillanti
    designation: Sigla
    transit: Culminazione
    midnight: a mezzanotte
    stars_note: Posizioni medie per la metà del {year}. L’altezza è quella che la stella raggiunge {a|site.name}; {@absent.stays_down}~non sorge mai. Alla data indicata culmina alla mezzanotte solare, e due ore prima per ogni mese che segue.
    messier: Gli oggetti di Messier
    messier_note: Sono elencati quelli che sorgono {a|site.name}, con la posizione media per la metà del {year}, la massima altezza e il mese in cui culminano a mezzanotte. La magnitudine è quella dell’intero oggetto, che si scorge tanto meno quanto più è esteso.
    number: M
    kind: Tipo
    size: Diam.

  constellation_seen: {always: sempre, whole: tutta, part: in parte, never: mai}

  object_kind:
    open_cluster: ammasso aperto
    globular_cluster: amm. globulare
    nebula: nebulosa
    planetary_nebula: neb. planetaria
    supernova_remnant: resto di supernova
    galaxy: galassia
    star_cloud: nube stellare
    double_star: stella doppia
    asterism: asterismo

  glossary:
    title: Glossario
    entries: |-
      **Aberrazione.** Piccolo spostamento apparente degli astri, dovuto al moto della Terra.
      **Afelio, perielio.** I punti di un’orbita più lontano e più vicino al Sole.
      **Altezza.** Angolo di un astro sopra l’orizzonte, da 0° a 90°.
      **Angolo di posizione.** Direzione sul cielo, contata dal nord verso est.
      **Angolo orario.** Tempo siderale trascorso dal passaggio di un astro in meridiano.
      **Apogeo, perigeo.** I punti dell’orbita lunare più lontano e più vicino alla Terra.
      **Ascensione retta.** Coordinata contata sull’equatore celeste, verso est, dal punto dell’equinozio di marzo.
      **Azimut.** Direzione contata sull’orizzonte, dal nord (0°) per l’est (90°), il sud (180°) e l’ovest (270°).
      **Colongitudine.** Longitudine lunare, contata verso ovest, alla quale sta sorgendo il Sole.
      **Congiunzione.** Istante in cui due astri hanno la stessa ascensione retta o longitudine. Quella di Mercurio o Venere col Sole è *inferiore* al di qua di esso, *superiore* al di là.
      **Crepuscolo.** Chiarore del cielo con il Sole sotto l’orizzonte, fino a 6° (civile), 12° (nautico) o 18° (astronomico).
      **Data giuliana.** Conto continuo dei giorni dal mezzodì del 1º~gennaio 4713~a.C.
      **Declinazione.** Distanza angolare dall’equatore celeste, positiva a nord.
      **Eclittica.** Cerchio che il Sole sembra percorrere in un anno fra le stelle.
      **Elongazione.** Distanza angolare di un astro dal Sole.
      **Epatta.** Età della Luna del computo al principio dell’anno; serve a trovare la Pasqua.
      **Equazione del tempo.** Tempo solare vero, quello delle meridiane, meno il tempo medio.
      **Equinozio.** Istante in cui il Sole attraversa l’equatore celeste, e punto in cui lo attraversa.
      **Fase.** Parte illuminata del disco della Luna o di un pianeta.
      **Geocentrico.** Visto dal centro della Terra.
      **Grandezza di un’eclissi.** Frazione del diametro dell’astro che resta coperta.
      **Librazione.** Oscillazione apparente della Luna, che lascia scorgere un poco dell’emisfero nascosto.
      **Longitudine e latitudine celesti.** Coordinate contate lungo l’eclittica, dall’equinozio, e perpendicolarmente a essa.
      **Lunazione.** Intervallo fra due noviluni.
      **Magnitudine.** Misura dello splendore, tanto minore quanto più l’astro brilla. Cinque magnitudini in meno sono cento volte più luce; l’occhio nudo arriva alla sesta.
      **Meridiano.** Cerchio del cielo che passa per i poli e per lo zenit.
      **Nodo.** Punto in cui un’orbita taglia l’eclittica; è ascendente se l’astro passa a nord.
      **Nutazione.** Piccola oscillazione dell’asse terrestre, che si somma alla precessione.
      **Occultazione.** Passaggio di un astro dietro un altro che appare più grande.
      **Ombra, penombra.** Regioni dalle quali il Sole appare coperto del tutto o in parte.
      **Opposizione.** Istante in cui un pianeta dista 180° dal Sole in longitudine, ed è presso il massimo splendore.
      **Parallasse.** Differenza fra le direzioni di un astro visto dal luogo e dal centro della Terra.
      **Precessione.** Lenta rotazione dell’asse terrestre, che compie un giro in circa 26~mila anni.
      **Quadratura.** Istante in cui un pianeta dista 90° dal Sole in longitudine.
      **Radiante.** Punto del cielo da cui sembrano provenire le meteore di uno sciame.
      **Retrogrado.** Moto da est a ovest fra le stelle; il contrario è *diretto*.
      **Rifrazione.** Deviazione della luce nell’aria, che fa apparire gli astri più alti: di mezzo grado, all’orizzonte.
      **Saros.** Periodo di 18 anni e 11 giorni, dopo il quale le eclissi si ripetono.
      **Semidiametro.** Angolo sotto cui si vede il raggio di un astro.
      **Solstizio.** Istante in cui il Sole è più lontano dall’equatore celeste.
      **Stazione.** Istante in cui un pianeta sembra fermarsi, prima di invertire il cammino.
      **Tempo civile.** Quello che gli orologi segnano per legge, compresa l’ora legale.
      **Tempo siderale.** Ascensione retta degli astri che stanno passando in meridiano.
      **Tempo Universale (TU).** Tempo solare medio del meridiano di Greenwich.
      **Transito.** Passaggio di un astro davanti al disco di un altro più grande.
      **Unità astronomica (ua).** Con ottima approssimazione, la distanza media della Terra dal Sole.
      **Zenit.** Punto del cielo sulla verticale dell’osservatore.
