sources += files(
  'blend.c',
  'blend_checks.c',
  'capabilities.c',
  'color.c',
  'depth.c',
  'parameters.c',
  'pixel_store.c',
  'raster.c',
  'stencil.c',
)
