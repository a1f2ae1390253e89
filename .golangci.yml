version: "2"

run:
  allow-parallel-runners: true

linters:
  default: standard
  enable:
    - copyloopvar
    - depguard
    - errorlint
    - gocognit
    - gocritic
    - intrange
    - nilerr
    - revive
    - unconvert
    - unparam
    - usetesting
    - wastedassign
  settings:
    gocognit:
      min-complexity: 30
    errcheck:
      # Messages to the terminal, and writes to buffers whose Flush reports the error.
      exclude-functions:
        - fmt.Fprint
        - fmt.Fprintf
        - fmt.Fprintln
    depguard:
      # .ci/check-import-rules shows that these fire.
      rules:
        edition-stands-alone:
          files: ["**/edition/*.go", "!$test"]
          deny:
            - pkg: almanac/
              desc: the data model imports nothing of ours
        layout-has-no-astronomy:
          files: ["**/layout/*.go", "**/internal/press/**/*.go", "**/internal/output/**/*.go", "**/internal/schema/*.go", "**/internal/schema/**/*.go", "!$test"]
          deny:
            - pkg: almanac/compute
              desc: layout reads the edition alone
            - pkg: almanac/internal/sky
              desc: layout reads the edition alone
            - pkg: almanac/internal/calendar
              desc: the edition holds the clock's offsets and the calendar's dates
        compute-has-no-pages:
          files: ["**/compute/*.go", "**/internal/sky/**/*.go", "**/internal/calendar/**/*.go", "**/internal/schema/*.go", "**/internal/schema/**/*.go", "!$test"]
          deny:
            - pkg: almanac/layout
              desc: compute knows nothing of pages
            - pkg: almanac/internal/press
              desc: compute knows nothing of pages
            - pkg: almanac/internal/output
              desc: compute knows nothing of files
        input-comes-before-proof:
          files: ["**/internal/input/**/*.go", "!$test"]
          deny:
            - pkg: almanac/internal/proof
              desc: proof reads the configuration, so the configuration cannot depend on proof
        the-linker-drops-dead-methods:
          files: ["$all", "!$test"]
          deny:
            - pkg: text/template
              desc: it keeps every exported method in the program, which adds 12 MB
            - pkg: html/template
              desc: it keeps every exported method in the program, which adds 12 MB
        one-pdf-writer:
          files: ["$all", "!**/internal/output/pdf/**"]
          deny:
            - pkg: codeberg.org/go-pdf/fpdf
              desc: only internal/output/pdf knows fpdf
  exclusions:
    rules:
      # A table's declaration carries its meaning as data, from which the manual is written.
      - path: internal/schema/
        text: exported var \w+ should have comment

formatters:
  enable:
    - gofmt

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
