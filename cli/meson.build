cli_sources = files(
  'batch.c',
  'batch/folder.c',
  'batch/jobs.c',
  'batch/meter.c',
  'batch/names.c',
  'batch/run.c',
  'batch/summary.c',
  'check.c',
  'common/command.c',
  'common/help.c',
  'common/operands.c',
  'common/output.c',
  'common/overwrite.c',
  'common/picture.c',
  'common/progress.c',
  'common/replace.c',
  'common/signals.c',
  'common/destination.c',
  'converge.c',
  'eval.c',
  'export.c',
  'fit.c',
  'nodes.c',
  'paper.c',
  'plot.c',
  'reference.c',
  'refine.c',
)

# Everything but main, so that tests and fuzzers can link it.
cli = static_library('erffit-cli', cli_sources, dependencies: core_dep)
cli_dep = declare_dependency(link_with: cli, dependencies: core_dep)

erffit = executable('erffit', 'main.c', dependencies: cli_dep, install: true)
meson.override_find_program('erffit', erffit)

install_data(
  'completion.bash',
  rename: 'erffit',
  install_dir: get_option('datadir') / 'bash-completion/completions',
)
if meson.can_run_host_binaries()
  custom_target(
    'erffit.1',
    command: [find_program('python3'), files('../scripts/man_page.py'), erffit],
    capture: true,
    output: 'erffit.1',
    install: true,
    install_dir: get_option('mandir') / 'man1',
  )
endif
