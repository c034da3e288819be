suites += [
  'textures/compressed',
  'textures/copies',
  'textures/copy_pairs',
  'textures/formats',
  'textures/levels',
  'textures/objects',
  'textures/pictures',
  'textures/sampling',
  'textures/sources',
  'textures/strides',
  'textures/uploads',
  'textures/walk',
]
