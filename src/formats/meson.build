sources += files(
  'convert.c',
  'format.c',
  'layout.c',
  'premultiply.c',
  'transfer.c',
)
