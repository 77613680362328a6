# libFuzzer targets, built and run by scripts/fuzz. NAME has fuzz_NAME.c and seeds/NAME/.
foreach name : ['jobs', 'options', 'points', 'table', 'text']
  executable(
    'fuzz_' + name, 'fuzz_@0@.c'.format(name),
    dependencies: cli_dep,
    link_args: '-fsanitize=fuzzer',
  )
endforeach
