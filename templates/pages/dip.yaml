# The dip of the sea horizon: a page of the classical book, and half of one in the nautical.
parts:
  sea_horizon:
    - table:
        title: sextant_lunar.dip
        from: dips
        across: 2
        columns: &dip
          - head: dip.height
            columns:
              - {cell: height, format: n.1, unit: dip.metres}
              - {cell: feet, format: n, unit: dip.feet}
          - {head: dip.dip, cell: dip, format: min.1}
          - {head: dip.distance, cell: distance, format: n.1, unit: dip.miles}
    - text: {key: dip.note, style: note}

  dip_table:
    - table: {title: dip.title, from: dips, across: 3, small: true, columns: *dip}
    - text: {key: dip.note, style: note}
