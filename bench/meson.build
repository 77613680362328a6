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
  exports = {
    'float_fine': '--fast --type float --tolerance 2e-7',
    'float_coarse': '--fast --type float --tolerance 2e-5',
    'float_tail': '--fast --type float --tolerance 1e-4 --error tail --range 0:12',
    'double_coarse': '--fast --tolerance 1e-7',
    'double_fine': '--fast --tolerance 1e-10',
    'double_tail': '--fast --tolerance 1e-13 --error tail --range 0:37',
    'paper_plain': 'paper:1',
    'paper_fast': 'paper:1 --fast --type float',
  }
  headers = []
  foreach name, options : exports
    headers += custom_target(
      command: [erffit, 'export', options.split(), '--name', name, '-o', '@OUTPUT@'],
      output: name + '.h',
    )
  endforeach
  builds = {'avx2': ['-mavx2', '-mfma'], 'avx512': ['-mavx512f'], 'native': ['-march=native'], 'plain': []}
  lists = []
  foreach build, flags : builds
    foreach side : build.startswith('avx') ? ['ours', 'others'] : ['ours']
      lists += static_library(
        'bench-@0@-@1@'.format(side, build), 'throughput/@0@.c'.format(side), headers,
        # As `cc -O2` compiles: the second flag undoes the project's own.
        c_args: ['-O2', '-ffp-contract=fast', '-DLIST=@0@_@1@'.format(side, build), flags],
        dependencies: core_dep,
      )
    endforeach
  endforeach
  executable(
    'bench_throughput', 'throughput/main.c',
    link_with: lists,
    dependencies: [bench_dep, mvec, cc.find_library('sleef')],
  )
endif
nlopt = dependency('nlopt', include_type: 'system')
executable('bench_optimizers', 'optimizers.c', 'peers.c', 'epigraph.c', dependencies: [bench_dep, nlopt])
executable('bench_q', 'q.c', 'q_peer.c', 'epigraph.c', dependencies: [bench_dep, nlopt])
executable('bench_sides', 'sides.c', dependencies: bench_dep)
executable('bench_scaling', 'scaling.c', dependencies: bench_dep)
executable('bench_nodes', 'nodes.c', dependencies: bench_dep)
executable('bench_corners', 'corners.c', dependencies: bench_dep)
