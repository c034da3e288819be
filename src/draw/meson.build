sources += files(
  'blit.c',
  'clear.c',
  'copy.c',
  'draw.c',
  'multi_draw.c',
  'output_rules.c',
  'read.c',
  'verdict.c',
  'view_rules.c',
)
