# scripts/bench runs every program here that is named bench_NAME, with no arguments and with
# ERFFIT set to the path of erffit. Each prints its tables in Markdown.

timing = static_library(
  'bench-timing', 'fits.c', 'process.c', 'timing.c',
  c_args: '-D_DEFAULT_SOURCE',  # wait4
  dependencies: core_dep,
)
bench_dep = declare_dependency(link_with: timing, dependencies: core_dep)

# libmvec has erf from glibc 2.35 on, and others.c is written for x86-64.
mvec = cc.find_library('mvec', required: false)
if mvec.found() and cc.has_function('_ZGVbN4v_erff', dependencies: mvec)
  subdir('throughput')
  executable('bench_throughput', kwargs: throughput)
endif
nlopt = dependency('nlopt', include_type: 'system')
executable('bench_optimizers', 'optimizers.c', 'peers.c', 'epigraph.c', dependencies: [bench_dep, nlopt])
executable('bench_q', 'q.c', 'q_peer.c', 'epigraph.c', dependencies: [bench_dep, nlopt])
executable('bench_sides', 'sides.c', dependencies: bench_dep)
executable('bench_scaling', 'scaling.c', dependencies: bench_dep)
executable('bench_nodes', 'nodes.c', dependencies: bench_dep)
executable('bench_corners', 'corners.c', dependencies: bench_dep)
executable(
  'bench_option', '../examples/option_price.c',
  custom_target(
    command: [erffit, 'export', '--function', 'quantile,cdf', '-o', '@OUTPUT@'],
    output: 'gauss.h',
  ),
  dependencies: core_dep,
)
