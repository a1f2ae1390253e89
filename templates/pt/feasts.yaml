# The names of the feasts and holidays.
words:
  feast:
    # Movable.
    septuagesima: Septuagésima
    sexagesima: Sexagésima
    quinquagesima: Quinquagésima
    carnival: Carnaval
    ash_wednesday: Quarta-feira de Cinzas
    lent_1: 1.º da Quaresma
    lent_2: 2.º da Quaresma
    lent_3: 3.º da Quaresma
    lent_4: 4.º da Quaresma
    lent_5: 5.º da Quaresma
    passion_sunday: Domingo da Paixão
    palm_sunday: Domingo de Ramos
    holy_monday: Segunda-feira Santa
    holy_tuesday: Terça-feira Santa
    holy_wednesday: Quarta-feira Santa
    holy_thursday: Quinta-feira Santa
    good_friday: Sexta-feira Santa
    holy_saturday: Sábado Santo
    easter: Páscoa
    easter_monday: Segunda-feira de Páscoa
    low_sunday: Pascoela
    after_easter_2: 2.º depois da Páscoa
    after_easter_3: 3.º depois da Páscoa
    after_easter_4: 4.º depois da Páscoa
    after_easter_5: 5.º depois da Páscoa
    of_easter_3: 3.º da Páscoa
    of_easter_4: 4.º da Páscoa
    of_easter_5: 5.º da Páscoa
    of_easter_6: 6.º da Páscoa
    rogations: Rogações
    ascension: Ascensão
    pentecost: Pentecostes
    trinity: Santíssima Trindade
    corpus_christi: Corpo de Deus
    sacred_heart: Coração de Jesus
    advent_1: 1.º do Advento
    advent_2: 2.º do Advento
    advent_3: 3.º do Advento
    advent_4: 4.º do Advento
    ember_day: Têmporas

    # Fixed, in the order of the year.
    circumcision: Circuncisão
    christmas_octave: Oitava do Natal
    mother_of_god: Maria, Mãe de Deus
    epiphany: Epifania
    st_anthony_abbot: Santo Antão
    st_sebastian: S. Sebastião
    st_agnes: Santa Inês
    st_vincent: S. Vicente
    conversion_of_st_paul: Conversão de S. Paulo
    st_thomas_aquinas: S. Tomás de Aquino
    purification: Purificação
    presentation: Apresentação do Senhor
    st_blaise: S. Brás
    st_agatha: Santa Águeda
    chair_of_st_peter: Cadeira de S. Pedro
    st_joseph: S. José
    annunciation: Anunciação
    st_george: S. Jorge
    st_mark: S. Marcos
    st_catherine_of_siena: Santa Catarina de Sena
    st_joseph_the_worker: S. José Operário
    sts_philip_and_james: S. Filipe e S. Tiago
    finding_of_the_cross: Invenção da Santa Cruz
    our_lady_of_fatima: N.ª S.ª de Fátima
    st_matthias: S. Matias
    visitation: Visitação
    st_barnabas: S. Barnabé
    st_anthony: Santo António
    vigil_of_st_john: Vigília de S. João
    st_john_the_baptist: S. João Batista
    vigil_of_st_peter: Vigília de S. Pedro
    sts_peter_and_paul: S. Pedro e S. Paulo
    st_thomas: S. Tomé
    st_elizabeth_of_portugal: Rainha Santa Isabel
    st_benedict: S. Bento
    st_mary_magdalene: Santa Maria Madalena
    st_james: S. Tiago
    st_anne: Santa Ana
    sts_joachim_and_anne: S. Joaquim e Santa Ana
    transfiguration: Transfiguração
    st_lawrence: S. Lourenço
    st_clare: Santa Clara
    vigil_of_the_assumption: Vigília da Assunção
    assumption: Assunção
    st_bartholomew: S. Bartolomeu
    st_augustine: Santo Agostinho
    st_gregory: S. Gregório Magno
    nativity_of_mary: Natividade de Maria
    exaltation_of_the_cross: Exaltação da Santa Cruz
    st_matthew: S. Mateus
    st_michael: S. Miguel
    archangels: Santos Arcanjos
    st_jerome: S. Jerónimo
    st_francis: S. Francisco de Assis
    st_luke: S. Lucas
    sts_simon_and_jude: S. Simão e S. Judas
    vigil_of_all_saints: Vigília de Todos os Santos
    all_saints: Todos os Santos
    all_souls: Fiéis Defuntos
    st_martin: S. Martinho
    christ_the_king: Cristo Rei
    st_cecilia: Santa Cecília
    st_andrew: Santo André
    st_nicholas: S. Nicolau
    st_ambrose: Santo Ambrósio
    conception: Conceição de Maria
    immaculate_conception: Imaculada Conceição
    st_lucy: Santa Luzia
    christmas: Natal
    st_stephen: Santo Estêvão
    st_john: S. João Evangelista
    holy_innocents: Santos Inocentes
    st_sylvester: S. Silvestre

    # Holidays of both countries.
    new_year: Ano Novo
    labour_day: Dia do Trabalhador

    # Of Portugal.
    precursors_of_the_republic: Precursores da República
    freedom_day: Dia da Liberdade
    discovery_of_brazil: Descobrimento do Brasil
    camoes_day: Dia de Camões
    portugal_day: Dia de Portugal
    portuguese_republic: Implantação da República
    restoration_of_independence: Restauração da Independência

    # Of Italy.
    foundation_of_rome: Fundação de Roma
    liberation_day: Dia da Libertação
    victory_in_europe: Vitória na Europa
    foundation_of_the_empire: Fundação do Império
    italian_republic: República Italiana
    capture_of_rome: Tomada de Roma
    march_on_rome: Marcha sobre Roma
    victory_day: Dia da Vitória
    national_unity_day: Dia da Unidade Nacional

    # Of Brazil.
    universal_brotherhood: Confraternização Universal
    brazilian_constitution: Dia da Constituição
    tiradentes: Tiradentes
    abolition_of_slavery: Abolição da Escravatura
    liberty_of_the_americas: Liberdade dos Povos
    brazilian_independence: Independência do Brasil
    discovery_of_america: Descobrimento da América
    our_lady_of_aparecida: N.ª S.ª Aparecida
    brazilian_republic: Proclamação da República
    black_consciousness: Consciência Negra
