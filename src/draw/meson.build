sources += files(
  'blit.c',
  'clear.c',
  'draw.c',
  'multi_draw.c',
  'output_rules.c',
  'own_work.c',
  'read.c',
  'read_format.c',
  'verdict.c',
)
