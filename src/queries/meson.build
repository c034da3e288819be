sources += files('query.c', 'sync.c')
