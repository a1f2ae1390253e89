# The words that change with what a phrase cites, as in {di|site.name}. docs/templates.md explains them.
grammar:
  forms:
    # Before a place.
    di: {il: del _, lo: dello _, la: della _, l’: dell’_, i: dei _, gli: degli _, le: delle _, other: di _}
    a: {il: al _, lo: allo _, la: alla _, l’: all’_, i: ai _, gli: agli _, le: alle _, other: a _}
    da: {il: dal _, lo: dallo _, la: dalla _, l’: dall’_, i: dai _, gli: dagli _, le: dalle _, other: da _}
    per: {il: per il _, lo: per lo _, la: per la _, l’: per l’_, i: per i _, gli: per gli _, le: per le _, other: per _}
    # For a name that stands on a line of its own: the preposition without it, and it without its article.
    di_senza_nome: {il: del, lo: dello, la: della, l’: dell’, i: dei, gli: degli, le: delle, other: di}
    nome: {il lo la l’ i gli le other: _}
    # Before an hour.
    alle: {1: all’_, other: alle _}
    dalle: {1: dall’_, other: dalle _}
    # Before a date. The first of the month is read "primo", and takes no elision.
    il: {8 11: l’_, other: il _}
    del: {8 11: dell’_, other: del _}
    dal: {8 11: dall’_, other: dal _}
    al: {8 11: all’_, other: al _}
    ordinale: {1: _º, other: _}
    # After a number.
    giorni: {1: _~giorno, other: _~giorni}
    ore: {1: _~ora, other: _~ore}
    minuti: {1: _~minuto, other: _~minuti}
    # An editor's own title may be of any gender and number.
    calcolate: {empty: calcolate per, other: con i calcoli per}
    # The name of a zone or an offset does not say that it is a clock.
    orologio: {ut local-mean: _, other: ora civile (_)}
    lineetta: {empty: —, other: _}
    # The quarters, as the site sees them.
    crescente: {south: ◑, other: ◐}
    calante: {south: ◐, other: ◑}
  articles:
    il: [Il Cairo, Cairo, Gran Sasso, Vesuvio, Planetario *, Museo *, Collegio *, Liceo *, Parco *, Polo *]
    la: [La Spezia, La Maddalena, La Valletta, La Mecca, Specola *, Stazione *, Base *, Torre Solare]
    l’: [L’Aquila, L’Aia, L’Avana, Etna, Osservatorio *, Istituto *, Università *, Isola d’Elba]
    le: [Isole *, Svalbard, Azzorre, Canarie]
