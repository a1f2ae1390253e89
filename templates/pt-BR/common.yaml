# Brazil's spelling, terms and dates.
spelling:
  antónio: antônio
  aspeto-: aspecto-
  astronóm-: astronôm-
  atómic-: atômic-
  barómetro-: barômetro-
  contacto-: contato-
  cronómetro-: cronômetro-
  facto: fato
  fenómeno-: fenômeno-
  gémeos: gêmeos
  gnómon-: gnômon-
  intermédi-: intermediári-
  jerónimo: jerônimo
  nascimento: nascer
  neptuno: netuno
  noutras: em outras
  noutro: em outro
  percentage-: porcentage-
  polinómio-: polinômio-
  quilómetro-: quilômetro-
  registo-: registro-
  secção: seção
  ténue-: tênue-
  termómetro-: termômetro-
  vénus: vênus
  zénite: zênite

grammar:
  forms:
    a_data: {other: em _}
    ordinal: {1: _º, other: _}

words:
  term:
    aries: Áries
    cancer: Câncer
    libra: Libra
    sirius: Sirius
    canopus: Canopus
  short:
    east: L
  clock:
    summer: horário de verão
  date:
    new_year: 1º~de janeiro
  months:
    risings: Tempo sideral, nascer e ocaso
  explanation:
    sidereal_time_title: Página II. Tempo sideral, nascer, ocaso e fenômenos
  year:
    clock_title: Mudanças de horário
    clock_forward: é adiantado
    clock_back: é atrasado
  eclipse_landmark: {begins: Início do eclipse, central_begins: Início do eclipse central}
  lunar_phase: {u2: 'Início da totalidade (U_{2})'}
  eclipse_head: {begins: Início}
  eclipse_figure: {begins: '*Início*'}
  eclipse_key: {contact_on_horizon: Início ou fim no horizonte}
  contents:
    title: Sumário
  dial_name:
    vertical: Relógio de sol vertical, voltado para o {facing}
  tides:
    title: Preamar
    note: A preamar segue cada passagem da Lua, superior ou inferior, com o atraso do estabelecimento do porto, {establishment:h m}, corrigido da ação do Sol. A porcentagem compara a amplitude com a da maré de sizígia. Não se levam em conta as distâncias e declinações dos astros, a idade da maré, a costa nem o vento, e o erro pode passar de uma hora.
  errata:
    printed: Onde se lê
    correct: Leia-se
  feast:
    lent_1: 1º da Quaresma
    lent_2: 2º da Quaresma
    lent_3: 3º da Quaresma
    lent_4: 4º da Quaresma
    lent_5: 5º da Quaresma
    after_easter_2: 2º depois da Páscoa
    after_easter_3: 3º depois da Páscoa
    after_easter_4: 4º depois da Páscoa
    after_easter_5: 5º depois da Páscoa
    of_easter_3: 3º da Páscoa
    of_easter_4: 4º da Páscoa
    of_easter_5: 5º da Páscoa
    of_easter_6: 6º da Páscoa
    advent_1: 1º do Advento
    advent_2: 2º do Advento
    advent_3: 3º do Advento
    advent_4: 4º do Advento
    all_souls: Finados
    corpus_christi: Corpus Christi
    good_friday: Paixão de Cristo
    labour_day: Dia do Trabalho
    low_sunday: Oitava da Páscoa
    st_anne: Sant’Ana
    sts_joachim_and_anne: S. Joaquim e Sant’Ana
    st_elizabeth_of_portugal: Santa Isabel de Portugal
  calendar_feast:
    mawlid: Nascimento do Profeta # a birth, and no rising
  guide:
    risings_title: Nascer, ocaso e crepúsculos
