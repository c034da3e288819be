suites += [
  'programs/locations',
  'programs/programs',
  'programs/shaders',
  'programs/uniform_blocks',
  'programs/uniforms',
]
