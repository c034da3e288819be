webgles_info = executable(
  'webgles-info',
  files(
    'info/advice.c',
    'info/blending.c',
    'info/check.c',
    'info/formats.c',
    'info/main.c',
    'info/presenting.c',
    'info/report.c',
    'info/rig.c',
    'info/safety.c',
    'info/shaders.c',
    'info/stencil.c',
    'info/targets.c',
    'info/transfers.c',
  ),
  dependencies: [epoxy, libm, webgles_dep],
  # So that it runs from any prefix, with no LD_LIBRARY_PATH or ldconfig.
  install_rpath: get_option('prefix') == '/usr' ? '' : get_option('prefix') / get_option('libdir'),
  install: true,
)
