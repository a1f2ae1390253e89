# Comets and asteroids, where Brazil words them otherwise.
words:
  small:
    asteroids_opening: Os asteroides são pequenos corpos rochosos que giram em torno do Sol, quase todos entre Marte e Júpiter. Os mais brilhantes estão ao alcance de um binóculo. Parecem estrelas, e só se distinguem delas pelo movimento, que se nota de uma noite para outra.
    asteroids_note: A lista está em ordem de brilho, e a distância é até a Terra. As órbitas são integradas sob a atração dos planetas desde a época indicada, exceto as marcadas como fixas. Os asteroides sem oposição neste ano costumam brilhar mais no início ou no fim dele. As efemérides a seguir dão a posição aparente a 0^{h} e a passagem meridiana, em geral a cada dez dias, enquanto o asteroide pode ser observado {em|site.name} e não está longe do seu maior brilho.
    asteroids_doubt: '\* Os elementos da órbita são de uma época muito distante de {year}: as posições não são confiáveis.'
    comets_opening: Um cometa é um bloco de gelo e poeira que, ao se aproximar do Sol, se envolve em uma nuvem difusa, a coma, e às vezes forma uma cauda. Seu brilho é incerto, e pode diferir do previsto em duas magnitudes ou mais. Os mais belos costumam ser descobertos com poucos meses de antecedência, tarde demais para entrar em um anuário.
    comets_note: As efemérides dão a posição geocêntrica aparente a 0^{h}, enquanto o cometa pode ser observado {em|site.name} e não está longe do seu maior brilho. Com elongação a leste, ele deve ser procurado ao anoitecer; a oeste, de madrugada. As últimas colunas dão a passagem meridiana e a maior altura que ele atinge com o céu escuro. Os elementos se referem à eclíptica e ao equinócio de J2000,0. Nas cartas, os círculos marcam o primeiro dia do mês, ou a data indicada.
    unseen: Não pode ser observado {em|site.name} neste ano.
    guide: |-
      Os *elementos* descrevem uma órbita em certa data, a sua *época*. A partir daí, o movimento é integrado passo a passo, sob a atração do Sol, dos planetas e da Lua. Se os elementos não têm época, o astro segue uma órbita fixa em torno do Sol, como a página indica. Não se levam em conta os jatos de gás dos cometas, que os adiantam ou atrasam de uma volta para outra.
      A página avisa quando o ano está a mais de dois anos da época, para um cometa ou uma órbita fixa; a mais de vinte, para um asteroide que se aproxime da Terra; ou a mais de cem, para os demais. Considera-se observável o astro que chega a 5° de altura com o Sol 12° abaixo do horizonte; se for mais brilhante que a magnitude~3, basta o Sol 6° abaixo. A magnitude de um cometa é a de toda a coma, mais difícil de ver que uma estrela de mesma magnitude.

  small_motion:
    two_body: Como os elementos não têm época, a órbita é fixa, sem a atração dos planetas.
    unfollowed: Não foi possível integrar a órbita desde {epoch:day_month_year}; por isso ela é fixa, sem a atração dos planetas.
  small_trust:
    'no': ' **Os elementos são de uma época muito distante de {year}: as posições podem ter erros de vários graus.**'
