install_data(
  'popdial.bash',
  rename: 'popdial',
  install_dir: get_option('datadir') / 'bash-completion' / 'completions',
)
install_data(
  'popdial.zsh',
  rename: '_popdial',
  install_dir: get_option('datadir') / 'zsh' / 'site-functions',
)
