/** Words of the elements that take a `country`. */
export const countries = {
  noCountries:
    'the files of countries were not found in a folder “countries” beside the script. The command “npx demography-elements countries” makes it.',
  'noCountries.reader': 'the countries could not be loaded. Check the connection, and try again.',
  notCountry: '“{text}” is not among the countries. The nearest names are: {choices}.',
  'notCountry.carried': '“{text}” is not in this file, which has only: {choices}.',
  'notCountry.several': '“{text}” is a different country in different languages. Choose from: {choices}.',
  countryFile: 'the file {text} is damaged. Make the folder again with “npx demography-elements countries”.',
  'countryFile.newer': 'the file {text} needs a newer version of the figure.',
  notOneYear: 'with a country, “{text}” should be one year, as in where="Year: 2020".',
  place: 'Country',
  takenAsNumber: '{name}: “{text}” is taken as the UN’s number for {country}.',
  year: 'Year',
  against: 'Compare with',
  typeCountry: 'Type a name',
  unCredit:
    'Data: United Nations, DESA, Population Division, World Population Prospects 2024, medium variant (CC BY 3.0 IGO).',
  'heldRates.estimate': '{country}: the UN’s estimates for {year}, with rates held fixed. This is not a forecast.',
  'heldRates.projection': '{country}: the UN’s projection for {year}, with rates held fixed. This is not a forecast.',
  'heldRates.altered': '{country}: altered from the UN’s figures for {year}.',
  alteredName: '{name}, altered',
  'birthsAs.high': 'Its birth rates are given to the large families.',
  'birthsAs.low': 'Its birth rates are given to the small families.',
  noComparison: 'Stop comparing',
};
