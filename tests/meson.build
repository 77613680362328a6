cmocka = dependency('cmocka', required: get_option('tests'), include_type: 'system')
if not cmocka.found()
  subdir_done()
endif

support = static_library(
  'test-support', 'unit/library_support.c', 'unit/mutants.c', 'unit/prover_support.c',
  'unit/support.c',
  dependencies: [cli_dep, cmocka],
)

# A locale with a decimal comma. The test that needs it is skipped where it cannot be made.
locales = []
localedef = find_program('localedef', required: false)
if localedef.found() and import('fs').exists('/usr/share/i18n/locales/de_DE')
  locales += custom_target(
    output: 'de_DE.UTF-8',
    command: [localedef, '-i', 'de_DE', '-f', 'UTF-8', '@OUTPUT@'],
  )
endif

# Runs the evaluator of exported programs, for the tests of exported code.
executable('evaluator', 'export/evaluator.c', dependencies: core_dep)

unit_tests = [
  'certificate',
  'evaluate',
  'library',
  'library_export',
  'library_refine',
  'methods',
  'number',
  'proof',
  'prover',
  'reference',
  'residual',
  'rounding',
  'study',
  'table_forms',
  'table_read',
  'text',
]
foreach name : unit_tests
  test(
    name,
    executable(
      'test_' + name, 'unit/test_@0@.c'.format(name),
      link_with: support,
      dependencies: [cli_dep, cmocka],
    ),
    depends: locales,
    env: {'CMOCKA_MESSAGE_OUTPUT': 'TAP', 'LOCPATH': meson.current_build_dir()},
    protocol: 'tap',
    timeout: 900,
  )
endforeach
