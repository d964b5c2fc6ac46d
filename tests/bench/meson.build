# GSL is under the GPL. It is linked only into this program, which is never installed.
gsl = dependency('gsl', required: false, include_type: 'system')
bench_arguments = ['-D_DEFAULT_SOURCE'] + (gsl.found() ? ['-DHAVE_GSL'] : [])

peers = static_library(
  'peers',
  'peers.c',
  c_args: bench_arguments + cc.get_supported_arguments('-march=native', '-ffp-contract=fast'),
  dependencies: gsl,
)

bench = executable(
  'bench',
  files(
    'cohort.c',
    'countries.c',
    'ensemble.c',
    'fans.c',
    'fitting.c',
    'latency.c',
    'main.c',
    'reading.c',
    'terminal.c',
    'typed.c',
  ),
  c_args: bench_arguments,
  link_with: peers,
  dependencies: [core, curses, gsl, cc.find_library('util', required: false)],
)

benchmark('speed', bench, env: test_environment, depends: popdial, timeout: 1800)
