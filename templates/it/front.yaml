# The title page, imprint, contents, signs and errata.
words:
  book:
    title: 'Effemeridi astronomiche per l’anno {year}: {site.name}'
    own_title: '{book.title}, {year}'

  signs:
    title: Simboli e abbreviazioni
    bodies_title: Sole, Luna e pianeti
    bodies: |-
      {@sign.sun} | {@term.sun}
      {@sign.moon} | {@term.moon}
      {@sign.mercury} | {@term.mercury}
      {@sign.venus} | {@term.venus}
      {@sign.earth} | {@term.earth}
      {@sign.mars} | {@term.mars}
      {@sign.jupiter} | {@term.jupiter}
      {@sign.saturn} | {@term.saturn}
      {@sign.uranus} | {@term.uranus}
      {@sign.neptune} | {@term.neptune}
    zodiac_title: Segni dello zodiaco
    zodiac: |-
      {@sign.aries} | {@term.aries}, 0°
      {@sign.taurus} | {@term.taurus}, 30°
      {@sign.gemini} | {@term.gemini}, 60°
      {@sign.cancer} | {@term.cancer}, 90°
      {@sign.leo} | {@term.leo}, 120°
      {@sign.virgo} | {@term.virgo}, 150°
      {@sign.libra} | {@term.libra}, 180°
      {@sign.scorpio} | {@term.scorpio}, 210°
      {@sign.sagittarius} | {@term.sagittarius}, 240°
      {@sign.capricorn} | {@term.capricorn}, 270°
      {@sign.aquarius} | {@term.aquarius}, 300°
      {@sign.pisces} | {@term.pisces}, 330°
    aspects_title: Fasi, nodi e aspetti
    aspects: |-
      {@sign.new_moon} | {@term.new_moon}
      {@sign.first_quarter} | {@term.first_quarter}
      {@sign.full_moon} | {@term.full_moon}
      {@sign.last_quarter} | {@term.last_quarter}
      {@sign.ascending_node} | {@term.ascending_node}
      {@sign.descending_node} | {@term.descending_node}
      ☌ | Congiunzione: uguale longitudine o ascensione retta
      □ | Quadratura: longitudini che differiscono di 90°
      ☍ | Opposizione: longitudini che differiscono di 180°
    units_title: Unità e abbreviazioni
    units: |-
      ° ′ ″ | Gradi, primi e secondi d’arco
      ^{d h m s} | Giorni, ore, minuti e secondi
      ua | Unità astronomica
      TU | Tempo Universale (UT1)
      TT | Tempo Terrestre
      Δ*T* | Tempo Terrestre meno TU
      N, S | Nord, sud
      E, O | Est, ovest
      imm., em. | Immersione, emersione
      ill., osc. | Al lembo illuminato, al lembo oscuro
      Mag. | Magnitudine
      Decl. | Declinazione
    tables_title: Nelle tavole
    tables: |-
      + − | Latitudini e declinazioni: nord, sud. Longitudini terrestri: est, ovest
      α, β, γ | Stelle: alla lettera greca, o a un numero, segue la sigla del nome latino della costellazione. Così α~Tau è la stella alfa del Toro (*Taurus*); un esponente distingue le stelle che hanno la stessa lettera
      *A*, *B* | Coefficienti d’interpolazione: dopo *t* ore il valore varia di (*A* + *Bt*/1000) *t* primi d’arco
      *P*, *V* | Angoli di posizione di un contatto, misurati verso est a partire dal nord e dal vertice
      **7** | In neretto le domeniche
      *21 05* | In corsivo l’ora legale, o l’altra ora indicata a piè di pagina
      {@absent.none_today} | Il fenomeno non ha luogo in quel giorno
      {@absent.stays_up} | L’astro resta tutto il giorno sopra l’orizzonte
      {@absent.stays_down} | L’astro resta tutto il giorno sotto l’orizzonte
      {@absent.no_such_day} | Data soppressa nel calendario civile del luogo

  title:
    name: |-
      Effemeridi
      astronomiche
    own: '{book.title}'
    for_year: '*per l’anno*'
    year: '{year}'
    for_meridian: '*{calcolate|book.title} il meridiano {di_senza_nome|site.name}*'
    site: '{nome|site.name}'
    coordinates: '{@site.coordinates}'
    planets: ☿ ~ ♀ ~ ♂ ~ ☉ ~ ☾ ~ ♃ ~ ♄
    publisher: '{book.publisher}'

  imprint:
    particulars: |-
      *Località* | {site.name}
      *Coordinate* | {@site.coordinates} (WGS~84); altitudine {height:n}~m
      *Tempo* | {orologio|clock:clock_name}; posizioni alle 0^{h} di TU{offset}
      *Giorno* | {day:imprint}
      *Equinozio* | {equinox:imprint}
      *Orizzonte* | {horizon:imprint}
      *Ombra della Terra* | regola di Danjon
      Δ*T* | {delta_t:+s.1} a metà anno, {delta_t_source:imprint}
    civil: civile, con inizio a mezzanotte
    astronomical: astronomico, con inizio a mezzogiorno del giorno civile di pari data
    apparent: 'vero della data: le posizioni comprendono la nutazione e l’aberrazione'
    mean: 'medio della data: le posizioni comprendono l’aberrazione, ma non la nutazione'
    level: astronomico; lembo superiore, con 34′ di rifrazione
    sea: marino, visto dalla quota del luogo; lembo superiore, con 34′ di rifrazione
    observed: valore osservato
    forecast: valore previsto
    given: valore fissato dall’editore
    sources: Le posizioni del Sole, della Luna e dei pianeti sono tratte dalle effemeridi DE430 del Jet Propulsion Laboratory, con la precessione IAU~2006 e la nutazione IAU~2000B; quelle delle stelle dal catalogo Hipparcos. I valori di Δ*T* si devono allo IERS e a Morrison, Stephenson, Hohenkerk e Zawilski; le linee di costa a Natural Earth.
    time_zones: L’ora civile è tratta dalla banca dati dei fusi orari della IANA, versione {edition.time_zone_data}.
    colophon: 'Calcoli e composizione: Almanac {book.version}. Codice di controllo dei dati di questa edizione: {book.fingerprint}.'

  contents:
    title: Indice

  preface:
    title: Prefazione

  errata:
    title: Errata corrige
    page: Pag.
    line: Riga
    column: Colonna
    printed: Errori
    correct: Correzioni

  clock_name:
    ut: Tempo Universale
    local-mean: tempo medio locale
