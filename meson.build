project(
  'epure',
  'c',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c11', 'warning_level=2', 'buildtype=release'],
)

gnome = import('gnome')
i18n = import('i18n')
cc = meson.get_compiler('c')

application_id = 'io.github.epure.Epure'

add_project_arguments(
  '-D_XOPEN_SOURCE=700',
  '-DG_LOG_DOMAIN="Epure"',
  '-DAPPLICATION_ID="@0@"'.format(application_id),
  '-DGETTEXT_PACKAGE="@0@"'.format(meson.project_name()),
  '-DPACKAGE_VERSION="@0@"'.format(meson.project_version()),
  '-DLOCALEDIR="@0@"'.format(get_option('prefix') / get_option('localedir')),
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  cc.get_supported_arguments(
    '-fno-math-errno',
    '-Wformat=2',
    '-Wfloat-conversion',
    '-Wimplicit-fallthrough',
    '-Wmissing-prototypes',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wundef',
    '-Wvla',
    '-Wwrite-strings',
    '-Wno-unused-parameter',
  ),
  language: 'c',
)

core_dependencies = [
  cc.find_library('m', required: false),
  dependency('gio-2.0', version: '>= 2.74', include_type: 'system'),
  dependency('libxml-2.0', include_type: 'system'),
  dependency('cairo', version: '>= 1.16', include_type: 'system'),
  dependency('pangocairo', version: '>= 1.50', include_type: 'system'),
]
gtk = dependency('gtk4', version: '>= 4.8', include_type: 'system')

subdir('data')
subdir('po')
subdir('src')
if get_option('tests')
  subdir('tests')
endif

install_data('README.md', 'LICENSE', install_dir: data_folder / 'doc/epure')
install_subdir('docs', install_dir: data_folder / 'doc/epure')
