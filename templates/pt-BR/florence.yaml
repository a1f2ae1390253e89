# What Brazil words otherwise in the pages after Florence 1799.
words:
  heliacal:
    title: Nascer e ocaso helíacos
  low_waters:
    note: A baixa-mar fica no meio do intervalo entre duas preamares. Nesta tábua, a força da Lua e a do Sol variam com a declinação e com o inverso do cubo da distância, e por isso a amplitude aumenta no perigeu e com os astros no equador. A porcentagem a compara com a média das marés de sizígia, e difere assim da que acompanha a preamar. Não se consideram a idade da maré, a costa nem o vento, e o erro pode passar de uma hora.
