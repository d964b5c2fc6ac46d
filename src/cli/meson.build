program_sources += files(
  'call.c',
  'commands.c',
  'explore.c',
  'main.c',
  'make_bands.c',
  'make_data.c',
  'make_runs.c',
  'make_studies.c',
  'options.c',
  'progress.c',
  'report.c',
)
