support = declare_dependency(
  link_with: static_library(
    'test-support',
    'support/random.c',
    'support/rays-random.c',
    'support/rays.c',
    'support/support.c',
    c_args: '-DSOURCE_ROOT="@0@"'.format(meson.project_source_root()),
    dependencies: core,
  ),
  include_directories: include_directories('.'),
  dependencies: core,
)

test_environment = {
  'EPURE': meson.global_build_root() / 'src/epure',
  'LC_ALL': 'C.UTF-8',
  'LANGUAGE': 'C',
  'PYTHONPATH': meson.current_source_dir() / 'support',
  'PYTHONDONTWRITEBYTECODE': '1',
  'G_SLICE': 'always-malloc',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'leaks.supp',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
}

# English words with German numbers.
comma_locale = custom_target(
  output: 'de_DE.UTF-8',
  command: ['localedef', '-i', 'de_DE', '-f', 'UTF-8', '@OUTPUT@'],
)
comma_environment = test_environment + {
  'EPURE_EXPECTS_COMMA': '1',
  'LC_ALL': 'de_DE.UTF-8',
  'LOCPATH': meson.current_build_dir(),
}

more_sources = {
  'test-telling': files('lesson/reading.c'),
  'test-textbook': files('lesson/reading.c'),
  'test-properties': files(
    'intersect/properties-bodies.c',
    'intersect/properties-flats.c',
    'intersect/properties.c',
  ),
}

foreach path : [
  'board/test-board',
  'cli/test-cli',
  'document/test-document',
  'document/test-profile',
  'document/test-saving',
  'document/test-solids',
  'drawing/test-viewport',
  'edit/test-edit',
  'edit/test-random-edits',
  'edit/test-solid-edits',
  'export/test-tables',
  'format/test-format',
  'formula/test-formula',
  'geometry/test-compound',
  'geometry/test-roots',
  'geometry/test-stand-ins',
  'geometry/test-walls',
  'intersect/test-cases',
  'intersect/test-patches',
  'intersect/test-positions',
  'intersect/test-properties',
  'intersect/test-spheres',
  'lesson/test-class',
  'lesson/test-drafting',
  'lesson/test-telling',
  'lesson/test-textbook',
  'lesson/test-lesson',
  'part/test-parts',
  'projection/test-lines',
  'projection/test-rays',
  'projection/test-shade',
  'sheet/test-sheet',
  'survey/test-survey',
]
  name = path.split('/')[1]
  program = executable(name, path + '.c', more_sources.get(name, []), dependencies: support)
  foreach suite, environment : {'core': test_environment, 'comma': comma_environment}
    test(
      name,
      program,
      depends: [epure, comma_locale],
      env: environment,
      protocol: 'tap',
      suite: suite,
      timeout: 1200,
    )
  endforeach
endforeach

foreach path : ['package/test-install.py', 'package/test-languages.py']
  test(
    path.split('/')[1],
    find_program(path),
    args: meson.global_build_root(),
    depends: [epure, comma_locale, translations],
    env: test_environment,
    protocol: 'tap',
    suite: 'package',
    timeout: 600,
  )
endforeach

test(
  'test-files',
  find_program('export/test-files.py'),
  depends: epure,
  env: test_environment,
  protocol: 'tap',
  suite: 'core',
  timeout: 1200,
)

foreach reader : ['formula', 'table', 'xml']
  name = 'fuzz-' + reader
  harness = executable(
    name,
    ['fuzz' / name + '.c', get_option('fuzz') ? [] : 'fuzz/replay.c'],
    dependencies: support,
    link_args: get_option('fuzz') ? '-fsanitize=fuzzer' : [],
  )
  test(
    name,
    harness,
    args: meson.current_source_dir() / 'fuzz/seeds' / reader,
    env: test_environment,
    protocol: 'tap',
    suite: 'core',
  )
endforeach

with_display = find_program('../build-aux/with-display')
driver = declare_dependency(
  link_with: static_library('test-driver', 'app/driver.c', dependencies: [support, gtk]),
  dependencies: [support, app],
)

foreach name : ['test-editing', 'test-safety', 'test-window']
  program = executable(name, 'app' / name + '.c', dependencies: driver)
  foreach suite, environment : {'window': test_environment, 'comma': comma_environment}
    test(
      name,
      with_display,
      args: program,
      depends: [epure, comma_locale],
      env: environment,
      protocol: 'tap',
      suite: suite,
      timeout: 600,
    )
  endforeach
endforeach

foreach name : ['bench-draw', 'bench-header', 'bench-solve']
  benchmark(
    name,
    executable(name, 'benchmark' / name + '.c', 'benchmark/timing.c', dependencies: support),
    timeout: 600,
    verbose: true,
  )
endforeach

benchmark(
  'bench-drag',
  with_display,
  args: executable('bench-drag', 'benchmark/bench-drag.c', 'benchmark/timing.c', dependencies: driver),
  timeout: 600,
  verbose: true,
)
