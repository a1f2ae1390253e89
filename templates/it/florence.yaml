# The declining dial, heliacal risings, low water and the first wire.
words:
  wall_dial:
    title: Orologio solare verticale declinante
    measures: |-
      Declinazione della parete (+ a ovest) | {declination:+deg min}
      Azimut verso cui guarda | {azimuth:deg min}
      Altezza dell’asse polare sulla parete | {elevation:deg min}
      Angolo della linea dal centro al piede | {substyle:+deg min}
      Centro del quadrante, *x* | {lineetta|centre_x:dial_measure}
      Centro del quadrante, *y* | {lineetta|centre_y:dial_measure}
    june: Solstizio di giugno
    equinoxes: Equinozi
    december: Solstizio di dicembre
    x: '*x*'
    y: '*y*'
    top: ↑ zenit
    note: Lo gnomone va piantato nel punto segnato, perpendicolare alla parete, e la sua altezza fa da unità. L’ombra della punta indica l’ora vera sulle rette e l’ingresso del Sole nei segni sulle curve. Per chi guarda la parete, essa cade *x* a destra del piede e *y* al di sopra; gli angoli si misurano nel centro del quadrante dalla verticale discendente, positivi verso destra. Sono omesse le ore in cui il Sole è sotto l’orizzonte o dietro la parete.

  heliacal:
    title: Levate e tramonti eliaci
    rising: Levata
    setting: Tramonto
    note: La levata eliaca è il primo mattino in cui la stella sorge con il Sole almeno 12° sotto l’orizzonte; il tramonto eliaco è l’ultima sera in cui tramonta nelle stesse condizioni. La rifrazione è trascurata, e la foschia può spostare le date di parecchi giorni. Per le stelle più vicine al polo elevato la levata può precedere il tramonto. Sono omesse le circumpolari, quelle che non sorgono mai e quelle che non arrivano a sorgere, o a tramontare, con il cielo così buio.

  first_wire:
    title: Filo a 1′
    hour_angle: Δ*H*
    zenith_distance: Δ*z*
    note: A est la stella tocca il primo filo con angolo orario e distanza zenitale maggiori di Δ*H* e Δ*z* rispetto al filo centrale; a ovest, minori. Per un filo distante pochi primi si moltiplica per il loro numero; presso lo zenit la proporzione è solo approssimata.

  high_waters:
    note: 'L’alta marea segue ogni passaggio della Luna al meridiano, superiore o inferiore, con un ritardo pari allo stabilimento del porto, {establishment:h m}, corretto per l’azione del Sole. L’ampiezza, in percentuale di quella sizigiale media, cresce al perigeo e con gli astri sull’equatore. Non si tiene conto dell’età della marea, della costa e del vento: l’errore può superare un’ora.'
  low_waters:
    title: Bassa marea
    note: 'La bassa marea cade a metà fra due alte maree. L’ampiezza è espressa in percentuale di quella sizigiale media. Non si tiene conto dell’età della marea, della costa e del vento: l’errore può superare un’ora.'
