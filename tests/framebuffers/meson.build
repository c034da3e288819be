suites += [
  'framebuffers/attachments',
  'framebuffers/blits',
  'framebuffers/canvas',
  'framebuffers/clears',
  'framebuffers/frames',
  'framebuffers/reads',
  'framebuffers/renderbuffers',
  'framebuffers/signed_targets',
  'framebuffers/views',
]
