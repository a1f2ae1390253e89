# The pocket ephemeris, on the plan of the Florentine book of 1799. docs/templates.md explains the form.
format: 2
include: [pages/*.yaml]
paper: a5
order:
  - title
  - imprint
  - contents
  - preface
  - signs
  - year
  - year_chart
  - eclipse_list
  - visible_eclipses
  - pocket_months
  - star_transits
  - twilight
  - sundials
  - pocket_explanation
  - errata

sections:
  # A spread a month.
  pocket_months:
    title: pocket.title
    opens: left
    blocks:
      - each:
          by: month
          blocks:
            - pages:
                - {head: months.head, entry: months.entry, blocks: [{use: calendar_without_twilights, clock: civil}]}
                - {head: months.head, blocks: [use: pocket_sky]}

  pocket_explanation:
    title: pocket.explanation_title
    opens: any
    blocks:
      - heading: {key: pocket.explanation_title, level: 1}
      - text: {key: pocket.explanation}
      - heading: {key: year.computus_title, level: 3}
      - text: {key: computus.cycles, style: note}

parts:
  pocket_sky:
    - table:
        from: days
        sundays: true
        columns:
          - {head: head.day, cell: date, format: day}
          - head: term.sun
            columns:
              - {head: pocket.longitude, from: sun, cell: longitude, format: deg min}
              - {head: pocket.declination, from: sun, cell: declination, format: +deg min}
              - {head: pocket.rises, from: risings, where: {body: sun, event: rise}, cell: ut, otherwise: months.no_sun_event}
              - {head: pocket.noon, from: risings, where: {body: sun, event: transit}, cell: ut, format: h m s, civil_date: true, otherwise: months.none}
              - {head: pocket.sets, from: risings, where: {body: sun, event: set}, cell: ut, otherwise: months.no_sun_event}
          - head: term.moon
            columns:
              - {head: pocket.longitude, from: moon, where: {hour: 0}, cell: longitude, format: deg min}
              - {head: pocket.declination, from: moon, where: {hour: 0}, cell: declination, format: +deg min}
              - {head: pocket.rises, from: risings, where: {body: moon, event: rise}, cell: ut, otherwise: months.no_moon_event}
              - {head: pocket.culminates, from: risings, where: {body: moon, event: transit}, cell: ut, otherwise: months.none}
              - {head: pocket.sets, from: risings, where: {body: moon, event: set}, cell: ut, otherwise: months.no_moon_event}
    - beside:
        - share: 2
          blocks:
            - table:
                from: phenomena
                where: {group: phase}
                cluster: 0
                columns:
                  - {head: pocket.phases, cell: kind, format: phase, align: left}
                  - {head: head.instant, cell: ut, format: d h m}
        - share: 3
          blocks:
            - table:
                from: planet_months
                where: {body: &naked_eye [mercury, venus, mars, jupiter, saturn]}
                cluster: 0
                columns:
                  - {head: pocket.planets, text: pocket.planet, align: left}
                  - {head: head.magnitude_short, cell: magnitude, format: +n.1}
                  - {head: pocket.rises, cell: rise}
                  - {head: pocket.sets, cell: set}
    - list:
        from: phenomena
        where: {group: [conjunction, aspect, ingress, apsis], body: [sun, moon, earth, mercury, venus, mars, jupiter, saturn]}
        except: {group: ingress, body: moon}
        items: pocket.phenomenon
        style: note
        across: 3
