sources += files(
  'enclosure.c',
  'gauss.c',
)
