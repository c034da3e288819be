if get_option('quickjs').disabled()
  subdir_done()
endif

# QuickJS has no pkg-config file. Its own `make install`, Debian and conda-forge all use these folders.
fs = import('fs')
given = get_option('quickjs_prefix')
multiarch = run_command(cc.cmd_array(), '-dumpmachine', check: true).stdout().strip()
quickjs_include = ''
foreach prefix : given != '' ? [given] : ['/usr/local', '/usr']
  foreach folder : ['lib', 'lib' / multiarch, 'lib64']
    archive = prefix / folder / 'quickjs/libquickjs.a'
    if quickjs_include == '' and fs.is_file(archive) and fs.is_file(prefix / 'include/quickjs/quickjs.h')
      quickjs_include = prefix / 'include/quickjs'
      quickjs_libraries = ['-L' + fs.parent(archive), '-lquickjs', '-lm', '-ldl', '-pthread']
    endif
  endforeach
endforeach

if quickjs_include == ''
  if get_option('quickjs').enabled()
    error('QuickJS is missing. Install 2025-04-26 or later, and name its prefix with -Dquickjs_prefix.')
  endif
  subdir_done()
endif

quickjs = declare_dependency(compile_args: ['-isystem', quickjs_include], link_args: quickjs_libraries)
quickjs_public = include_directories('include')

bundle = custom_target(
  input: 'main.js',
  output: 'bundle.inc',
  depfile: 'bundle.d',
  command: [node, bundler, '@INPUT@', '@OUTPUT@', '@DEPFILE@', files('../lib/engine.js', 'engine.js')],
)

parts = static_library(
  'parts',
  files('addon.c', 'binding.c', 'direct.c'),
  news_sources,
  bundle,
  include_directories: [public_include, quickjs_public],
  dependencies: [batch_decoder_dep, quickjs],
  gnu_symbol_visibility: 'hidden',
  pic: true,
)

# It is static, as QuickJS is, so that it calls the host's own copy. See src/meson.build for the rest.
joined = custom_target(input: parts, output: 'joined.o', command: join_objects)
sealed = custom_target(input: joined, output: 'webgles-quickjs.o', command: hide_symbols)
webgles_quickjs = static_library('webgles-quickjs', sealed, pic: true, install: true)
install_headers('include/webgles-quickjs.h')

webgles_quickjs_dep = declare_dependency(
  link_with: webgles_quickjs,
  include_directories: quickjs_public,
  dependencies: [webgles_dep, quickjs],
)
meson.override_dependency('webgles-quickjs', webgles_quickjs_dep)

import('pkgconfig').generate(
  name: 'webgles-quickjs',
  description: 'WebGL for QuickJS, on webgles',
  libraries: ['-L${libdir}', '-lwebgles-quickjs', quickjs_libraries],
  requires: 'webgles',
  extra_cflags: ['-isystem', quickjs_include],
)
