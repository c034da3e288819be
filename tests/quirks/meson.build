suites += [
  'quirks/choosing',
  'quirks/shaders',
  'quirks/vendors',
  'quirks/workarounds',
]
