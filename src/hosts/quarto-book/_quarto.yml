project:
  type: book

book:
  title: How populations settle
  subtitle: A book to begin your own from
  author: demography-elements
  chapters:
    - index.qmd
    - settling.qmd
    - own-data/counts.qmd

filters: [demography]

format:
  html:
    theme: { light: cosmo, dark: darkly }
    html-math-method: mathml
  typst: default
  epub: default
  docx: default
