# The meteor showers.
words:
  meteors:
    title: Chuvas de meteoros
    opening: Todos os anos, pelas mesmas datas, a Terra atravessa os rastos de poeira que certos cometas e asteroides deixaram na sua órbita. Os grãos entram na atmosfera em trajetórias paralelas, e por isso os meteoros parecem fugir de um só ponto do céu, o *radiante*, que dá o nome à chuva.
    shower: Chuva
    active: Atividade
    period: '{begins:short_day_month} – {ends:short_day_month}'
    maximum: Máximo
    radiant: Radiante
    right_ascension: Asc. reta
    declination: Decl.
    speed: Veloc.
    speed_unit: km/s
    zhr: THZ
    note: A *taxa horária zenital*, THZ, é o número de meteoros que um observador contaria numa hora, com céu perfeito e o radiante a prumo. Os valores são os da lista da Organização Internacional de Meteoros para um ano comum do começo do século~XXI. O máximo pode afastar-se algumas horas do previsto, ou dias nas chuvas mais fracas; os surtos não se preveem aqui.
    site_title: Os meteoros {em|site.name}
    site: Os meteoros veem-se a olho nu e em qualquer parte do céu. Convém fugir das luzes, dar à vista vinte minutos para se habituar ao escuro e olhar a meia altura, um pouco ao lado do radiante. Quanto mais alto este estiver, mais meteoros aparecem.
    best: Radiante mais alto
    unseen: não se vê
    rate: Meteoros por hora
    illuminated: Fase (%)
    moonlight: Luar
    site_note: Consideram-se as doze horas antes e depois do máximo, com o Sol pelo menos 12° abaixo do horizonte e o radiante 5° acima. Os meteoros por hora são a THZ vezes o seno da altura, sem contar com o luar nem com as luzes. O luar é a fração iluminada da Lua vezes a parte desse tempo em que ela está levantada, e diz-se fraco até 15% e forte desde 50%.

  moonlight: {slight: fraco ou nulo, moderate: moderado, strong: forte}

  shower:
    qua: Quadrântidas
    ace: α-Centáuridas
    lyr: Líridas
    eta: η-Aquáridas
    sda: δ-Aquáridas do Sul
    cap: α-Capricórnidas
    per: Perseidas
    aur: Aurígidas
    dra: Dracónidas
    ori: Oriónidas
    sta: Táuridas do Sul
    nta: Táuridas do Norte
    leo: Leónidas
    pup: Púpidas-Vélidas
    hyd: σ-Hídridas
    gem: Gemínidas
    urs: Úrsidas

  ics:
    summary: {shower: 'Máximo das {shower:shower}'}
    detail:
      shower: 'Taxa horária zenital: {zhr}. {Em|site.name}, o radiante está mais alto {às|look:h m} do dia {look:day}, a {altitude:deg}. Luar {moonlight:moonlight}.'
      shower_unseen: 'Taxa horária zenital: {zhr}. Não se vê {em|site.name}.'
    category: {shower: Chuvas de meteoros}
