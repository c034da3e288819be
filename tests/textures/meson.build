suites += [
  'textures/compressed',
  'textures/copies',
  'textures/formats',
  'textures/levels',
  'textures/objects',
  'textures/pictures',
  'textures/sampling',
  'textures/uploads',
  'textures/walk',
]
