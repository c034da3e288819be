# Built with the tests so that they keep compiling; `./dev bench` runs them.
bench_dependencies = [
  epoxy.partial_dependency(compile_args: true),
  libm,
  cc.find_library('dl', required: false),
]

foreach name, files : {
  'calls': ['calls.c', 'with_webgles.c', 'with_gles.c'],
  'growth': ['growth.c', 'with_webgles.c'],
  'scaling': ['scaling.c', 'with_webgles.c'],
  'first_pixel': ['first_pixel.c', 'with_webgles.c'],
}
  executable('bench_' + name, files, 'common.c', dependencies: [bench_dependencies, webgles_dep])
endforeach

foreach name, files : {'first_pixel_raw': ['first_pixel.c', 'with_gles.c'], 'startup': ['startup.c']}
  executable(
    'bench_' + name,
    files,
    'common.c',
    c_args: '-DRAW_DRIVER',
    include_directories: public_include,
    dependencies: bench_dependencies,
  )
endforeach

if is_variable('webgles_quickjs_dep')
  executable('bench_quickjs', 'quickjs.c', 'common.c', dependencies: webgles_quickjs_dep)
endif

executable(
  'bench_compiler',
  ['compiler.c', 'common.c'],
  link_args: '-Wl,--wrap=malloc,--wrap=realloc,--wrap=free',
  include_directories: [public_include, private_include],
  link_with: internals,
  dependencies: [library_dependencies, libm],
)
