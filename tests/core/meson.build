suites += [
  'core/adoption',
  'core/blend_arithmetic',
  'core/blending',
  'core/contexts',
  'core/draws',
  'core/fixed_function',
  'core/float_blending',
  'core/indexed_blending',
  'core/loss',
  'core/platform',
  'core/stencil',
  'core/stencil_arithmetic',
]

native_calls = custom_target(
  input: webgles_shared,
  output: 'native_calls.h',
  command: [
    'sh', '-c', 'nm -D --undefined-only "$0" | awk "$1"',
    '@INPUT@', '$2 ~ /^epoxy_e?gl[A-Z]/ { print "X(" substr($2, 7) ")" }',
  ],
  capture: true,
)
test(
  'core_interception',
  executable('core_interception', 'interception.c', native_calls, dependencies: [support, webgles_dep]),
  suite: 'driver',
  timeout: 900,
)
