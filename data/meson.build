resources = gnome.compile_resources(
  'epure-resources',
  'epure.gresource.xml',
  source_dir: meson.project_source_root(),
  c_name: 'epure',
)
