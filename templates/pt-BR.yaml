# Português do Brasil: only what differs from pt.yaml. docs/templates.md explains the form and the marks.
format: 2
tag: pt-BR
include: [pt.yaml, pt-BR/*.yaml]
