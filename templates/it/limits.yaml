words:
  limits:
    closing: In queste pagine, il giorno che segue quelli di dicembre è del gennaio successivo, e serve per interpolare.
    occultations: Sono elencate solo se il Sole è sotto l’orizzonte di almeno 2° per ogni magnitudine oltre la prima.
