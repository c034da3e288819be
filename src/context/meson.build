sources += files(
  'drawing_buffer.c',
  'frames.c',
)
