bench = executable(
  'bench',
  files('cohort.c', 'fitting.c', 'main.c', 'reading.c'),
  c_args: '-D_DEFAULT_SOURCE',
  dependencies: core,
)

benchmark('speed', bench, env: test_environment, depends: popdial, timeout: 900)
