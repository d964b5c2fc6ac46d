# In the order that `popdial list` and the picker show them.
scenario_files = files(
  'lesson-growth.yaml',
  'lesson-steps.yaml',
  'lesson-fitting.yaml',
  'lesson-pyramid.yaml',
  'lesson-momentum.yaml',
  'kenya.yaml',
  'dhanusha.yaml',
  'dhanusha-vital-rates.yaml',
  'bhume.yaml',
  'uk.yaml',
  'uk-projection.yaml',
  'japan.yaml',
  'kenya-census.yaml',
  'gompertz.yaml',
  'allee.yaml',
  'harvest.yaml',
  'predator-prey.yaml',
  'sir.yaml',
  'stiff.yaml',
  'turtle.yaml',
  'ricker.yaml',
  'delayed-logistic.yaml',
  'competition.yaml',
  'small-population.yaml',
)

install_data(scenario_files, install_dir: get_option('datadir') / 'popdial' / 'scenarios')
