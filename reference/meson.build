sources += files(
  'enclosure.c',
  'forms.c',
  'gauss.c',
  'integral.c',
  'series.c',
)
