sources += files(
  'evaluate.c',
  'grouped_sum.c',
  'measure.c',
  'partition.c',
  'problem.c',
  'residual.c',
  'scaling.c',
  'storage.c',
  'table.c',
  'target/p.c',
  'target/q.c',
  'target/registry.c',
)
