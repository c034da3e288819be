sources += files(
  'binding.c',
  'devices.c',
  'driver.c',
  'egl_context.c',
  'libraries.c',
  'native.c',
)
