sources += files(
  'export.c',
  'version.c',
)
