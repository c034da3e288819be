sources += files(
  'compressed.c',
  'copy.c',
  'levels.c',
  'parameters.c',
  'sampling.c',
  'site.c',
  'source.c',
  'storage.c',
  'units.c',
  'unpack.c',
  'upload.c',
  'zero.c',
)
