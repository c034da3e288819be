if demos.keys().length() == 0
  subdir_done()
endif

x11 = dependency('x11', required: false)
xtest = dependency('xtst', required: false)
if not x11.found() or not xtest.found() or not find_program('Xvfb', required: false).found()
  reason = 'The tests of the demos need Xvfb, libX11 and libXtst.'
  test('demos', find_program('sh'), args: ['-c', 'echo "$0"; exit 77', reason], suite: 'demos')
  subdir_done()
endif

desktop = declare_dependency(
  link_with: static_library(
    'desktop',
    files('desktop.c', 'pictures.c', 'process.c'),
    dependencies: [check, png, x11, xtest],
  ),
  include_directories: include_directories('.'),
)

built_demos = []
foreach name, program : demos
  built_demos += program
endforeach

environment = {
  'DEMOS': meson.project_build_root() / 'demos',
  'README_PICTURE': meson.project_source_root() / 'docs/images/transparency.png',
}

# The transparency demo, with SDL in the place of demos/common/demo.c.
sdl = dependency('sdl2', required: false, include_type: 'system')
if sdl.found()
  sdl_host = executable(
    'sdl_host',
    'sdl_host.c',
    objects: demos['transparency'].extract_all_objects(recursive: false),
    dependencies: [demo_common, sdl],
  )
  built_demos += sdl_host
  environment += {'SDL_HOST': sdl_host.full_path()}
endif

test(
  'demos',
  executable('demos', 'demos.c', dependencies: [support, webgles_dep, desktop]),
  env: environment,
  depends: built_demos,
  suite: 'demos',
  timeout: 1800,
  priority: 1,
)
