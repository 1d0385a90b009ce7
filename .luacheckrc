std = 'lua53'
read_globals = { 'FORMAT', 'PANDOC_SCRIPT_FILE', 'PANDOC_STATE', 'pandoc', 'quarto' }
max_line_length = 140
