if is_variable('node_addon')
  shared_module(
    'reset',
    'reset.c',
    name_prefix: '',
    name_suffix: 'node',
    c_args: ['-isystem', node_headers],
    dependencies: replacing,
  )
endif
