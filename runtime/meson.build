if not is_variable('webgles_quickjs_dep') or demos.keys().length() == 0
  subdir_done()
endif

page = custom_target(
  input: 'page/main.js',
  output: 'bundle.inc',
  depfile: 'bundle.d',
  command: [node, bundler, '@INPUT@', '@OUTPUT@', '@DEPFILE@'],
)

runtime = executable(
  'webgles-run',
  files('files.c', 'main.c', 'natives.c', 'scripts.c', 'settings.c', 'window.c'),
  page,
  dependencies: [webgles_quickjs_dep, glfw, png],
)
