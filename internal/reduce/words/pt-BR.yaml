# Português do Brasil: only what differs from pt.yaml.
base: pt
spelling:
  contacto: contato
  deslocação: deslocamento
  fenómeno: fenômeno
  gnómon: gnômon
  termómetro: termômetro
  zénite: zênite
phrases:
  course to the next sight: rumo até a observação seguinte
  run to the next sight: distância navegada até a observação seguinte
  "for the Earth's figure: along the axis to the centre": "pela figura da Terra: ao longo do eixo até o centro"
  Fix from {1} sights: Posição por {1} observações
  "The reckoning, at the last sight": A posição estimada, na hora da última observação
  From the reckoning to the fix, by least squares: Da posição estimada à observada, por mínimos quadrados
  reckoning: posição estimada
  computed altitude, at the reckoning for that time: altura estimada, na posição estimada dessa hora
  residual at the fix: resíduo na posição observada
  "residual at the fix: a bad sight, left out": "resíduo na posição observada: observação rejeitada"
