# Português europeu. docs/templates.md explains the form and the marks.
format: 2
tag: pt-PT
decimal_mark: ","
hyphenation:
  vowels: aeiouyáàâãéêíóôõúü
  onsets: [bl, br, ch, cl, cr, dr, fl, fr, gl, gr, lh, nh, pl, pr, tr, vr]
include: [pt/*.yaml]
