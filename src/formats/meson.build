sources += files(
  'convert.c',
  'format.c',
  'layout.c',
  'transfer.c',
)
