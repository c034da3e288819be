sources += files(
  'audit.c',
  'current.c',
  'errors.c',
  'memory.c',
  'object.c',
  'scratch.c',
)
