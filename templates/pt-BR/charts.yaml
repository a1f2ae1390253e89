# The charts of the sky, where Brazil words them otherwise.
words:
  sky:
    use: Segure a carta de modo que fique embaixo o ponto do horizonte à sua frente. O centro é o zênite, e a borda, o horizonte; a projeção, estereográfica, amplia as figuras mais baixas. As estrelas voltam ao mesmo lugar quatro minutos mais cedo a cada noite, mas a Lua e os planetas só valem para a data da carta.
    at_pole: No polo, a borda indica os meridianos, e L e O são os de 90°.
    key: {zenith: zênite}
    point: {east: L}
    meridian: {45e: 45°~L, 90e: L, 135e: 135°~L}
  sky_object:
    open_cluster: aglomerado aberto
    globular_cluster: aglomerado globular
  finders:
    distant: Onde encontrar Urano e Netuno
    note: Os círculos marcam a posição do planeta no primeiro dia de cada mês. Perto da oposição, a Terra o ultrapassa, e ele parece recuar para oeste. As cartas têm o {finder_top|site.latitude_side}, como o céu visto a olho nu ou com binóculo; as coordenadas são as do equinócio do ano. O pontilhado separa as constelações, e o tracejado é a eclíptica. Quando o campo é estreito, a carta menor mostra onde ele fica.
  elongations:
    east: '**A leste do Sol**: visíveis ao anoitecer'
    west: '**A oeste do Sol**: visíveis de madrugada'
