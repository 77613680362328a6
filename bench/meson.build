# scripts/bench runs every program here that is named bench_NAME, with no arguments and with
# ERFFIT set to the path of erffit. Each prints its tables in Markdown.

timing = static_library('bench-timing', 'timing.c', dependencies: core_dep)
bench_dep = declare_dependency(link_with: timing, dependencies: core_dep)
