sources += files(
  'attachments.c',
  'completeness.c',
  'drawing_buffer.c',
  'frame_slots.c',
  'framebuffer.c',
  'invalidation.c',
  'parameters.c',
  'read_format.c',
  'renderbuffer.c',
  'selection.c',
  'zeroing.c',
)
