sources += files(
  'evaluate.c',
  'measure.c',
  'message.c',
  'number.c',
  'partition.c',
  'problem.c',
  'request.c',
  'shape.c',
  'table.c',
)
