suites += [
  'buffers/attributes',
  'buffers/buffers',
  'buffers/feedback',
  'buffers/queries',
  'buffers/ranges',
  'buffers/uniform_buffers',
  'buffers/vertex_arrays',
]
