include: [coimbra.yaml]
paper: b5
order: [title, imprint, preface, year, moonlight, sundials]
sections:
  moonlight:
    blocks:
      - each:
          by: month
          blocks:
            - table:
                title: months.head
                from: moon
                where: {hour: 0}
                across: 2
                keep: true
                columns:
                  - {head: head.day, cell: date, format: day}
                  - {head: head.declination, cell: declination, format: signed_angle}
                  - {head: head.phase, cell: illuminated_fraction, format: n.2}
