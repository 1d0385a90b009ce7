import { expect } from 'chai';
import { eachView, listOf, matrixOf } from '../support/figures.js';
import { mount, takeWarnings } from '../support/mount.js';
import { junkIn } from '../support/seen.js';

const DRAWS = 30;

/** Park and Miller's generator, so that every run meets the same cases. */
let seed;
const below = (count) => (seed = (seed * 48271) % 2147483647) % count;
const oneOf = (...choices) => choices[below(choices.length)];

/** Two different choices, the larger first. */
function falling(...choices) {
  const [first] = choices.splice(below(choices.length), 1);
  return [first, oneOf(...choices)].sort((a, b) => b - a);
}

const count = () => oneOf(0, 0, 1e-9, 1, 100, 1e15);
const start = (size) => {
  const someone = below(size);
  return listOf(size, (x) => count() || Number(x === someone));
};
const path = (...values) =>
  oneOf(oneOf(...values), `1990: ${oneOf(...values)}; ${oneOf(1991, 2050, 5000)}: ${oneOf(...values)}`);
const ages = () => falling(0, 0.1, 15, 50, 51, 100, 130).reverse().join(' ');

function imitation() {
  const [a1, a2] = falling(0, 1e-9, 0.04, 0.0400001, 0.1, 5, 1000);
  const [r1, r2] = falling(-1000, -0.02, 0, 1e-9, 0.03, 1000);
  const rate = () => oneOf(0, 1e-9, 0.02, 0.035, 1, 1000);
  return {
    model: oneOf('two-class', 'two-class', 'one-class'),
    a1,
    a2,
    r1,
    r2,
    b: rate(),
    m: rate(),
    c: oneOf(1e-6, 0.05, 0.05, 10, 1e9),
  };
}

const humans = () => ({
  'life-expectancy': oneOf(10, 35, 80, 120),
  'mean-age': oneOf(17, 29, 48),
  'female-share': oneOf(1e-6, 0.488, 0.488, 1),
});

/** Attributes at and near the ends of what each figure allows. */
const EXTREMES = {
  'demo-transition'() {
    const rates = imitation();
    return { ...rates, years: oneOf(1e-6, 1, 500, 100_000), initial: start(rates.model === 'one-class' ? 2 : 4) };
  },
  'growth-vs-b': () => ({ ...imitation(), marks: `A: ${oneOf(-0.5, 0, 0.02, 0.5)}; B: ${oneOf(0.02, 0.03)}` }),
  'leslie-matrix'() {
    const size = oneOf(1, 2, 3, 5, 14);
    const cell = () => oneOf(0, 0, 0, 1e-12, 0.5, 1, 1e15);
    const lists = { fertility: listOf(size, cell), survival: listOf(size, () => oneOf(0, 1e-12, 0.5, 1)) };
    const steps = oneOf(0, 1, 30, 5000);
    return {
      ...oneOf(lists, { matrix: matrixOf(size, cell) }),
      initial: start(size),
      steps,
      step: oneOf(0, steps),
      'step-years': oneOf(1e-6, 1, 1000),
    };
  },
  'critical-fertility'() {
    const { 'mean-age': meanAge, ...rest } = humans();
    const pattern = oneOf(
      { 'mean-age': meanAge },
      { 'parity-ages': oneOf('17', '17 48', '48 30 17', '20 22 24 26 28 30') },
    );
    return {
      ...rest,
      ...pattern,
      beta: oneOf(0, 1e-9, 2.1, 30),
      years: oneOf(1, 150, 1000),
      initial: oneOf('young', 'old', 'stationary', 'stable', start(20)),
    };
  },
  'age-transition'() {
    const [high, low] = falling(1e-6, 1.8, 1.8001, 6, 30);
    return {
      ...humans(),
      'tfr-high': high,
      'tfr-low': low,
      b: oneOf(0, 1e-9, 0.2, 20),
      'initial-share': oneOf(0, 1e-12, 0.1, 1),
      'imitator-ages': ages(),
      'imitated-ages': ages(),
      years: oneOf(1, 60, 300),
    };
  },
  'population-pyramid'() {
    const end = oneOf(2000, 2001, 2100, 2300);
    return {
      ...humans(),
      tfr: oneOf(path(1e-6, 2, 30), '2020: 3; 2021: 0'),
      'life-expectancy': path(10, 70, 120),
      migration: path(-1e15, -1000, 0, 0, 1e15),
      'start-year': 2000,
      'end-year': end,
      year: oneOf(2000, end),
      initial: oneOf(1e-9, 1, 1e6, 1e15),
      'step-years': oneOf(1, 3, 5, 10),
      'sex-gap': oneOf(-10, 4, 10),
      measure: oneOf('counts', 'shares'),
      outline: oneOf('start', 'stable'),
    };
  },
  'life-table': () => ({
    ...oneOf(
      { 'life-expectancy': oneOf(10, 35, 120) },
      { preset: 'japan', against: 'both' },
      { preset: oneOf('type-2', 'type-3') },
    ),
    age: oneOf(0, 0.001, 8.999, 9, 110, 100_000),
    'mortality-scale': oneOf(0.01, 1, 100),
    scale: oneOf('linear', 'log'),
  }),
  'population-growth'() {
    const capacity = oneOf(1e-6, 1000, 1e15);
    return {
      model: oneOf('exponential', 'logistic', 'allee', 'ricker', 'beverton-holt'),
      r: oneOf(1e-9, 0.3, 2, 6),
      capacity,
      'allee-threshold': capacity * oneOf(1e-6, 0.5, 0.999),
      quota: capacity * oneOf(0, 0, 1e-9, 0.075, 1),
      effort: oneOf(0, 0, 0.3, 1, 100),
      initial: Math.min(capacity * oneOf(0, 1e-9, 0.5, 1, 1000), 1e15),
      years: oneOf(1, 40, 100),
    };
  },
  'age-adjustment': () => ({
    year: oneOf(1960, 1987.5, 2020),
    against: oneOf('', 1960, 2020),
    standard: oneOf('average', 'own', 'against', 'who'),
  }),
  'lexis-diagram': () => ({
    rate: oneOf('fertility', 'fertility', 'mortality'),
    children: oneOf(1e-9, 2, 10),
    postponement: oneOf(-0.5, 0, 0.9),
    'postponed-years': oneOf('1980 1981', '1800 1810', '2100 2109'),
    year: oneOf(1850, 1980, 2060),
    cohort: oneOf(1810, 1980, 2060),
  }),
  'mortality-forecast': () => ({
    'fit-years': oneOf('1950 1952', '2018 2020', '1 9999', '1980 2000'),
    year: oneOf(1950, 1990, 2020, 2220),
  }),
  'extinction-risk'() {
    const size = oneOf(1, 2, 4);
    const matrix = () => matrixOf(size, () => oneOf(0, 0, 1e-12, 0.5, 1, 1e15));
    const byMatrices = { matrices: `${matrix()} | ${matrix()}`, weights: `${oneOf(0, 1)} 1`, initial: start(size) };
    return {
      ...oneOf(byMatrices, { mean: oneOf(-10, 0, 10), variance: oneOf(0, 1e-12, 25), initial: oneOf(1e-9, 1e15) }),
      threshold: oneOf(1e-9, 10, 1e15),
      years: oneOf(1, 100, 1000),
      runs: oneOf(1, 2, 50),
      seed: oneOf(0, 2 ** 32 - 1),
    };
  },
};

describe('Extreme but valid values', () => {
  for (const [tag, draw] of Object.entries(EXTREMES)) {
    it(`give <${tag}> no error and no NaN in any view`, async () => {
      seed = 2020;
      const faults = [];
      for (let i = 0; i < DRAWS; i++) {
        const attributes = Object.entries(draw())
          .map(([name, value]) => `${name}="${value}"`)
          .join(' ');
        const element = await mount(`<${tag} ${attributes} readouts="all" controls="all"></${tag}>`);
        const check = (when, fault = element.error?.message ?? junkIn(element)) =>
          fault && faults.push(`${attributes}, ${when}: ${fault}`);
        if (!check(element.results ? 'at first' : 'no results'))
          for await (const view of eachView(element)) if (check(view)) break;
        element.remove();
      }
      // Such values may well earn a warning, as of a transposed matrix.
      takeWarnings();
      expect(faults, `\n${faults.join('\n')}\n`).to.have.length(0);
    });
  }
});
