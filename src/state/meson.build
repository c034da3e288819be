sources += files(
  'blend.c',
  'blend_checks.c',
  'capabilities.c',
  'color.c',
  'depth.c',
  'own_work.c',
  'pixel_store.c',
  'raster.c',
  'stencil.c',
)
