subdir('fuzz')

check = dependency('check', version: '>= 0.13', required: get_option('tests'))
if not check.found()
  subdir_done()
endif

support_include = include_directories('support')
support = declare_dependency(
  link_whole: static_library(
    'support',
    files('support/contexts.c', 'support/drawing.c', 'support/runner.c'),
    include_directories: public_include,
    dependencies: check,
  ),
  include_directories: support_include,
  dependencies: [check, epoxy, libm, threads],
)

# Each folder adds its suites: one file of tests on the public API, and one program.
suites = []
subdir('bench')
subdir('buffers')
subdir('core')
subdir('faults')
subdir('framebuffers')
subdir('glsl')
subdir('programs')
subdir('textures')
subdir('walks')

foreach suite : suites
  name = suite.underscorify()
  program = executable(name, suite + '.c', dependencies: [support, webgles_dep])
  test(name, program, suite: 'driver', timeout: 900)
endforeach

subdir('demos')
subdir('info')
subdir('packaging')
