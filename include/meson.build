public_include = include_directories('.')

constant_headers = files('webgles/constants.h', 'webgles/extension_constants.h')
public_headers = constant_headers + files(
  'webgles/extensions.h',
  'webgles/host.h',
  'webgles/sources.h',
  'webgles/types.h',
  'webgles/webgl1.h',
  'webgles/webgl2.h',
  'webgles/webgles.h',
)

install_headers(public_headers, subdir: 'webgles')
