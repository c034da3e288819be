sources += files(
  'link.c',
  'name_table.c',
  'names.c',
  'program.c',
  'program_queries.c',
  'reflect.c',
  'shader.c',
  'uniform_blocks.c',
  'uniforms.c',
  'variable_types.c',
)
