glfw = dependency('glfw3', version: '>= 3.3', required: get_option('demos'))
png = dependency('libpng', version: '>= 1.6', required: get_option('demos'))
if not glfw.found() or not png.found()
  subdir_done()
endif

# NAME.glsl becomes NAME.glsl.h, which defines the string NAME_glsl.
embed = generator(
  find_program('common/embed.sh'),
  arguments: '@INPUT@',
  output: '@PLAINNAME@.h',
  capture: true,
)

demo_common = declare_dependency(
  link_with: static_library(
    'common',
    files(
      'common/demo.c',
      'common/film.c',
      'common/picture.c',
      'common/settings.c',
      'common/toolkit.c',
      'common/window.c',
    ),
    embed.process('common/film.glsl', 'common/prelude.glsl'),
    dependencies: [glfw, png, webgles_dep],
  ),
  include_directories: include_directories('common'),
  dependencies: [glfw, libm, webgles_dep],
)

demo_sources = {
  'particles': ['particles/main.c', embed.process('particles/stars.glsl')],
  'runtime': [
    files('runtime/main.c', 'runtime/compositor.c', 'runtime/offscreen.c', 'runtime/pages.c'),
    embed.process('runtime/desktop.glsl', 'runtime/dunes.glsl', 'runtime/ribbon.glsl'),
  ],
  'shadows': ['shadows/main.c', embed.process('shadows/solids.glsl')],
  'transparency': [
    'transparency/main.c',
    embed.process(
      'transparency/backdrop.glsl',
      'transparency/composite.glsl',
      'transparency/glass.glsl',
      'transparency/portal.glsl',
      'transparency/world.glsl',
    ),
  ],
}

foreach name, demo_files : demo_sources
  # Only the runtime, a host with drawing of its own, calls native GL.
  native_gl = name == 'runtime' ? [epoxy] : []
  demos += {name: executable(name, demo_files, dependencies: [demo_common, native_gl])}
endforeach
