# scripts/bench runs every program here that is named bench_NAME, with no arguments and with
# ERFFIT set to the path of erffit. Each prints its tables in Markdown.

timing = static_library(
  'bench-timing', 'process.c', 'timing.c',
  c_args: '-D_DEFAULT_SOURCE',  # wait4
  dependencies: core_dep,
)
bench_dep = declare_dependency(link_with: timing, dependencies: core_dep)

# libmvec has erf from glibc 2.35 on, and others.c is written for x86-64.
mvec = cc.find_library('mvec', required: false)
if mvec.found() and cc.has_function('_ZGVbN4v_erff', dependencies: mvec)
  tables = []
  foreach terms : ['1', '2', '3', '4']
    tables += custom_target(
      command: [erffit, 'fit', '-n', terms, '--weights', terms == '1' ? 'equal' : 'free',
                '-o', '@OUTPUT@'],
      output: 'table_@0@.json'.format(terms),
    )
  endforeach
  headers = []
  foreach form, flags : {'plain': [], 'fast': ['--fast']}
    foreach type : ['float', 'double']
      name = form + '_' + type
      headers += custom_target(
        command: [erffit, 'export', tables, '--name', name, '--type', type, flags, '-o', '@OUTPUT@'],
        output: name + '.h',
      )
    endforeach
  endforeach
  executable(
    'bench_throughput', 'throughput/main.c', 'throughput/others.c', 'throughput/ours.c', headers,
    # As `cc -O2 -march=native` compiles: the last flag undoes the project's own.
    c_args: ['-O2', '-march=native', '-ffp-contract=fast'],
    dependencies: [bench_dep, mvec, cc.find_library('sleef')],
  )
endif
executable(
  'bench_optimizers', 'optimizers.c', 'peers.c',
  dependencies: [bench_dep, dependency('nlopt', include_type: 'system')],
)
executable('bench_scaling', 'scaling.c', dependencies: bench_dep)
executable('bench_nodes', 'nodes.c', dependencies: bench_dep)
