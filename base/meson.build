sources += files(
  'buffer.c',
  'decimal.c',
  'interpolant.c',
  'message.c',
  'names.c',
  'number.c',
  'peaks.c',
  'shell.c',
  'threads.c',
)
