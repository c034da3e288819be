test(
  'releases',
  find_program('run.sh'),
  args: get_variable('webgles_info', []),
  suite: 'packaging',
  timeout: 900,
)
