import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { between, sparseMatrix } from '../../support/arbitraries.js';
import { eigenvaluesByMlMatrix, range, sum } from '../../support/references.js';
import { isTrend, near, nearShare, rateTable, sample, sweep } from './claims.js';

/** A multiple of every period that eight classes can have. */
const CYCLE = 840;

const times = (matrix, counts) => matrix.map((row) => sum(row.map((cell, from) => cell * counts[from])));
const only = (matrix, x) => matrix.map((_, i) => Number(i === x));
const apart = (a, b) => sum(a.map((share, i) => Math.abs(share - b[i]))) / 2;

/** The shares and the logarithm of the total at every step, by plain multiplying. */
function pathOf(matrix, start, steps = 4 * CYCLE) {
  const path = [{ shares: start.map((count) => count / sum(start)), log: Math.log(sum(start)) }];
  while (path.length <= steps) {
    const { shares, log } = path.at(-1);
    const next = times(matrix, shares);
    path.push({ shares: next.map((count) => count && count / sum(next)), log: log + Math.log(sum(next)) });
  }
  return path;
}

const growthOf = (path) =>
  path.at(-1).log > -Infinity ? Math.exp((path.at(-1).log - path.at(-1 - CYCLE).log) / CYCLE) : 0;
const periodOf = (path) =>
  range(8, (i) => i + 1).find((period) => apart(path.at(-1).shares, path.at(-1 - period).shares) < 1e-6);
const moduliOf = (matrix) =>
  eigenvaluesByMlMatrix(matrix)
    .map(({ re, im }) => Math.hypot(re, im))
    .sort((a, b) => b - a);

/** Adding the identity damps waves, and keeps the eigenvectors. */
const damped = (matrix) => matrix.map((row, i) => row.map((cell, j) => cell + Number(i === j)));

function factsOf(_, { solution: { matrix, start, cycle, stepYears, labels } }) {
  const ones = matrix.map(() => 1);
  const lambdaOf = (one) => growthOf(pathOf(damped(one), ones)) - 1;
  const [path, fromEach] = [pathOf(matrix, start), matrix.map((_, x) => pathOf(matrix, only(matrix, x)))];
  const stable = pathOf(damped(matrix), ones).at(-1).shares;
  const leadsTo = fromEach.map((one) =>
    matrix.map((_, to) => one.slice(0, matrix.length + 1).some(({ shares }) => shares[to] > 0)),
  );
  const worth = matrix.map((_, x) => pathOf(damped(matrix), only(matrix, x)).at(-1).log);
  return {
    matrix,
    cycle,
    stepYears,
    // A life table's classes are called by their first age.
    classIn: (name) => labels?.indexOf(name) ?? Number(/\d+/.exec(name)) / stepYears - Number(name.startsWith('Class')),
    path,
    fromEach,
    stable,
    leadsTo,
    worth,
    lambdaOf,
    lambda: Math.max(...fromEach.map(growthOf)),
  };
}

/** Linked groups that tie near their rate only as 1/t. */
function grows({ path, lambda, stepYears }, trend, said, slack = 0) {
  near(said, lambda, 0, 1e-4 + slack);
  isTrend(trend, growthOf(path) ** (1 / stepYears) - 1, 1e-6 + slack * lambda);
}

const largest = (isAlone) => (facts, step, name, share) => {
  const { shares } = facts.path[step];
  facts.named = facts.classIn(name);
  nearShare(share, Math.max(...shares));
  const top = [...shares.keys()].filter((x) => shares[x] > Math.max(...shares) - 1e-9);
  assert.deepEqual([top.includes(facts.named), top.length === 1], [true, isAlone]);
};

/** Each cell of the life cycle is nudged in turn, and the one that is named must move λ most. */
const mattersMost =
  (isProportional, isAlone, kind) =>
  ({ matrix, cycle, lambdaOf, classIn }, ...parts) => {
    const [from, to = kind === 'births' ? 0 : from] = parts.slice(0, -1).map(classIn);
    const lambda = lambdaOf(matrix);
    const slopeAt = (i, j) => {
      const slope = (lambdaOf(matrix.with(i, matrix[i].with(j, matrix[i][j] + 1e-6))) - lambda) / 1e-6;
      return isProportional ? (0.01 * slope * matrix[i][j]) / lambda : slope;
    };
    const slopes = matrix.flatMap((row, i) => row.flatMap((cell, j) => (cell ? slopeAt(i, j) : [])));
    near(parts.at(-1), slopeAt(to, from), 0, 0.05);
    near(slopeAt(to, from), Math.max(...slopes), 0, 1e-3);
    if (!isAlone) assert.ok(slopes.filter((slope) => slope > 0.999 * Math.max(...slopes)).length > 1);
    if (kind !== 'any') assert.equal(cycle.births[to][from] > 0, kind === 'births');
  };

const CELLS = {
  births: 'births from “…”',
  stay: 'surviving and staying in “…”',
  move: 'surviving from “…” to “…”',
  any: 'the cell from “…” to “…”',
};
const ofCells = (claim, kinds, ...how) =>
  Object.fromEntries(kinds.map((kind) => [claim.replace('CELL', CELLS[kind]), mattersMost(...how, kind)]));

/** Those whose second eigenvalue is nearly as large as the first are left out, since the path would not show their end. */
function isClear(matrix) {
  const [first, ...others] = moduliOf(matrix);
  return others.every((modulus) => modulus < 0.97 * first || modulus > (1 - 1e-9) * first);
}

const STAGES = ['seed', 'seedling', 'rosette', 'shrub', 'tree'];

const CASES = [
  ...sample(
    { matrix: sparseMatrix.filter((one) => one.length < 6 && isClear(one)), first: fc.nat(4), step: fc.nat(9) },
    40,
  ).map(({ matrix, first, step }) => ({
    matrix: matrix.map((row) => row.join(' ')).join('; '),
    initial: only(matrix, first % matrix.length).join(' '),
    step,
  })),
  ...sample({ matrix: sparseMatrix.filter((one) => one.length > 1 && one.length < 6 && isClear(one)) }, 8).map(
    ({ matrix }) => ({
      table: [['', ...STAGES.slice(0, matrix.length)], ...matrix.map((row, to) => [STAGES[to], ...row])].join('\n'),
    }),
  ),
  ...sample({ width: fc.constant(15), frailty: between(0.5, 4), children: between(1, 7) }, 2).map((rates) => ({
    table: rateTable(rates),
  })),
  { table: 'x,lx,mx\n0,1,0\n1,0.5,1\n2,0.3,3\n3,0.1,1' },
  {},
  { steps: 5 },
  { preset: 'cyclic-beetle' },
  { country: 'Chad', 'step-years': 20 },
  { preset: 'cyclic-beetle', initial: '6 3 1' },
  { fertility: '0 0 0 1', survival: '1 1 1', initial: '5 1 5 1' },
  { fertility: '0 4 0', survival: '0.25 0.5', initial: '4 1 9' },
  { fertility: '0 0.3', survival: '0.5 0.9' },
  { fertility: '2 1', survival: '0.2' },
  { fertility: '0 9 0', survival: '0.1 0' },
  { matrix: '0.5 0; 0.3 0.5' },
  { matrix: '1 0; 0 1', initial: '1 1' },
  { matrix: '1 1; 1 1' },
];

test('every sentence of <leslie-matrix> is true of its path', () => {
  sweep('leslie-matrix', CASES, factsOf, {
    'In the long run the population TREND (λ = #), and its shares settle whatever the start.': (facts, ...said) => {
      grows(facts, ...said);
      for (const path of facts.fromEach) near(0, apart(path.at(-1).shares, facts.stable), 1e-6);
    },
    'In the long run the population TREND (λ = #), and from this start its shares settle.': (facts, ...said) => {
      grows(facts, ...said);
      assert.equal(periodOf(facts.path), 1);
    },
    'In the long run the population TREND (λ = #). This start settles, though most others would cycle for ever.': (
      facts,
      ...said
    ) => {
      grows(facts, ...said);
      assert.deepEqual([periodOf(facts.path), periodOf(facts.fromEach[0]) > 1], [1, true]);
    },
    'The population TREND on average (λ = #), but never settles: its waves return every # steps.': (
      facts,
      trend,
      lambda,
      period,
    ) => {
      grows(facts, trend, lambda);
      assert.equal(periodOf(facts.path), period);
    },
    'In the long run the population TREND (λ = #), but separate groups grow alike, so there is no single stable distribution.':
      (facts, ...said) => {
        grows(facts, ...said);
        const ends = facts.fromEach
          .filter((path) => growthOf(path) > 0.999 * facts.lambda)
          .map((path) => path.at(-1).shares);
        assert.ok(ends.some((shares) => apart(shares, ends[0]) > 0.01));
      },
    'In the long run the population TREND (λ = #). One group of classes feeds another that grows alike, so that rate may be slow to show.':
      (facts, ...said) => {
        grows(facts, ...said, 1e-3);
        assert.ok(facts.lambda > said[1] * (1 + 1e-4));
      },
    'In the long run the population TREND (λ = #), but by step # its shares have not yet settled.': (
      facts,
      trend,
      lambda,
      step,
    ) => {
      grows(facts, trend, lambda);
      assert.ok(periodOf(facts.path) === 1 && apart(facts.path[step].shares, facts.path.at(-1).shares) > 0.02);
    },
    'No class is ever renewed (λ = 0), so the population dies out.': ({ lambda }) => assert.equal(lambda, 0),
    'This start never reaches the classes that set λ = #, so it does not follow the stable population.': (
      { path, lambda },
      said,
    ) => {
      near(said, lambda, 0, 1e-4);
      assert.ok(growthOf(path) < 0.99 * lambda);
    },
    'In the long run it TREND.': ({ path }, trend) => isTrend(trend, growthOf(path) - 1, 1e-6),
    'It dies out.': ({ path }) => assert.equal(growthOf(path), 0),
    'By step # nobody is left.': ({ path }, step) => assert.equal(path[step].log, -Infinity),
    'At step # the largest class is “…”, with # of the total.': largest(true),
    'At step # no class is larger than “…”, with # of the total.': largest(false),
    'Its stable share is #.': ({ stable, named }, share) => nearShare(share, stable[named]),
    'The distance from the stable shares goes from # at the start to # at step #.': (
      { path, stable },
      from,
      to,
      step,
    ) => {
      nearShare(from, apart(path[0].shares, stable));
      nearShare(to, apart(path[step].shares, stable));
    },
    'All three starts turn towards the dashed line, on which “…” is # of the total.': (
      { path, classIn },
      name,
      share,
    ) => nearShare(share, path.at(-1).shares[classIn(name)]),
    'With this matrix, different starts need not turn towards one line.': ({ fromEach, stable }) =>
      assert.ok(fromEach.some((path) => apart(path.at(-1).shares, stable) > 1e-5)),
    'The next eigenvalue is # as far out as λ, so in the long run the trace of the start halves in # ….': (
      { matrix },
      share,
      steps,
    ) => {
      const [first, second] = moduliOf(matrix);
      nearShare(share, second / first);
      near(steps, Math.LN2 / Math.log(first / second), 0, 0.05);
    },
    'Another eigenvalue lies on the circle with λ, so a start need never be forgotten.': ({ matrix }) =>
      near(...moduliOf(matrix).slice(0, 2), 0, 1e-6),
    'λ is the only eigenvalue that is not 0.': ({ matrix }) =>
      assert.equal(moduliOf(matrix).filter((modulus) => modulus > 1e-3).length, 1),
    'Every eigenvalue is 0, so every start dies out.': ({ lambda }) => assert.equal(lambda, 0),
    'Every class leads to every other.': ({ leadsTo }) => assert.ok(leadsTo.flat().every(Boolean)),
    'Some classes do not lead to all the others.': ({ leadsTo }) => assert.ok(!leadsTo.flat().every(Boolean)),
    'In the long run each generation is # times as large as the last.': ({ matrix, cycle: { births } }, ratio) => {
      const survival = matrix.map((row, i) => row.map((cell, j) => cell - births[i][j]));
      near(
        ratio,
        sum(pathOf(survival, only(matrix, 0)).map(({ shares, log }) => Math.exp(log) * sum(times(births, shares)))),
      );
    },
    'One in “…” adds as much to the distant future as # in “…”. No class adds more.': (
      { worth, classIn },
      name,
      ratio,
      first,
    ) => {
      near(ratio, Math.exp(worth[classIn(name)] - worth[classIn(first)]));
      near(worth[classIn(name)], Math.max(...worth), 1e-6, 0);
    },
    'No class adds more to the distant future, head for head, than “…”.': ({ worth, classIn }, name) =>
      near(worth[classIn(name)], Math.max(...worth), 1e-6, 0),
    ...ofCells(
      'Of the rates in the life cycle, λ is most sensitive to CELL: it moves # times as far as that rate.',
      Object.keys(CELLS),
      false,
      true,
    ),
    ...ofCells(
      'λ is as sensitive to CELL as to any rate in the life cycle: it moves # times as far as that rate.',
      ['births', 'move'],
      false,
      false,
    ),
    ...ofCells('The rate that matters most is CELL: 1% more of it adds about # to λ.', Object.keys(CELLS), true, true),
    ...ofCells(
      'No rate matters more than CELL: 1% more of it adds about # to λ.',
      ['births', 'move', 'any'],
      true,
      false,
    ),
    'Each step multiplies the counts by the matrix. The first takes the total from # to #.': ({ path }, from, to) => {
      near(from, Math.exp(path[0].log));
      near(to, Math.exp(path[1].log));
    },
  });
});
