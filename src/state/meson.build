sources += files(
  'pixel_store.c',
)
