sources += files(
  'erffit.c',
  'export.c',
)
