# In the order that `popdial list` and the picker show them.
scenario_files = files(
  'kenya.yaml',
  'dhanusha.yaml',
  'dhanusha-vital-rates.yaml',
  'bhume.yaml',
  'uk.yaml',
  'uk-projection.yaml',
  'japan.yaml',
  'kenya-census.yaml',
)

install_data(scenario_files, install_dir: get_option('datadir') / 'popdial' / 'scenarios')
