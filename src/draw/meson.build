sources += files(
  'blit.c',
  'clear.c',
  'read.c',
  'read_format.c',
)
