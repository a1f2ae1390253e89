# Each month: the sky, the diary, the discs and Jupiter's satellites.
sections:
  yearbook_months:
    title: diary.months
    needs: [jupiter_phenomena] # for export: the pages print only what the site sees
    blocks:
      - each:
          by: month
          blocks:
            - pages:
                - {head: months.head, entry: months.entry, blocks: [use: month_sky]}
                - {head: months.head, blocks: [use: month_diary]}
                - {head: months.head, blocks: [use: month_discs]}
                - {head: months.head, blocks: [use: month_satellites]}
