sources += files(
  'evaluate.c',
  'measure.c',
  'message.c',
  'number.c',
  'partition.c',
  'problem.c',
  'request.c',
  'table.c',
)
