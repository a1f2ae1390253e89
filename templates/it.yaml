# Italiano. docs/templates.md explains the form and the marks.
format: 2
tag: it-IT
decimal_mark: ","
hyphenation:
  vowels: aeiouyàèéìíòóùú
  onsets: [bl, br, ch, cl, cr, dr, fl, fr, gh, gl, gn, gr, pl, pn, pr, ps, tr, vr,
           sb, sc, sd, sf, sg, sl, sm, sn, sp, sq, sr, st, sv, sbr, sch, scl, scr, sdr, sfr, sgr, spl, spr, str]
include: [it/*.yaml]
