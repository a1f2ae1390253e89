# Pages I to IX of each month.
words:
  months:
    title: Effemeridi mensili
    head: '{month} {year}'
    entry: '{Month}'
    sun: Sole
    sun_at_zero: Il Sole alle 0^{h}
    risings: Tempo siderale, levate e tramonti
    no_sun_event: '{sun}'
    no_moon_event: '{moon}'
    none: '{@absent.none_today}'
    phenomena: Fenomeni
    no_phenomena: Nessuno in questo mese.
    occultations: Occultazioni visibili
    occultation_phase: '{event:short} {limb:short}'
    planets: Pianeti
    planets_at_zero: I pianeti alle 0^{h}
    planet: '{body:sign} **{body}** · giorno {date:day}: magnitudine {magnitude:+n.1}, semidiametro {semidiameter:sec.1}, levata {rise}, tramonto {set}'
    aspect: '{kind:aspect}, {ut:d h.1}'
    moon_longitude: Longitudine della Luna
    moon_latitude: Latitudine della Luna
    moon_right_ascension: Ascensione retta della Luna
    moon_declination: Declinazione della Luna
    phases_in_longitude: Fasi in longitudine
    phases_in_right_ascension: Fasi in ascensione retta
    ingresses: Ingresso della Luna nei segni
    ingress: '{detail:sign} {detail}'
    lunar_points: Punti lunari
    distances_east: Distanze della Luna dagli astri a oriente
    distances_west: Distanze della Luna dagli astri a occidente
    distance_body: '{body}'

  head:
    true_less_mean: |-
      vero
      meno medio
    hourly_motion: Moto orario
    in_longitude: in longitudine
    in_right_ascension: in asc. retta
    in_declination: in declinazione
    semidiameter_passage: Passaggio del semidiametro
    sidereal_time_at_zero: Tempo siderale locale alle 0^{h}
    phenomenon: Fenomeno
    declination_difference: Diff. di decl.
    magnitude_short: Mag.
    phase: Fase
    position_angle_short: '*P*'
    vertex_angle_short: '*V*'
    heliocentric: Eliocentrica
    geocentric: Geocentrica
    mean_node: Longitudine media del nodo ascendente della Luna
    equation_of_equinoxes: Equazione dei punti equinoziali
    obliquity: Obliquità dell’eclittica

  phenomenon:
    conjunction: '{body:sign}~~☌~~{other:sign}'
    ingress: '{body:sign} entra in {detail:sign}'
    perihelion: '{body:sign} al perielio'
    aphelion: '{body:sign} all’afelio'

  aspect:
    conjunction: ☌~☉ *{detail:conjunction}*
    opposition: ☍~☉ *opposizione*
    quadrature: □~☉ *quadratura {detail:side}*
    station: '*stazionario, {detail:station}*'
    greatest_elongation: '*massima elongazione {detail:side}* ({angle:deg min})'

  conjunction:
    not_applicable: congiunzione
    inferior: congiunzione inferiore
    superior: congiunzione superiore

  side:
    east: orientale
    west: occidentale

  station:
    retrograde: inizia il moto retrogrado
    direct: riprende il moto diretto

  phase:
    new_moon: '{@sign.new_moon} {@term.new_moon}'
    first_quarter: '{@sign.first_quarter} {@term.first_quarter}'
    full_moon: '{@sign.full_moon} {@term.full_moon}'
    last_quarter: '{@sign.last_quarter} {@term.last_quarter}'
    new_moon_ra: '{@phase.new_moon}'
    first_quarter_ra: '{@phase.first_quarter}'
    full_moon_ra: '{@phase.full_moon}'
    last_quarter_ra: '{@phase.last_quarter}'

  lunar_point:
    north_limit: Limite nord
    south_limit: Limite sud
    equator: Equatore
    north_tropic: Lunistizio nord
    south_tropic: Lunistizio sud
