translations = i18n.gettext(
  meson.project_name(),
  preset: 'glib',
  args: '--add-location=file',
  data_dirs: '.',
)[0]
alias_target('translations', translations)
