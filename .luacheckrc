std = 'lua53'
read_globals = { 'FORMAT', 'PANDOC_SCRIPT_FILE', 'pandoc', 'quarto' }
