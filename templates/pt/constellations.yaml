# The constellations by the IAU's abbreviations: each name alone, and as the place where something stands.
words:
  constellation:
    And: Andrómeda
    Ant: Máquina Pneumática
    Aps: Ave-do-Paraíso
    Aqr: Aquário
    Aql: Águia
    Ara: Altar
    Ari: Carneiro
    Aur: Cocheiro
    Boo: Boieiro
    Cae: Buril
    Cam: Girafa
    Cnc: Caranguejo
    CVn: Cães de Caça
    CMa: Cão Maior
    CMi: Cão Menor
    Cap: Capricórnio
    Car: Quilha
    Cas: Cassiopeia
    Cen: Centauro
    Cep: Cefeu
    Cet: Baleia
    Cha: Camaleão
    Cir: Compasso
    Col: Pomba
    Com: Cabeleira de Berenice
    CrA: Coroa Austral
    CrB: Coroa Boreal
    Crv: Corvo
    Crt: Taça
    Cru: Cruzeiro do Sul
    Cyg: Cisne
    Del: Golfinho
    Dor: Dourado
    Dra: Dragão
    Equ: Potro
    Eri: Erídano
    For: Fornalha
    Gem: Gémeos
    Gru: Grou
    Her: Hércules
    Hor: Relógio
    Hya: Hidra
    Hyi: Hidra Macho
    Ind: Índio
    Lac: Lagarto
    Leo: Leão
    LMi: Leão Menor
    Lep: Lebre
    Lib: Balança
    Lup: Lobo
    Lyn: Lince
    Lyr: Lira
    Men: Mesa
    Mic: Microscópio
    Mon: Unicórnio
    Mus: Mosca
    Nor: Esquadro
    Oct: Oitante
    Oph: Ofiúco
    Ori: Oríon
    Pav: Pavão
    Peg: Pégaso
    Per: Perseu
    Phe: Fénix
    Pic: Pintor
    Psc: Peixes
    PsA: Peixe Austral
    Pup: Popa
    Pyx: Bússola
    Ret: Retículo
    Sge: Seta
    Sgr: Sagitário
    Sco: Escorpião
    Scl: Escultor
    Sct: Escudo
    Ser: Serpente
    Sex: Sextante
    Tau: Touro
    Tel: Telescópio
    Tri: Triângulo
    TrA: Triângulo Austral
    Tuc: Tucano
    UMa: Ursa Maior
    UMi: Ursa Menor
    Vel: Vela
    Vir: Virgem
    Vol: Peixe Voador
    Vul: Raposa

  in_constellation:
    And: em Andrómeda
    Ant: na Máquina Pneumática
    Aps: na Ave-do-Paraíso
    Aqr: no Aquário
    Aql: na Águia
    Ara: no Altar
    Ari: no Carneiro
    Aur: no Cocheiro
    Boo: no Boieiro
    Cae: no Buril
    Cam: na Girafa
    Cnc: no Caranguejo
    CVn: nos Cães de Caça
    CMa: no Cão Maior
    CMi: no Cão Menor
    Cap: no Capricórnio
    Car: na Quilha
    Cas: em Cassiopeia
    Cen: no Centauro
    Cep: em Cefeu
    Cet: na Baleia
    Cha: no Camaleão
    Cir: no Compasso
    Col: na Pomba
    Com: na Cabeleira de Berenice
    CrA: na Coroa Austral
    CrB: na Coroa Boreal
    Crv: no Corvo
    Crt: na Taça
    Cru: no Cruzeiro do Sul
    Cyg: no Cisne
    Del: no Golfinho
    Dor: no Dourado
    Dra: no Dragão
    Equ: no Potro
    Eri: no Erídano
    For: na Fornalha
    Gem: nos Gémeos
    Gru: no Grou
    Her: em Hércules
    Hor: no Relógio
    Hya: na Hidra
    Hyi: na Hidra Macho
    Ind: no Índio
    Lac: no Lagarto
    Leo: no Leão
    LMi: no Leão Menor
    Lep: na Lebre
    Lib: na Balança
    Lup: no Lobo
    Lyn: no Lince
    Lyr: na Lira
    Men: na Mesa
    Mic: no Microscópio
    Mon: no Unicórnio
    Mus: na Mosca
    Nor: no Esquadro
    Oct: no Oitante
    Oph: no Ofiúco
    Ori: em Oríon
    Pav: no Pavão
    Peg: em Pégaso
    Per: em Perseu
    Phe: na Fénix
    Pic: no Pintor
    Psc: nos Peixes
    PsA: no Peixe Austral
    Pup: na Popa
    Pyx: na Bússola
    Ret: no Retículo
    Sge: na Seta
    Sgr: no Sagitário
    Sco: no Escorpião
    Scl: no Escultor
    Sct: no Escudo
    Ser: na Serpente
    Sex: no Sextante
    Tau: no Touro
    Tel: no Telescópio
    Tri: no Triângulo
    TrA: no Triângulo Austral
    Tuc: no Tucano
    UMa: na Ursa Maior
    UMi: na Ursa Menor
    Vel: na Vela
    Vir: na Virgem
    Vol: no Peixe Voador
    Vul: na Raposa
