sources += files(
  'attachments.c',
  'completeness.c',
  'framebuffer.c',
  'invalidation.c',
  'parameters.c',
  'renderbuffer.c',
  'selection.c',
  'zeroing.c',
)
