test_files = [
  'cli/commands',
  'cli/countries',
  'cli/data_files',
  'cli/districts',
  'cli/doubtful_tables',
  'cli/ecology',
  'cli/finding_tables',
  'cli/limits',
  'cli/manual',
  'cli/names',
  'cli/pipes',
  'cli/planning',
  'cli/published_forms',
  'cli/released',
  'cli/replacing',
  'cli/saved_files',
  'cli/studies',
  'cli/trusted_fits',
  'cli/typed_models',
  'cli/working',
  'cli/writing',
  'data/dials',
  'data/districts',
  'data/files',
  'data/fits',
  'data/forecasts',
  'data/matrices',
  'data/world_bank',
  'data/wpp',
  'screen/bands',
  'screen/columns',
  'screen/comparing',
  'screen/completion',
  'screen/countries',
  'screen/data',
  'screen/ecology',
  'screen/endings',
  'screen/explorer',
  'screen/finding',
  'screen/models',
  'screen/mouse',
  'screen/pasting',
  'screen/pictures',
  'screen/planning',
  'screen/pyramid',
  'screen/tasks',
  'screen/teaching',
  'screen/terminals',
  'screen/unsaved_work',
  'screen/what_if',
  'unit/ages',
  'unit/awkward_runs',
  'unit/cells',
  'unit/changes',
  'unit/cohort',
  'unit/counts',
  'unit/csv_output',
  'unit/decoder',
  'unit/delays',
  'unit/dial_rules',
  'unit/dials_goals_pins',
  'unit/elementary',
  'unit/equations',
  'unit/equilibria',
  'unit/fitted_bands',
  'unit/fitting',
  'unit/formula_oracle',
  'unit/interrupted_writes',
  'unit/kept_work',
  'unit/layers',
  'unit/lesson_texts',
  'unit/man_pages',
  'unit/maps',
  'unit/methods',
  'unit/numbers',
  'unit/own_files',
  'unit/own_lessons',
  'unit/plain_words',
  'unit/published',
  'unit/random_tables',
  'unit/reading',
  'unit/released_format',
  'unit/saving',
  'unit/scenario_files',
  'unit/stages',
  'unit/storm',
  'unit/typed',
  'unit/un_tables',
  'unit/uncertainty',
  'unit/unpacking',
  'unit/views',
]

# These start first, so that no core idles while they finish.
bulk = [
  'cli/released',
  'data/dials',
  'data/districts',
  'data/forecasts',
  'data/world_bank',
  'data/wpp',
  'screen/pictures',
]
slowest = ['cli/released', 'data/dials', 'data/wpp', 'screen/bands', 'unit/storm']

check = dependency('check', required: false, disabler: true, include_type: 'system')

# It is the oracle for formulas.
muparser = dependency('muparser', required: false, disabler: true, include_type: 'system')

# Warnings are errors only in the source.
lenient = ['werror=false']

support = static_library(
  'support',
  files('support/main.c', 'support/rules.c', 'support/scenarios.c', 'support/shell.c', 'support/tmux.c'),
  dependencies: [core, check],
  override_options: lenient,
  build_by_default: false,
)

test_environment = {
  'POPDIAL': popdial.full_path(),
  'POPDIAL_SOURCE': meson.project_source_root(),
}

# Each file is a program, and each folder a suite. Those in data/ skip without POPDIAL_TEST_DATA.
foreach file : test_files
  program = executable(
    file.underscorify(),
    file + '.c',
    include_directories: ['support', '../src'],
    link_with: support,
    dependencies: [core, check] + (file == 'unit/formula_oracle' ? [muparser] : []),
    override_options: lenient,
    build_by_default: false,
  )
  parts = file.split('/')
  test(
    parts[1],
    program,
    args: file,
    suite: [parts[0]] + (file in bulk ? ['bulk'] : []),
    env: test_environment,
    depends: popdial,
    timeout: 300,
    priority: file in slowest ? 1 : 0,
  )
endforeach

subdir('bench')
subdir('fuzz')
