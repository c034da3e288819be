if not is_variable('runtime')
  subdir_done()
endif

test(
  'quickjs_embedding',
  executable('quickjs_embedding', 'embedding.c', dependencies: [support, webgles_quickjs_dep]),
  suite: 'quickjs',
  timeout: 300,
)

host = executable(
  'host',
  'host.c',
  objects: runtime.extract_objects('files.c', 'scripts.c', 'settings.c'),
  include_directories: include_directories('../../runtime'),
  dependencies: [webgles_quickjs_dep, png],
)

# The files of tests/js that do not concern Node.js.
tests = meson.project_source_root() / 'tests'
foreach name : ['batching', 'blending', 'canvas', 'data', 'headless-gl', 'memory', 'stencil', 'webidl']
  arguments = [tests / 'quickjs/harness.mjs', tests / 'js' / name + '.test.js']
  test('quickjs_' + name.underscorify(), host, args: arguments, suite: 'quickjs', timeout: 600)
endforeach
