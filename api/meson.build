sources += files(
  'version.c',
)
