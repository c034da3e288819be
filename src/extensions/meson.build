sources += files(
  'extensions.c',
  'float_blend_probe.c',
)
