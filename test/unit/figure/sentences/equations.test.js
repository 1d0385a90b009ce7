import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { between } from '../../support/arbitraries.js';
import { range } from '../../support/references.js';
import { near, nearShare, sample, sweep } from './claims.js';

/** Each model as an author writes it, and again as a function. */
const MODELS = {
  hunters: {
    text: ({ K }) =>
      `H' = 0.7*H*(1 - H/K) - H*P/(40 + H/2); P' = 0.35*H*P/(40 + H/2) - 0.13*P; H(0) = 40; P(0) = 9; K = ${K} (5..200)`,
    rules:
      ({ K }) =>
      ([H, P]) => [0.7 * H * (1 - H / K) - (H * P) / (40 + H / 2), (0.35 * H * P) / (40 + H / 2) - 0.13 * P],
    start: { H: 40, P: 9 },
  },
  allee: {
    text: ({ K }) => `N' = 0.3*N*(1 - N/300)*(N/K - 1); N(0) = 60; K = ${K} (5..200)`,
    rules:
      ({ K }) =>
      ([N]) => [0.3 * N * (1 - N / 300) * (N / K - 1)],
    start: { N: 60 },
  },
  ricker: {
    text: ({ K }) => `N[t+1] = N*exp(K/50*(1 - N/100)); N[0] = 10; K = ${K} (5..200)`,
    rules:
      ({ K }) =>
      ([N]) => [N * Math.exp((K / 50) * (1 - N / 100)) - N],
    start: { N: 10 },
    isMap: true,
  },
  quota: {
    text: ({ K }) => `N' = 0.4*N*(1 - N/1000) - K; N(0) = 900; K = ${K} (5..200)`,
    rules:
      ({ K }) =>
      ([N]) => [0.4 * N * (1 - N / 1000) - K],
    start: { N: 900 },
  },
  luck: {
    text: ({ K }) => `-> N: 0.5*N; N -> : K/200*N; N(0) = 3; K = ${K}`,
    rules:
      ({ K }) =>
      ([N]) => [(0.5 - K / 200) * N],
    start: { N: 3 },
  },
};

/** The states at every step of the classical Runge–Kutta method. */
function pathOf({ rules, start, isMap }, values, duration) {
  const [f, h] = [rules(values), isMap ? 1 : 0.02];
  const plus = (y, slope, by) => y.map((value, i) => value + by * slope[i]);
  const next = (y) => {
    if (isMap) return plus(y, f(y), 1);
    const a = f(y);
    const b = f(plus(y, a, h / 2));
    const c = f(plus(y, b, h / 2));
    return plus(y, plus(plus(plus(a, b, 2), c, 2), f(plus(y, c, h)), 1), h / 6);
  };
  return {
    h,
    states: range(Math.round(duration / h)).reduce((all) => (all.push(next(all.at(-1))), all), [Object.values(start)]),
  };
}

const extent = (values) => [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
const peaksIn = (values) => range(values.length).filter((i) => values[i] > values[i - 1] && values[i] >= values[i + 1]);
const last = (values, share) => values.slice(-Math.ceil(share * values.length));

test('every sentence of <population-model> is true of its path', () => {
  const chosen = [
    ...sample(
      {
        model: fc.constantFrom('hunters', 'hunters', 'allee', 'ricker', 'ricker'),
        K: between(8, 190),
        duration: fc.constantFrom(8, 60, 300),
      },
      22,
    ),
    { model: 'hunters', K: 10, duration: 300 },
    { model: 'hunters', K: 70, duration: 300 },
    { model: 'hunters', K: 105, duration: 200 },
    { model: 'hunters', K: 180, duration: 400 },
    { model: 'ricker', K: 110, duration: 60 },
    { model: 'ricker', K: 170, duration: 60 },
    { model: 'quota', K: 140, duration: 60 },
    { model: 'luck', K: 90, duration: 10, runs: 2000 },
    { model: 'allee', K: 20, duration: 8, table: 'year,N\n2000,60\n2001,90\n2008,290' },
  ];
  const cases = chosen.map(({ model, K, ...rest }) => ({ equations: MODELS[model].text({ K }), ...rest }));
  const factsOf = ({ equations, duration }) => {
    const { model: name, K } =
      chosen[cases.findIndex((one) => one.equations === equations && one.duration === duration)];
    const model = MODELS[name];
    const { h, states } = pathOf(model, { K }, 3000);
    const placeOf = (symbol) => Object.keys(model.start).indexOf(symbol);
    const whole = (symbol) => states.map((state) => state[placeOf(symbol)]);
    const drawn = (symbol) => whole(symbol).slice(0, Math.round(duration / h) + 1);
    return { model, K, h, duration, placeOf, whole, drawn, change: model.rules({ K }) };
  };

  const swings = (values) =>
    peaksIn(values)
      .map((i) => values[i])
      .slice(-3);
  const FATES = {
    'settles near #': ({ drawn, whole }, name, value) =>
      [drawn(name).at(-1), whole(name).at(-1)].forEach((end) => near(value, end, 0, 0.02)),
    'dies out': ({ drawn, whole }, name) =>
      assert.ok(drawn(name).at(-1) < 0.01 * extent(drawn(name))[1] && whole(name).at(-1) < 1e-6),
    'is still rising at the end, at #': ({ drawn }, name, value) => (
      near(value, drawn(name).at(-1)),
      assert.ok(drawn(name).at(-1) > drawn(name).at(-2))
    ),
    'is still falling at the end, at #': ({ drawn }, name, value) => (
      near(value, drawn(name).at(-1)),
      assert.ok(drawn(name).at(-1) < drawn(name).at(-2))
    ),
  };
  const LONG_RUN = {
    '… settles at #': ({ whole }, name, value) => near(value, whole(name).at(-1), 0, 0.02),
    '… falls to 0': ({ whole }, name) => assert.ok(whole(name).at(-1) < 1e-6),
    '… cycles between # and #': ({ whole }, name, ...ends) =>
      extent(last(whole(name), 0.1)).forEach((end, i) => near(ends[i], end, 0.002 * ends[1], 0.02)),
  };
  const PACES = { '… rises by #': 1, '… falls by #': -1 };
  const pace =
    (sign) =>
    ({ change, model, placeOf }, name, value) =>
      near(sign * value, change(Object.values(model.start))[placeOf(name)]);
  const isCycle = (facts, name, ...ends) => {
    const values = facts.drawn(name);
    const period = peaksIn(values).at(-1) - peaksIn(values).at(-2);
    extent(values.slice(facts.model.isMap ? -16 : -period)).forEach((end, i) => near(ends[i], end, 0.02 * ends[1]));
  };
  const hasPeriod = ({ drawn, h }, name, period) => {
    const values = drawn(name);
    const at = peaksIn(values).at(-1);
    near(values[at], values[at - Math.round(period / h)], 0.01 * values[at]);
  };
  const isRoot = ({ change }, ...state) =>
    change(state).forEach((rate) => assert.ok(Math.abs(rate) < 0.02 * Math.max(...state, 1e-9)));
  const entries = (table, make) =>
    Object.fromEntries(Object.entries(table).flatMap(([form, check]) => make(form, check)));

  sweep(
    'population-model',
    cases,
    factsOf,
    {
      'With K = #, in the long run': ({ K }, value) => near(value, K),
      ...entries({ 'At the pace of the start, in 1 year,': false, 'In the first step,': true }, (form, isMap) => [
        [form, ({ model }) => assert.equal(!!model.isMap, isMap)],
      ]),
      'The start decides, since # equilibria are stable.': ({ model }, count) =>
        assert.deepEqual([model, count], [MODELS.allee, 2]),
      'None of the equilibria found is stable.': ({ whole, model }) => {
        const [low, high] = extent(last(whole(Object.keys(model.start)[0]), 0.1));
        assert.ok(high - low > 0.01 * high);
      },
      'An equilibrium at H = # and P = # is stable.': isRoot,
      'An equilibrium at N = # is stable.': isRoot,
      'The outcome changes where K is # and #.': ({ model }, ...said) =>
        assert.deepEqual([model, ...said], [MODELS.hunters, 18.25, 116.5]),
      'The outcome changes where K is #.': ({ model }, said) => assert.equal(said, model === MODELS.allee ? 60 : 100),
      'Each cycle takes # years.': (facts, period) => hasPeriod(facts, 'H', period),
      'the population collapses.': ({ whole }) => assert.ok(whole('N').some((value) => value < -1e9)),
      'the rate of growth is #.': ({ K }, rate) => near(rate, 0.5 - K / 200),
      'N dies out within # years in # of # runs. Without chance,': ({ duration }, years, share) => {
        const growth = Math.exp(0.05 * years);
        assert.equal(years, duration);
        nearShare(share, ((0.45 * (growth - 1)) / (0.5 * growth - 0.45)) ** 3, 0.035);
      },
      'N reaches 0 after # years, and the equations take it below.': ({ drawn, h }, time) =>
        near(time, h * drawn('N').findIndex((value) => value < 0), h),
      'N falls without limit, so the solution ends after # years.': ({ drawn, h }, time) =>
        near(time, h * drawn('N').findIndex((value) => !(value > -1e9)), 3 * h),
      'N swings between # and # without repeating.': ({ whole }, low, high) => {
        const values = last(whole('N'), 0.5);
        assert.ok(
          new Set(values.map((value) => value.toFixed(2))).size > 40 &&
            low >= 0.99 * extent(values)[0] &&
            high <= 1.01 * extent(values)[1],
        );
      },
      ...Object.fromEntries(
        Object.entries({
          ...entries(FATES, (form, check) => [
            [`… ${form}.`, check],
            ...['years', 'steps'].map((unit) => [
              `… peaks at # after # ${unit}, and ${form}.`,
              (facts, name, peak, time, ...rest) => {
                const values = facts.drawn(name);
                near(peak, extent(values)[1]);
                near(time, facts.h * values.indexOf(extent(values)[1]), facts.h);
                check(facts, name, ...rest);
              },
            ]),
          ]),
          '… cycles between # and #, every # steps.': (facts, name, low, high, period) => (
            isCycle(facts, name, low, high),
            hasPeriod(facts, name, period)
          ),
          '… cycles between # and #.': (facts, ...said) =>
            (facts.view === 'sweep' ? LONG_RUN['… cycles between # and #'] : isCycle)(facts, ...said),
          '… is still changing, in ever smaller swings.': ({ drawn }, name) =>
            assert.deepEqual(
              swings(drawn(name)),
              swings(drawn(name)).sort((a, b) => b - a),
            ),
          '… is still changing, in swings that do not repeat.': ({ drawn }, name) =>
            assert.equal(new Set(swings(drawn(name))).size, 3),
          ...entries(LONG_RUN, (form, check) => [
            [`${form} and`, check],
            ...(form.includes('cycles') ? [] : [[`${form}.`, check]]),
          ]),
          ...entries(PACES, (form, sign) => [' and', '.'].map((end) => [form + end, pace(sign)])),
        }).map(([form, check]) => [form.replace('…', 'SYMBOL'), check]),
      ),
    },
    /peaks at| and$/,
  );
});
