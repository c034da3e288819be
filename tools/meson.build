webgles_info = executable(
  'webgles-info',
  files('info/blending.c', 'info/check.c', 'info/main.c', 'info/report.c', 'info/stencil.c'),
  dependencies: [libm, webgles_dep],
  # So that it runs from any prefix, with no LD_LIBRARY_PATH or ldconfig.
  install_rpath: get_option('prefix') == '/usr' ? '' : get_option('prefix') / get_option('libdir'),
  install: true,
)
