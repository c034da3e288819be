sources += files(
  'format.c',
  'layout.c',
)
