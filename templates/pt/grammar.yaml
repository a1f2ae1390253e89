# The words that change with what a phrase cites, as in {de|site.name}. docs/templates.md explains them.
grammar:
  forms:
    # Before a place.
    de: {o: do _, a: da _, os: dos _, as: das _, other: de _}
    em: {o: no _, a: na _, os: nos _, as: nas _, other: em _}
    para: {o: para o _, a: para a _, os: para os _, as: para as _, other: para _}
    # For a name that stands on a line of its own: the preposition without it, and it without its article.
    de_sem_nome: {o: do, a: da, os: dos, as: das, other: de}
    nome: {o a os as other: _}
    # Before an hour.
    às: {1: à _, other: às _}
    as: {1: a _, other: as _}
    das: {1: da _, other: das _}
    # Before a date, and the day of the month within one. Brazil words both otherwise.
    a_data: {other: a _}
    ordinal: {other: _}
    # After a number.
    dias: {1: _~dia, other: _~dias}
    horas: {1: _~hora, other: _~horas}
    minutos: {1: _~minuto, other: _~minutos}
    # An editor's own title may be of any gender and number.
    calculadas: {empty: calculadas para, other: com os cálculos para}
    # The name of a zone or an offset does not say that it is a clock.
    relógio: {ut local-mean: _, other: hora legal (_)}
    traço: {empty: —, other: _}
    # The quarters, as the site sees them.
    crescente: {south: ◑, other: ◐}
    minguante: {south: ◐, other: ◑}
  articles:
    o: [Porto, Funchal, Barreiro, Entroncamento, Seixal, Montijo, Fundão, Cartaxo, Estoril, Porto Santo, Corvo, Faial, Pico *,
        Rio, Rio de Janeiro, Recife, Crato, Guarujá, Cairo, Lobito, Huambo, Lubango, Mindelo,
        Observatório *, Planetário *, Instituto *, Museu *, Centro *, Colégio *, Farol *, Parque *, Polo *]
    a: [Guarda, Covilhã, Figueira da Foz, Amadora, Maia, Horta, Nazaré, Lousã, Madeira, Marinha Grande, Póvoa *, Praia *, Beira,
        Ajuda, Tapada *, Ilha *, Serra *, Cidade *, Universidade *, Escola *, Estação *, Base *]
    os: [Açores]
    as: [Caldas da Rainha, Lajes *, Flores, Ilhas *]
