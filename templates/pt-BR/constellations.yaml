# The constellations that Brazil spells or calls otherwise.
words:
  constellation:
    And: Andrômeda
    Ari: Áries
    Cnc: Câncer
    Equ: Cavalo Menor
    Gem: Gêmeos
    Lib: Libra
    Ori: Órion
    Phe: Fênix
    Sge: Flecha

  in_constellation:
    And: em Andrômeda
    Ari: em Áries
    Cnc: em Câncer
    Equ: no Cavalo Menor
    Gem: em Gêmeos
    Lib: em Libra
    Ori: em Órion
    Phe: na Fênix
    Sge: na Flecha
