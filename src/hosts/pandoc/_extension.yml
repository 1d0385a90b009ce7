title: Demography Elements
version: '@VERSION@'
quarto-required: '>=1.4.0'
contributes:
  filters:
    # Before Quarto reads labels and layouts, so that it finds a figure where it would find any other.
    - path: demography.lua
      at: pre-ast
