node = find_program('node', required: get_option('shim'))
if not node.found()
  subdir_done()
endif

node_headers = run_command(node, files('tools/find-headers.js'), check: true).stdout().strip()
if node_headers == ''
  if get_option('shim').enabled()
    error('node_api.h is missing. Run "npm ci" in tests/, which installs node-api-headers.')
  endif
  subdir_done()
endif

generated = custom_target(
  input: [files('tools/generate.js'), constant_headers],
  output: ['calls.inc', 'facts.inc'],
  command: [node, '@INPUT0@', '@OUTPUT@', constant_headers],
  depend_files: files('lib/calls.js', 'lib/signatures.js'),
)

# The decoder of batches, which the fuzzer builds too.
batch_decoder_dep = declare_dependency(
  sources: [files('native/batch.c'), generated],
  include_directories: include_directories('.', 'native'),
)

shared_module(
  'webgles',
  files('native/addon.c', 'native/values.c'),
  name_prefix: '',
  name_suffix: 'node',
  c_args: ['-isystem', node_headers],
  # Node unloads an addon with the last worker that used it, while the driver's threads live on.
  link_args: cc.get_supported_link_arguments('-Wl,-z,nodelete', '-Wl,--exclude-libs,ALL'),
  dependencies: [batch_decoder_dep, webgles_static_dep],
  gnu_symbol_visibility: 'hidden',
)
