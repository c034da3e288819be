if not is_variable('runtime')
  subdir_done()
endif

esbuild = find_program('../node_modules/.bin/esbuild', required: false)
if not is_variable('desktop') or not esbuild.found()
  reason = 'The tests of the runtime\'s window need Xvfb, libX11, libXtst and esbuild.'
  test('runtime_window', find_program('sh'), args: ['-c', 'echo "$0"; exit 77', reason], suite: 'demos')
  subdir_done()
endif

test(
  'runtime_window',
  executable('runtime_window', 'window.c', dependencies: [support, webgles_dep, desktop]),
  env: {
    'ESBUILD': esbuild.full_path(),
    'PAGES': meson.current_source_dir() / 'pages',
    'RUNTIME': runtime.full_path(),
  },
  depends: runtime,
  suite: 'demos',
  timeout: 900,
)
