# Each line of exports.txt is a name and then the options of export, so it can follow --name.
exports = import('fs').read('exports.txt').strip().split('\n')
exports += ['float_all --function all --type float', 'double_all --function all']
headers = []
foreach line : exports
  headers += custom_target(
    command: [erffit, 'export', '--name', line.split(), '-o', '@OUTPUT@'],
    output: line.split()[0] + '.h',
  )
endforeach

# As `cc -O2` compiles: the second flag undoes the project's own.
as_usual = ['-O2', '-ffp-contract=fast']
builds = {
  'avx2': ['-mavx2', '-mfma'],
  'avx512': ['-mavx512f', '-DFEW'],
  'native': ['-march=native', '-DFEW'],
  'plain': ['-DFEW'],
}
lists = []
foreach build, flags : builds
  foreach side : ['ours', 'defaults'] + (build.startswith('avx') ? ['others'] : [])
    lists += static_library(
      'bench-@0@-@1@'.format(side, build), side + '.c', headers,
      c_args: [as_usual, '-DLIST=@0@_@1@'.format(side, build), flags],
      dependencies: core_dep,
    )
  endforeach
endforeach

in_a_loop = ['-O3', '-march=x86-64-v3']
lists += static_library(
  'bench-loops', 'loops.c', headers,
  c_args: [as_usual, in_a_loop, '-DLIST=loops_cc'],
  dependencies: core_dep,
)
clang = find_program('clang', required: false)
by_clang = []
if clang.found()
  by_clang = custom_target(
    command: [clang, in_a_loop, '-fPIC', '-DLIST=loops_clang', '-I@SOURCE_ROOT@', '-I@OUTDIR@',
              '-c', '@INPUT@', '-o', '@OUTPUT@'],
    input: 'loops.c',
    output: 'loops_clang.o',
    depends: headers,
  )
endif

throughput = {
  'sources': [files('loaded.c', 'main.c', 'measure.c'), by_clang],
  'c_args': clang.found() ? ['-DHAS_CLANG'] : [],
  'link_with': lists,
  'dependencies': [bench_dep, mvec, cc.find_library('sleef'), cc.find_library('dl', required: false)],
}
