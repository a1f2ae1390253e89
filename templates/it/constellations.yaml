# The constellations by the IAU's abbreviations: each name alone, and as the place where something stands.
words:
  constellation:
    And: Andromeda
    Ant: Macchina Pneumatica
    Aps: Uccello del Paradiso
    Aqr: Acquario
    Aql: Aquila
    Ara: Altare
    Ari: Ariete
    Aur: Auriga
    Boo: Boote
    Cae: Bulino
    Cam: Giraffa
    Cnc: Cancro
    CVn: Cani da Caccia
    CMa: Cane Maggiore
    CMi: Cane Minore
    Cap: Capricorno
    Car: Carena
    Cas: Cassiopea
    Cen: Centauro
    Cep: Cefeo
    Cet: Balena
    Cha: Camaleonte
    Cir: Compasso
    Col: Colomba
    Com: Chioma di Berenice
    CrA: Corona Australe
    CrB: Corona Boreale
    Crv: Corvo
    Crt: Cratere
    Cru: Croce del Sud
    Cyg: Cigno
    Del: Delfino
    Dor: Dorado
    Dra: Dragone
    Equ: Cavallino
    Eri: Eridano
    For: Fornace
    Gem: Gemelli
    Gru: Gru
    Her: Ercole
    Hor: Orologio
    Hya: Idra
    Hyi: Idra Maschio
    Ind: Indiano
    Lac: Lucertola
    Leo: Leone
    LMi: Leone Minore
    Lep: Lepre
    Lib: Bilancia
    Lup: Lupo
    Lyn: Lince
    Lyr: Lira
    Men: Mensa
    Mic: Microscopio
    Mon: Unicorno
    Mus: Mosca
    Nor: Regolo
    Oct: Ottante
    Oph: Ofiuco
    Ori: Orione
    Pav: Pavone
    Peg: Pegaso
    Per: Perseo
    Phe: Fenice
    Pic: Pittore
    Psc: Pesci
    PsA: Pesce Australe
    Pup: Poppa
    Pyx: Bussola
    Ret: Reticolo
    Sge: Freccia
    Sgr: Sagittario
    Sco: Scorpione
    Scl: Scultore
    Sct: Scudo
    Ser: Serpente
    Sex: Sestante
    Tau: Toro
    Tel: Telescopio
    Tri: Triangolo
    TrA: Triangolo Australe
    Tuc: Tucano
    UMa: Orsa Maggiore
    UMi: Orsa Minore
    Vel: Vele
    Vir: Vergine
    Vol: Pesce Volante
    Vul: Volpetta

  in_constellation:
    And: in Andromeda
    Ant: nella Macchina Pneumatica
    Aps: nell’Uccello del Paradiso
    Aqr: nell’Acquario
    Aql: nell’Aquila
    Ara: nell’Altare
    Ari: nell’Ariete
    Aur: nell’Auriga
    Boo: nel Boote
    Cae: nel Bulino
    Cam: nella Giraffa
    Cnc: nel Cancro
    CVn: nei Cani da Caccia
    CMa: nel Cane Maggiore
    CMi: nel Cane Minore
    Cap: nel Capricorno
    Car: nella Carena
    Cas: in Cassiopea
    Cen: nel Centauro
    Cep: in Cefeo
    Cet: nella Balena
    Cha: nel Camaleonte
    Cir: nel Compasso
    Col: nella Colomba
    Com: nella Chioma di Berenice
    CrA: nella Corona Australe
    CrB: nella Corona Boreale
    Crv: nel Corvo
    Crt: nel Cratere
    Cru: nella Croce del Sud
    Cyg: nel Cigno
    Del: nel Delfino
    Dor: nel Dorado
    Dra: nel Dragone
    Equ: nel Cavallino
    Eri: nell’Eridano
    For: nella Fornace
    Gem: nei Gemelli
    Gru: nella Gru
    Her: in Ercole
    Hor: nell’Orologio
    Hya: nell’Idra
    Hyi: nell’Idra Maschio
    Ind: nell’Indiano
    Lac: nella Lucertola
    Leo: nel Leone
    LMi: nel Leone Minore
    Lep: nella Lepre
    Lib: nella Bilancia
    Lup: nel Lupo
    Lyn: nella Lince
    Lyr: nella Lira
    Men: nella Mensa
    Mic: nel Microscopio
    Mon: nell’Unicorno
    Mus: nella Mosca
    Nor: nel Regolo
    Oct: nell’Ottante
    Oph: in Ofiuco
    Ori: in Orione
    Pav: nel Pavone
    Peg: in Pegaso
    Per: in Perseo
    Phe: nella Fenice
    Pic: nel Pittore
    Psc: nei Pesci
    PsA: nel Pesce Australe
    Pup: nella Poppa
    Pyx: nella Bussola
    Ret: nel Reticolo
    Sge: nella Freccia
    Sgr: nel Sagittario
    Sco: nello Scorpione
    Scl: nello Scultore
    Sct: nello Scudo
    Ser: nel Serpente
    Sex: nel Sestante
    Tau: nel Toro
    Tel: nel Telescopio
    Tri: nel Triangolo
    TrA: nel Triangolo Australe
    Tuc: nel Tucano
    UMa: nell’Orsa Maggiore
    UMi: nell’Orsa Minore
    Vel: nelle Vele
    Vir: nella Vergine
    Vol: nel Pesce Volante
    Vul: nella Volpetta
