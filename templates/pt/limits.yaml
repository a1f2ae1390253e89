words:
  limits:
    closing: Nestas páginas, o dia que se segue aos de dezembro é de janeiro do ano seguinte, e serve para interpolar.
    occultations: Só se indicam se o Sol estiver abaixo do horizonte, pelo menos 2° por magnitude além da primeira.
