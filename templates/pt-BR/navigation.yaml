# The terms of Brazil's navigators.
words:
  navigation:
    the_sha: a *ascensão reta versa*
    the_index: o erro instrumental, com o seu sinal,
    index: Erro instrumental
    fix_title: A posição astronômica
    plot_reckoned: '*Estimada*'
    plot_fix: '**Posição**'
    plot_note: O norte fica para cima, e cada quadrado tem duas milhas. As linhas tracejadas são as diferenças de alturas.
    noons: Perto do meio-dia verdadeiro, acompanha-se o Sol com o sextante até ele parar de subir. A *distância zenital* é 90° menos a altura verdadeira. Para obter a latitude, soma-se essa distância à declinação, se o Sol passa ao sul do observador, ou subtrai-se, se passa ao norte. Basta conhecer a hora com precisão de um minuto.
    noon: '**A passagem meridiana.** Em {date} observa-se o limbo inferior do Sol, que passa ao sul.'
    lunar_work: |-
      cos *D* | {cosine}
      Distância verdadeira | **{cleared}**
      Distância às {from}^{h} | {before}
      Distância às {to}^{h} | {after}
      Variação em 3^{h} | {change}
      Variação até esse instante | {gap}
      Tempo correspondente | {elapsed}
      {@nautical.ut} | **{universal}**
      Cronômetro | {chronometer}
      Estado absoluto | **{error}**
    amplitudes: |-
      O centro do Sol está no horizonte verdadeiro quando o limbo inferior é visto cerca de dois terços do diâmetro acima do mar. Seu afastamento do leste ou do oeste, positivo para norte, é então a *amplitude*:
      $ sen A = sen δ / cos φ
      O azimute é 90°~−~*A* de manhã, e 270°~+~*A* à tarde. O azimute verdadeiro menos o da agulha é o erro total desta, positivo para leste; descontada a declinação magnética da carta, fica o *desvio*. Nas altas latitudes, o método é pouco seguro.
    amplitude_work: |-
      Amplitude | {amplitude}
      Azimute verdadeiro | {azimuth}
      Azimute da agulha | {by_compass}
      Erro total da agulha | **{error}**
