project(
  'erffit', 'c',
  version: '1.2.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>=0.61',
  default_options: ['c_std=c11', 'warning_level=3', 'buildtype=release'],
)

cc = meson.get_compiler('c')
add_project_arguments(
  '-D_XOPEN_SOURCE=700',
  '-DERFFIT_VERSION_TEXT="@0@"'.format(meson.project_version()),
  cc.get_supported_arguments(
    '-ffp-contract=off',  # our own arithmetic rounds alike with and without fused multiply-add
    '-Wconversion', '-Wshadow', '-Wformat=2', '-Wundef', '-Wvla',
    '-Wmissing-prototypes', '-Wstrict-prototypes', '-Wwrite-strings',
  ),
  language: 'c',
)

# With _XOPEN_SOURCE alone, macOS hides the size of a terminal and the number of cores.
if host_machine.system() == 'darwin'
  add_project_arguments('-D_DARWIN_C_SOURCE', language: 'c')
endif
if cc.has_header('xlocale.h')  # where macOS declares newlocale
  add_project_arguments('-DERFFIT_HAS_XLOCALE', language: 'c')
endif

# FLINT 3 installs flint.pc, and FLINT 2 may not. A library without a pkg-config file that links is
# looked for on the compiler's own paths.
arb = []
foreach name, symbol : {'flint': 'flint_malloc', 'mpfr': 'mpfr_init2', 'gmp': '__gmpz_init'}
  found = dependency(name, method: 'pkg-config', include_type: 'system', required: false)
  if not found.found() or not cc.has_function(symbol, dependencies: found)
    found = cc.find_library(name)
  endif
  arb += found
endforeach

# Arb is a library of its own beside FLINT 2 and a part of FLINT 3. This is the only place that
# knows; the sources include base/arb.h.
if cc.has_header('flint/arb.h', dependencies: arb)
  add_project_arguments('-DERFFIT_ARB_IN_FLINT', language: 'c')
else
  arb_library = cc.find_library('flint-arb', required: false)
  arb = [arb_library.found() ? arb_library : cc.find_library('arb')] + arb
endif

libraries = arb + [
  dependency('gsl', include_type: 'system'),
  dependency('jansson', include_type: 'system'),
  cc.find_library('csv', has_headers: 'csv.h'),
  dependency('iconv'),
  dependency('threads'),
  cc.find_library('m', required: false),
]
includes = include_directories('.', 'include')

# embed.process('name.ext') compiles a file in as `extern const char embedded_name_ext[]`.
embed = generator(
  find_program('python3'),
  arguments: [meson.current_source_dir() / 'scripts/embed.py', '@INPUT@', '@OUTPUT@'],
  output: '@PLAINNAME@.c',
)

sources = []
subdir('data')
subdir('base')
subdir('reference')
subdir('model')
subdir('fit')
subdir('format')
subdir('export')
subdir('study')
subdir('api')

# The program and the tests use the library's insides; other programs get only the public header.
core = static_library(
  'erffit-core', sources,
  include_directories: includes,
  dependencies: libraries,
  gnu_symbol_visibility: 'hidden',
  pic: true,
)
core_dep = declare_dependency(link_with: core, include_directories: includes, dependencies: libraries)

liberffit = library(
  'erffit',
  link_whole: core,
  dependencies: libraries,
  version: meson.project_version(),
  install: true,
)
install_headers('include/erffit.h')
import('pkgconfig').generate(
  liberffit,
  description: 'Proved minimax approximations of the Gauss integral',
)
erffit_dep = declare_dependency(link_with: liberffit, include_directories: 'include')
meson.override_dependency('erffit', erffit_dep)

subdir('cli')
if get_option('tests').disable_auto_if(meson.is_subproject()).allowed()
  subdir('tests')
endif
if get_option('bench')
  subdir('bench')
endif
if get_option('fuzz')
  subdir('tests/fuzz')
endif
