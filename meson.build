project(
  'webgles',
  'c',
  # The one version number is in package.json, because npm can read it nowhere else.
  version: run_command(
    'sed', '-n', 's/^  "version": "\\(.*\\)",$/\\1/p', files('package.json'),
    check: true,
  ).stdout().strip(),
  license: 'MIT',
  meson_version: '>= 0.61',
  default_options: ['c_std=c11', 'warning_level=2', 'buildtype=release', 'b_ndebug=if-release'],
)

cc = meson.get_compiler('c')
add_project_arguments(
  '-D_POSIX_C_SOURCE=200809L',
  cc.get_supported_arguments('-Wshadow', '-Wstrict-prototypes', '-Wmissing-prototypes', '-Wvla'),
  language: 'c',
)

epoxy = dependency('epoxy', version: '>= 1.5')
libm = cc.find_library('m', required: false)
threads = dependency('threads')

subdir('include')
subdir('src')
subdir('shim')

# A project that embeds this one gets the library alone, and the npm package lacks these folders.
demos = {}
foreach part, option : {'demos': 'demos', 'runtime': 'demos', 'tools': 'tools', 'tests': 'tests'}
  if not meson.is_subproject() and not get_option(option).disabled() and import('fs').is_dir(part)
    subdir(part)
  endif
endforeach
