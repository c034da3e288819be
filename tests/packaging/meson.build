test('packaging', find_program('run.sh'), suite: 'packaging', timeout: 1800, priority: 2)

test('hello', executable('hello', '../../examples/hello.c', dependencies: webgles_dep))
