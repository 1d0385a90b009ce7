// Figures to try a promise on: some of every element that has a folder, so that a new one is tried too.
import { attributeFor } from '../dist/esm/figure/parameter.js';
import { definitions } from '../dist/esm/generated/definitions.js';

const rows = (headings, count, row) => [headings, ...Array.from({ length: count }, (_, i) => row(i))].join('\n');

/** A made-up table that each kind of figure can read. */
export const TABLES = {
  byYear: rows('year,count', 9, (i) => [2000 + 2 * i, Math.round(600 / (1 + 20 * 0.5 ** i)) + 9 * (i % 3)]),
  ofTwoSpecies: rows('year,H,P', 12, (i) => [
    2000 + i,
    Math.round(60 + 45 * Math.sin(i / 2 - 0.4)),
    Math.round(28 - 19 * Math.cos(i / 2 - 0.6)),
  ]),
  byAge: rows('age,male,female,mortality,fertility', 18, (i) => [
    5 * i,
    900 - 45 * i,
    880 - 40 * i,
    (0.002 + 0.0002 * 1.45 ** i).toFixed(5),
    [0, 0, 0, 0.04, 0.16, 0.15, 0.09, 0.04, 0.01][i] ?? 0,
  ]),
  ofTwoPlaces: rows('place,age,population,deaths', 36, (row) => {
    const [place, i] = [Math.floor(row / 18), row % 18];
    const people = 90000 - (place ? 5000 : 2500) * i;
    return [
      place ? 'South' : 'North',
      5 * i,
      people,
      Math.round(people * (0.002 + 0.0002 * 1.45 ** i) * (1 + place / 4)),
    ];
  }),
  byYearAndAge: rows('year,age,mortality', 18 * 12, (row) => {
    const [year, i] = [Math.floor(row / 18), row % 18];
    const change = -0.02 * year + 0.03 * Math.sin(3 * year + i);
    return [2000 + year, 5 * i, ((0.002 + 0.0002 * 1.45 ** i) * Math.exp(change)).toFixed(6)];
  }),
};

/** One with two kinds of family has a column of births for each, and can do without any. */
export function tableFor({ tables, parameters, declaring }) {
  if (declaring) return TABLES.ofTwoSpecies;
  if (parameters.standard) return TABLES.ofTwoPlaces;
  if (parameters.cohort ?? parameters.fitYears) return TABLES.byYearAndAge;
  if (tables.isByYear) return TABLES.byYear;
  return parameters.tfrHigh ? TABLES.byAge.replace(/,[^,\n]*$/gm, '') : TABLES.byAge;
}

/** A definition with the parameters and results that its default equations declare, if it has any. */
export const withUsualNames = (definition) => definition.declaring?.definitionFor(undefined, ',') ?? definition;

/** Markup with which a promise was once broken. */
const HARD = {
  'population-pyramid': [
    { country: 'KR', tfr: '2025: 1.2; 2050: 2.1', against: 'Chad' },
    { tfr: '2025: 5; 2060: 2', 'life-expectancy': '70', year: '2060' },
  ],
  'life-table': [{ preset: 'japan', against: 'male', view: 'difference' }],
  'leslie-matrix': [{ preset: 'cyclic-beetle' }],
  'population-growth': [{ model: 'allee' }],
  'population-model': [{ equations: "N' = r*N*(1 - N/K) - k; N(0) = 200; r = 0.5; K = 400; k = 5", values: 'K: 500' }],
};

/** Each has its `definition`, its `attributes`, perhaps a `table`, and a `name` for a test. */
export const SPECIMENS = definitions.flatMap((definition) => {
  const { tag, presets, parameters, tables } = definition;
  const preset = Object.keys(presets)[2] ?? Object.keys(presets)[0];
  const written = [
    {},
    ...(preset ? [{ preset }] : []),
    ...(parameters.country ? [{ country: 'Nigeria' }] : []),
    ...(HARD[tag] ?? []),
  ].map((attributes) => ({ attributes }));
  return [...written, ...(tables ? [{ attributes: {}, table: tableFor(definition) }] : [])].map((one) => {
    const start = [tag, ...Object.entries(one.attributes).map(([name, text]) => `${name}="${text}"`)].join(' ');
    const markup = (more = '') => `<${start} ${more}>${one.table ? `<pre>${one.table}</pre>` : ''}</${tag}>`;
    return { ...one, definition, markup, name: `<${start}>${one.table ? ' with a table' : ''}` };
  });
});

/** For the elements whose models no plain slider moves. */
const SCENARIOS = {
  'age-adjustment': ['standard=own', 'standard=against', 'standard=who'],
  'mortality-forecast': ['fit-years=1950-1970', 'fit-years=1960-1990', 'fit-years=1970-2000'],
};

const named = (settings) => ['Alpha', 'Beta', 'Gamma'].map((label, i) => `${label}: ${settings[i]}`).join(' | ');

/** Three scenarios, with values from across the first of an element's sliders that moves its model. */
export function scenariosFor(definition) {
  if (definition.tag in SCENARIOS) return named(SCENARIOS[definition.tag]);
  const { parameters, shown } = withUsualNames(definition);
  const isFree = (name) =>
    parameters[name].slider && (parameters[name].isKept ?? !parameters[name].role) && parameters[name].unit !== 'year';
  const name = [...shown.controls, ...Object.keys(parameters)].find(isFree);
  const [from, to] = parameters[name].slider;
  const attribute = attributeFor(name);
  const values = [0.25, 0.45, 0.7].map((share) => (from + share * (to - from)).toPrecision(2));
  return named(values.map((value) => `${attribute}=${value}`));
}
