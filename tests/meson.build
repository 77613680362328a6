cmocka = dependency('cmocka', required: get_option('tests'), include_type: 'system')
if not cmocka.found()
  subdir_done()
endif

support = static_library('test-support', 'unit/support.c', dependencies: [cli_dep, cmocka])

unit_tests = [
  'certificate',
  'library',
  'methods',
  'number',
  'rounding',
  'shape',
  'proof',
  'table_forms',
  'table_read',
  'text',
  'reference',
]
foreach name : unit_tests
  test(
    name,
    executable(
      'test_' + name, 'unit/test_@0@.c'.format(name),
      link_with: support,
      dependencies: [cli_dep, cmocka],
    ),
    env: {'CMOCKA_MESSAGE_OUTPUT': 'TAP'},
    protocol: 'tap',
    timeout: 900,
  )
endforeach
