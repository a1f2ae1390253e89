# What Brazil words otherwise in the pages after Florence 1799.
words:
  heliacal:
    title: Nascer e ocaso helíacos
  high_waters:
    note: A preamar segue cada passagem da Lua, superior ou inferior, com o atraso do estabelecimento do porto, {establishment:h m}, corrigido da ação do Sol. A porcentagem compara a amplitude com a média das marés de sizígia; aumenta no perigeu e com os astros no equador. Não se consideram a idade da maré, a costa nem o vento, e o erro pode passar de uma hora.
  low_waters:
    note: A baixa-mar fica no meio do intervalo entre duas preamares. A porcentagem compara a amplitude com a média das marés de sizígia. Não se consideram a idade da maré, a costa nem o vento, e o erro pode passar de uma hora.
