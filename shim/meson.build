# Node.js writes the generated C for both bindings.
node = find_program('node', required: get_option('shim').enabled() or get_option('quickjs').enabled())
if not node.found() or (get_option('shim').disabled() and get_option('quickjs').disabled())
  subdir_done()
endif

generated = custom_target(
  input: [files('tools/generate.js'), constant_headers],
  output: ['calls.inc', 'facts.inc'],
  command: [node, '@INPUT0@', '@OUTPUT@', constant_headers],
  depend_files: files('lib/calls.js', 'lib/signatures.js'),
)
bundler = files('tools/bundle.js')

# The decoder of batches, which the fuzzer builds too.
batch_decoder_dep = declare_dependency(
  sources: [files('native/batch.c'), generated],
  include_directories: include_directories('.', 'native'),
)
news_sources = files('native/news.c')

subdir('quickjs')

if get_option('shim').disabled()
  subdir_done()
endif

node_headers = run_command(node, files('tools/find-headers.js'), check: true).stdout().strip()
if node_headers == ''
  if get_option('shim').enabled()
    error('node_api.h is missing. Run "npm ci" in tests/, which installs node-api-headers.')
  endif
  subdir_done()
endif

node_addon = shared_module(
  'webgles',
  files('node/addon.c', 'node/png_rows.c', 'node/runner.c', 'node/values.c'),
  news_sources,
  name_prefix: '',
  name_suffix: 'node',
  c_args: ['-isystem', node_headers],
  # Node unloads an addon with the last worker that used it, while the driver's threads live on.
  link_args: cc.get_supported_link_arguments('-Wl,-z,nodelete', '-Wl,--exclude-libs,ALL'),
  dependencies: [batch_decoder_dep, webgles_static_dep, threads],
  gnu_symbol_visibility: 'hidden',
)
