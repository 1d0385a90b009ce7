title: Demography Elements
version: '@VERSION@'
quarto-required: '>=1.3.0'
contributes:
  filters:
    - demography.lua
