sources += files(
  'data.c',
  'enum_names.c',
  'failure.c',
  'features.c',
  'name_table.c',
  'quirks.c',
)

sources += custom_target(
  input: constant_headers,
  output: 'constant_list.h',
  command: ['awk', '$1 == "#define" && $3 ~ /^0x/ { print "X(" substr($2, 4) ")" }', '@INPUT@'],
  capture: true,
)
