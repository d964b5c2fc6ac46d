# The core is everything but the command line and the terminal itself, so tests can drive it in memory.
core_sources = []
program_sources = []
foreach folder : ['base', 'model', 'solve', 'analysis', 'data', 'report', 'document', 'app', 'ui', 'cli']
  subdir(folder)
endforeach

bundled = custom_target(
  input: scenario_files,
  output: 'bundled.c',
  command: [find_program('sh'), files('document/bundle.sh'), '@INPUT@'],
  capture: true,
)

core_library = static_library(
  'core',
  core_sources,
  bundled,
  c_args: strict_warnings,
  include_directories: headers,
  dependencies: libraries,
)

core = declare_dependency(
  link_with: core_library,
  include_directories: headers,
  dependencies: libraries,
)
