# The terms of Brazil's navigators.
words:
  dip:
    title: Depressão aparente do horizonte
  nautical:
    particulars: |-
      *Tempo* | hora média de Greenwich (HMG), isto é, UT1; dia civil
      *Posições* | geocêntricas e aparentes, do equinócio verdadeiro da data
      *Horizonte* | ao nível do mar; limbo superior, com 34′ de refração
      Δ*T* | {delta_t:+s.1} no meio do ano, {delta_t_source:imprint}
    ut: HMG
    sha: ARV
    dec: Dec.
    parallax: Ph
    chart_note: A carta mostra o céu como é visto da Terra, com o polo no centro e círculos de declinação de 30° em 30°. Na borda lê-se a {@nautical.sha_name}. A linha tracejada é a eclíptica, perto da qual ficam os planetas.
    sha_name: ascensão reta versa
    sunrise: |-
      Nascer
      do Sol
    sunset: |-
      Pôr
      do Sol
    moonset: Pôr da Lua
    rising_parts: Interpolação do nascer e do pôr
