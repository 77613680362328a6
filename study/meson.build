sources += files(
  'convergence.c',
  'nodes/experiment.c',
  'nodes/optimize.c',
  'nodes/sets.c',
  'nodes/trial.c',
  'paper/claims.c',
  'paper/curves.c',
  'paper/quantities.c',
  'plot/convergence.c',
  'plot/errors.c',
  'plot/script.c',
  'plot/sweep.c',
)
