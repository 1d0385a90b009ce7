import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  ageImitation,
  criticalFertility,
  imitation,
  matrix,
  projection,
  schedules,
} from '../../../dist/esm/models/index.js';
import { close } from '../support/close.js';

const MORTALITY = { ages: [0], rates: [0.01] };
const births = (rate) => ({ ages: [20, 40], rates: [rate, 0] });

/** The message tells a model's own refusal from a failure further on. */
const refuses = (run, message) => assert.throws(run, { name: 'RangeError', message });

const PEOPLE = { mortality: MORTALITY, fertilityHigh: births(0.3), fertilityLow: births(0.1), femaleShare: 0.5 };
const BANDS = { imitatorAges: [15, 50], imitatedAges: [15, 50], b: 0.1 };

test('each band of imitation must be two rising ages, in the formulas and in a simulation', () => {
  for (const name of ['imitatorAges', 'imitatedAges'])
    for (const ages of [
      [20, 20],
      [-5, 20],
      [20, Infinity],
      [10, 20, 30],
    ]) {
      const bands = { ...BANDS, [name]: ages };
      refuses(() => ageImitation.longRun(PEOPLE, bands), /two rising ages/);
      refuses(() => ageImitation.simulate(PEOPLE, bands, { initialShare: 0.1, years: 1 }), /two rising ages/);
    }
});

test('a simulation may last no time, and start with any share from 0 to 1', () => {
  const run = (initialShare) => ageImitation.simulate(PEOPLE, BANDS, { initialShare, years: 0 });
  for (const share of [0, 1]) close(run(share), [{ time: 0, lowFertilityShare: share }]);
  for (const share of [-0.1, 1.1]) refuses(() => run(share), /initialShare/);
});

const SYSTEM = { mortality: MORTALITY, patterns: [births(1)], femaleShare: 0.5 };

test('a system needs births of every order, and a share of girls above 0 and at most 1', () => {
  for (const change of [
    { patterns: [] },
    { patterns: [births(1), births(0)] },
    { femaleShare: 0 },
    { femaleShare: 1.1 },
  ]) {
    refuses(() => criticalFertility.criticalFertility({ ...SYSTEM, ...change }), /every pattern/);
    refuses(() => criticalFertility.fertilityAt({ ...SYSTEM, ...change }, 2), /every pattern/);
  }
});

test('one negative count spoils a starting population of women', () => {
  refuses(() => criticalFertility.simulate(SYSTEM, 2, [5, -1], 1), /starting population/);
});

test('with one class, large families must grow faster, and b must not be negative', () => {
  for (const change of [{ r2: 0.03 }, { r2: 0.04 }, { b: -0.01 }])
    refuses(() => imitation.oneClassLongRun({ r1: 0.03, r2: 0.01, b: 0.02, ...change }), /r1 > r2/);
});

test('a path of imitation needs a count for each class, someone to start with and time that runs forward', () => {
  const rates = { r1: 0.03, r2: 0.01, b: 0.02 };
  for (const start of [[0, 0], [1], [1, 1, 1], [2, -1]])
    refuses(() => imitation.oneClassTrajectory(rates, start, 10), /2 starting counts/);
  refuses(() => imitation.oneClassTrajectory(rates, [1, 1], -10), /years ≥ 0/);
});

test('a Leslie matrix needs a class, and a projection a stride of at least one step', () => {
  refuses(() => matrix.leslie([], []), /survival rate/);
  refuses(() => matrix.project([[1]], [1], 3, 0), /whole steps/);
});

test('a birth pulse needs lₓ and mₓ of one length, and no offspring at age 0', () => {
  refuses(() => matrix.birthPulse([1], [0], 'post'), /lx and mx/);
  refuses(() => matrix.birthPulse([1, 0.5], [0, 1, 2], 'post'), /lx and mx/);
  refuses(() => matrix.birthPulse([1, 0.5], [1, 2], 'post'), /lx and mx/);
});

test('a birth flow needs two or more whole classes of some width, and deaths in the last', () => {
  const flow = { mortality: MORTALITY, fertility: births(0.1), femaleShare: 0.5, width: 20, classes: 2 };
  close(matrix.birthFlow(flow).matrix[1], [Math.exp(-0.2), Math.exp(-0.2)]);
  for (const change of [{ classes: 1 }, { classes: 2.5 }, { width: 0 }])
    refuses(() => matrix.birthFlow({ ...flow, ...change }), /two or more classes/);
  refuses(() => matrix.birthFlow({ ...flow, mortality: { ages: [0], rates: [0] } }), /death rates/);
});

const CONDITIONS = { mortalityMale: MORTALITY, mortalityFemale: MORTALITY, fertility: births(0.1), femaleShare: 0.5 };
const PYRAMID = { width: 20, male: [1, 1, 1], female: [1, 1, 1] };

test('the share of girls may be 1, when no boys are born, but not 0 or above 1', () => {
  const run = (femaleShare) => projection.project(PYRAMID, 1, () => ({ ...CONDITIONS, femaleShare }));
  assert.equal(run(1)[0].pyramid.male[0], 0);
  for (const share of [0, 1.1]) refuses(() => run(share), /femaleShare/);
});

test('a pyramid needs as many groups of men as of women, and no negative count of either', () => {
  for (const sex of ['male', 'female'])
    for (const counts of [
      [1, 1],
      [1, -1, 1],
    ])
      refuses(() => projection.project({ ...PYRAMID, [sex]: counts }, 1, () => CONDITIONS), /both sexes/);
});

test('birth rates that are negative, or whose ages fall, are refused', () => {
  for (const fertility of [births(-0.1), { ages: [40, 20], rates: [0.1, 0] }])
    refuses(() => schedules.renewal(MORTALITY, fertility), /birth rates/);
});

test('model fertility takes mean ages from 17 to 48, both included', () => {
  for (const mean of [17, 48]) close(schedules.meanAge(schedules.modelFertility(mean)), mean);
  for (const mean of [16.9, 48.1]) refuses(() => schedules.modelFertility(mean), /mean age/);
});

test('a simulation lasts a whole number of steps, and does not run backward', () => {
  for (const years of [-1, 1.25, 1.000001]) {
    refuses(() => ageImitation.simulate(PEOPLE, BANDS, { initialShare: 0.1, years }), /whole number of steps/);
    refuses(() => criticalFertility.simulate(SYSTEM, 2, [1], years), /whole years/);
  }
});

test('a path with one class needs large families to grow faster', () => {
  refuses(() => imitation.oneClassTrajectory({ r1: 0.01, r2: 0.03, b: 0.02 }, [1, 1], 10), /r1 > r2/);
});

test('one faulty row spoils a matrix', () => {
  for (const row of [[1], [1, -1]]) refuses(() => matrix.analyse([[1, 1], row]), /square matrix/);
});

test('a projection refuses births that never end', () => {
  const conditions = { ...CONDITIONS, fertility: { ages: [20], rates: [0.1] } };
  refuses(() => projection.project(PYRAMID, 1, () => conditions), /birth rates/);
});

test('a step in which a newborn girl would replace herself is refused', () => {
  // She lives half of the 20 years on average, and has 0.1 daughters a year.
  const mortality = { ages: [0, 20], rates: [0, 1] };
  const flow = { mortality, fertility: { ages: [0, 20], rates: [0.2, 0] }, femaleShare: 0.5, width: 20, classes: 2 };
  refuses(() => matrix.birthFlow(flow), /shorter than a generation/);
});

test('growth and critical fertility need death rates from birth', () => {
  const mortality = { ages: [5], rates: [0.01] };
  refuses(() => schedules.renewal(mortality, births(0.1)), /death rates/);
  refuses(() => criticalFertility.criticalFertility({ ...SYSTEM, mortality }), /death rates/);
});

test('no scaling of deaths gives a life expectancy equal to the first age at death', () => {
  refuses(() => schedules.withLifeExpectancy({ ages: [0, 70], rates: [0, 0.1] }, 70), /first age/);
});
