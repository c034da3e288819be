sources += files(
  'audit.c',
  'current.c',
  'data.c',
  'drawing_buffer.c',
  'enum_names.c',
  'errors.c',
  'frames.c',
  'lifecycle.c',
  'limits.c',
  'loss.c',
  'native_defaults.c',
  'options.c',
)

sources += custom_target(
  input: constant_headers,
  output: 'constant_list.h',
  command: ['awk', '$1 == "#define" && $3 ~ /^0x/ { print "X(" substr($2, 4) ")" }', '@INPUT@'],
  capture: true,
)
