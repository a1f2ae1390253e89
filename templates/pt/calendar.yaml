# The year's page, the chart of its nights, and the calendar.
words:
  year:
    title: O ano de {year}
    kind: '*{year_kind:year}*'
    common_year: Ano comum, de 365 dias
    leap_year: Ano bissexto, de 366 dias
    computus_title: Cômputo eclesiástico
    computus: |-
      Áureo número | {golden_number}
      Epacta | {epact_label}
      Ciclo solar | {solar_cycle}
      Letra dominical | {dominical_letter}
      Letra do Martirológio | {epact_kind:year}
      Indicção romana | {indiction}
      Ciclo pascal | {paschal_cycle}
      Período juliano | {julian_period}
      Dia juliano de {@date.new_year} | {julian_day}
      Primeiro dia do ano | {new_year:weekday}
      Lua cheia pascal | {paschal_moon}
    ordinary_epact: '{martyrology_letter}'
    second_epact: '*{martyrology_letter}*'
    movable_title: Festas móveis
    feast: '{feast:feast} | {date}'
    holidays_title: Feriados
    holiday: '{feast:feast} | {date:short_weekday}, {date:short_day_month}'
    julian_title: Calendário juliano
    julian: |-
      Atraso, desde março | {dias|julian_lag}
      Letra dominical; epacta | {julian_dominical_letter}; {julian_epact}
      Páscoa, no estilo velho | {julian_easter_old_style}
      A mesma, no estilo novo | {julian_easter}
    ember_title: Têmporas
    ember: '{season:year} | {wednesday:short_day_month}, {friday:short_day_month}, {saturday:short_day_month}'
    ember_lent: Quaresma
    ember_pentecost: Pentecostes
    ember_september: Setembro
    ember_advent: Advento
    reformed: Desde 1970 o calendário geral já não marca as Têmporas, que vão aqui pela regra antiga. Por ela, a Septuagésima seria {a_data|septuagesima} e as Rogações começariam {a_data|rogations}.
    seasons_title: Estações
    season: '{event:season} | {ut:short_day_month}, {ut:h m}'
    clock_title: Mudanças da hora
    clock_change: '{A_data|day}, o relógio {change:year} {das|reading_before:h m} para {as|reading_after:h m}.'
    clock_forward: adianta-se
    clock_back: atrasa-se

  season:
    march_equinox: Equinócio
    june_solstice: Solstício
    september_equinox: Equinócio
    december_solstice: Solstício
    perihelion: Terra no periélio
    aphelion: Terra no afélio

  chart:
    title: As noites do ano
    key:
      civil: Crep. civil
      nautical: Crep. náutico
      astronomical: Crep. astronómico
      night: Noite
      moonlight: Luar
      rise: O planeta nasce
      transit: Culmina
      set: Põe-se
    note: Cada linha horizontal é uma noite, que se lê da esquerda para a direita; a data é a do seu começo e as horas são as do relógio, com as suas mudanças. O luar é tanto mais claro quanto mais cheia está a Lua. ●~Lua nova, ○~Lua cheia; ☿~Mercúrio, ♀~Vénus, ♂~Marte, ♃~Júpiter, ♄~Saturno.

  calendar:
    title: Calendário
    head: Calendário de {year}
    month: '{month}'
    of_week: da sem.
    letter: Letra
    roman_date: Data romana
    feasts: Festas e feriados
    moon_age: Idade da Lua
    by_epact: pela epacta
    in_truth: real, a~0^{h}
    day_length: Duração do dia
    night_length: Noite fechada
    true_moon_age: Idade real da Lua a~0^{h}
    days: dias
    note: Em **negrito**, os domingos e os feriados. A idade da Lua de cada dia é a do cômputo, pela epacta. Os crepúsculos civil, náutico e astronómico têm por limite o Sol a 6°, 12° e 18° abaixo do horizonte; {@absent.stays_up}~o Sol não desce tanto, {@absent.stays_down}~não sobe tanto.

  holiday:
    'yes': '**{feast:feast}**'
    'no': '{feast:feast}'

  twilight:
    title: Crepúsculos
    dawn: Começo do crepúsculo
    dusk: Fim do crepúsculo
    civil: civil
    nautical: náut.
    astronomical: astr.
    no_civil: '{civil}'
    no_nautical: '{nautical}'
    no_astronomical: '{astronomical}'
    length: Duração
    of_day: do dia
    of_night: da noite fechada
    note: Os crepúsculos civil, náutico e astronómico têm por limite o Sol a 6°, 12° e 18° abaixo do horizonte; {@absent.stays_up}~o Sol não desce tanto, {@absent.stays_down}~não sobe tanto. Passado o último, é noite fechada.
    shortest: '*Crepúsculo mínimo*, do horizonte verdadeiro aos 18°: {duration}, {a_data|first_day} e {a_data|second_day}.'

  computus:
    title: O calendário
    days: 'As letras de A a G sucedem-se pelos dias desde {@date.new_year}; a que cai nos domingos é a *letra dominical*, neste ano {calendar.dominical_letter}. Um ano bissexto tem duas: a primeira serve até 24~de fevereiro, e a segunda daí em diante. A *data romana* conta os dias que faltam para as Calendas (Kal.), as Nonas (Non.) ou os Idos (Id.), incluindo o de partida e o de chegada; *Prid.* é a véspera. As festas vêm no dia em que se celebram neste ano, e os feriados em negrito.'
    moon: 'A *idade da Lua* vem de dois modos. A do cômputo sai da *epacta*, que é a idade da Lua na véspera do ano (neste, {calendar.epact_label}), e pode afastar-se da real um ou dois dias; a real é o tempo decorrido desde a Lua nova. A Páscoa é o primeiro domingo depois da Lua cheia do cômputo que cai no dia 21~de março ou logo a seguir: neste ano, essa Lua cheia é {a_data|calendar.paschal_moon} e a Páscoa {a_data|calendar.easter}.'
    cycles: O *áureo número* é a posição do ano no ciclo de 19 anos que traz as fases da Lua às mesmas datas; o *ciclo solar*, no de 28, que traz os dias da semana; a *indicção*, no de 15, com que se datavam os documentos. O *ciclo pascal*, de 532 anos, combina os dois primeiros, e o *período juliano*, de 7980, os três; o *dia juliano* conta os dias desde o começo desse período, em 4713~a.C. A *letra do Martirológio* corresponde à epacta, e serve para achar nesse livro a idade da Lua. O *estilo velho* é o calendário juliano, e o *novo*, o gregoriano. As *Têmporas* são os três dias de jejum de cada estação.
