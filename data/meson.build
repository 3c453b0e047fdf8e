resources = gnome.compile_resources(
  'epure-resources',
  'epure.gresource.xml',
  source_dir: meson.project_source_root(),
  c_name: 'epure',
)

data_folder = get_option('datadir')

foreach file : [
  ['desktop', '.desktop', 'applications'],
  ['xml', '.metainfo.xml', 'metainfo'],
]
  i18n.merge_file(
    type: file[0],
    input: application_id + file[1] + '.in',
    output: application_id + file[1],
    po_dir: meson.project_source_root() / 'po',
    install: true,
    install_dir: data_folder / file[2],
  )
endforeach

install_data(application_id + '.mime.xml', install_dir: data_folder / 'mime/packages')
install_data('icons' / application_id + '.svg', install_dir: data_folder / 'icons/hicolor/scalable/apps')
install_data('epure.rng', install_dir: data_folder / 'epure')
install_subdir('examples', install_dir: data_folder / 'epure')
install_man('epure.1')

gnome.post_install(
  gtk_update_icon_cache: true,
  update_desktop_database: true,
  update_mime_database: true,
)
