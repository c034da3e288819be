suites += [
  'glsl/encodings',
  'glsl/extensions',
  'glsl/initial_values',
  'glsl/limits',
  'glsl/linking',
  'glsl/preprocessor',
  'glsl/rules',
  'glsl/words',
]

# This one calls the gate itself, so that no allocation but the gate's is counted.
test(
  'glsl_memory',
  executable(
    'glsl_memory',
    'memory.c',
    include_directories: [public_include, private_include],
    link_with: internals,
    link_args: '-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc',
    dependencies: support,
  ),
)
