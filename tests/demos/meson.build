if demos.keys().length() == 0
  subdir_done()
endif

x11 = dependency('x11', required: false)
xtest = dependency('xtst', required: false)
if not x11.found() or not xtest.found() or not find_program('Xvfb', required: false).found()
  warning('The demos are not tested: that needs Xvfb, libX11 and libXtst.')
  subdir_done()
endif

built_demos = []
foreach name, program : demos
  built_demos += program
endforeach

test(
  'demos',
  executable(
    'demos',
    files('demos.c', 'desktop.c', 'pictures.c', 'process.c'),
    dependencies: [support, webgles_dep, png, x11, xtest],
  ),
  env: {
    'DEMOS': meson.project_build_root() / 'demos',
    'README_PICTURE': meson.project_source_root() / 'docs/images/transparency.png',
  },
  depends: built_demos,
  suite: 'demos',
  timeout: 1800,
  priority: 1,
)
