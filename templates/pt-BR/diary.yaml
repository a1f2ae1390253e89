# What Brazil words otherwise in the yearbook's calendars, diary, meteors and reference pages.
spelling:
  dezanove: dezenove
  dracónidas: dracônidas
  leónidas: leônidas
  oriónidas: oriônidas
  ramadão: ramadã

words:
  diary_event:
    meeting: '{body} {angle:deg.1} ao {detail} de {other}'
  compass: {east: L}
  facing: {north: ao norte, south: ao sul}
  object_kind: {open_cluster: aglom. aberto, globular_cluster: aglom. globular}
