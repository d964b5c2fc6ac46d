project(
  'popdial',
  'c',
  version: '0.2.0',
  meson_version: '>= 0.61',
  default_options: ['c_std=c11', 'warning_level=3', 'optimization=3', 'debug=true'],
)

cc = meson.get_compiler('c')

add_project_arguments(
  '-DPOPDIAL_VERSION="@0@"'.format(meson.project_version()),
  # No fused multiply-add, so that every instruction set gives the same numbers.
  '-ffp-contract=off',
  # Nothing reads errno or the exception flags after arithmetic. These change no result, and let
  # loops with a square root or a choice vectorise.
  '-fno-math-errno',
  '-fno-trapping-math',
  language: 'c',
)

# Elsewhere everything is visible by default, and these would hide SIGWINCH and the count of cores.
# The second is for wcwidth, and has the value that the pkg-config flags of ncursesw give it.
if host_machine.system() == 'linux'
  add_project_arguments('-D_POSIX_C_SOURCE=200809L', '-D_XOPEN_SOURCE=600', language: 'c')
endif

# Asked of the source, not of the tests. CI makes them errors.
strict_warnings = cc.get_supported_arguments(
  '-Wconversion',
  '-Wformat=2',
  '-Wmissing-prototypes',
  '-Wshadow',
  '-Wstrict-prototypes',
  '-Wundef',
  '-Wvla',
  '-Wwrite-strings',
)

# The sanitizers start after the loader has chosen among the clones, too late for its code.
# Under musl the clones link, and then cannot be loaded.
if get_option('b_sanitize') != 'none'
  add_project_arguments('-DSANITIZED', language: 'c')
elif cc.has_header_symbol('stdlib.h', '__GLIBC__') and cc.links(
  '''__attribute__((target_clones("avx512f", "avx2", "default"))) static int f(void) { return 0; }
     int main(void) { return f(); }''',
  args: '-Werror',
  name: 'run-time choice of vector instructions',
)
  add_project_arguments('-DHAVE_TARGET_CLONES', language: 'c')
endif

headers = include_directories('include')
curses = dependency('ncursesw', include_type: 'system')
libraries = [
  cc.find_library('m', required: false),
  cc.find_library('dl', required: false),
  cc.find_library('csv', has_headers: 'csv.h'),
  dependency('cminpack', include_type: 'system'),
  dependency('expat'),
  dependency('iconv'),
  dependency('minizip', include_type: 'system'),
  dependency('libutf8proc', include_type: 'system'),
  dependency('threads'),
  dependency('yaml-0.1'),
  dependency('zlib'),
]

subdir('scenarios')
subdir('src')

popdial = executable(
  'popdial',
  program_sources,
  c_args: strict_warnings + ['-DNCURSES_WIDECHAR=1'],
  dependencies: [core, curses],
  install: true,
)

subdir('src/completion')
subdir('man')
subdir('tests')
