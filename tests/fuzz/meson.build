# run.sh builds these with libFuzzer. Otherwise each is a test of the inputs kept for it.
fuzzing = '-fsanitize=fuzzer-no-link' in get_option('c_args')

foreach name : ['formula', 'mouse', 'packed', 'scenario', 'table', 'un_tables', 'workbook']
  program = executable(
    name,
    [name + '.c'] + (fuzzing ? [] : ['replay.c']),
    link_args: fuzzing ? ['-fsanitize=fuzzer'] : [],
    dependencies: core,
  )
  if not fuzzing
    test(name, program, args: meson.current_source_dir() / 'inputs' / name, suite: 'fuzz')
  endif
endforeach
