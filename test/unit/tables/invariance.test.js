// What does not bear on a column must not change what it is taken for, unless the figure says so.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { tableOf } from './figures.js';
import { outcomesOf } from './outcomes.js';

const AGES = Array.from({ length: 19 }, (_, x) => 5 * x);
const mx = AGES.map((age) => 0.004 * Math.exp(-age / 3) + 0.0005 + 0.00004 * Math.exp(0.095 * age));
const lx = mx.map((_, x) => 1e5 * Math.exp(-5 * mx.slice(0, x).reduce((a, b) => a + b, 0)));
const dx = lx.map((alive, x) => alive - (lx[x + 1] ?? 0));
const Lx = dx.map((dying, x) => dying / mx[x]);
const asfr = AGES.map((age) => ({ 15: 0.02, 20: 0.08, 25: 0.12, 30: 0.1, 35: 0.05, 40: 0.01 })[age] ?? 0);
const people = Lx.map((years, x) => years * (0.3 + 0.02 * Math.sin(x)));
const times = (one, other) => one.map((value, x) => value * other[x]);
const YEARS = [2011, 2012, 2013, 2015, 2016, 2017];

/** The element, its table, the columns that are counts, and what each column holds. */
const TABLES = [
  [
    'life-table',
    { age: AGES, mx, qx: dx.map((dying, x) => dying / lx[x]), lx, dx, Lx },
    ['lx', 'dx', 'Lx'],
    { mx: 'mortality', qx: 'qx', lx: 'lx', dx: 'dx', Lx: 'Lx' },
  ],
  ['life-table', { age: AGES, mx }, [], { mx: 'mortality' }],
  ['life-table', { age: AGES, D: times(people, mx), E: people }, ['D', 'E'], { D: 'deaths', E: 'exposure' }],
  [
    'critical-fertility',
    { age: AGES, P: people, D: times(people, mx), B: times(people, asfr) },
    ['P', 'D', 'B'],
    { P: 'population', D: 'deaths', B: 'births' },
  ],
  ['critical-fertility', { age: AGES, mx, asfr }, [], { mx: 'mortality', asfr: 'fertility' }],
  [
    'population-pyramid',
    { age: AGES, men: people, women: Lx },
    ['men', 'women'],
    { men: 'population', women: 'population' },
  ],
  [
    'leslie-matrix',
    { x: [0, 1, 2, 3, 4], nx: [5200, 2600, 1040, 310, 60], mx: [0, 0.5, 2, 3, 1] },
    ['nx'],
    { nx: 'lx', mx: 'offspring' },
  ],
  [
    'leslie-matrix',
    { age: [0, 1, 2, 3], surv: [0.6, 0.7, 0.8, 0.5], fec: [0, 0.4, 1.1, 0.9] },
    [],
    { surv: 'survival', fec: 'offspring' },
  ],
  [
    'extinction-risk',
    { Season: YEARS, Herons: [1900, 1850, 1990, 1700, 2010, 1760] },
    ['Herons'],
    { Season: 'year', Herons: 'population' },
  ],
];

const changes = ([, columns, counts]) => {
  const names = Object.keys(columns);
  const rows = columns[names[0]].length;
  const unrelated = fc.tuple(
    fc.constantFrom('Váha', 'rain', 'checked by', 'z'),
    fc.array(
      fc.oneof(
        fc.nat(5000),
        fc.nat(99).map((n) => n / 100),
      ),
      { minLength: rows, maxLength: rows },
    ),
  );
  return fc.oneof(
    fc.constantFrom(0.0013, 0.02, 0.37, 1.05, 12, 4000).map((factor) => [
      {
        ...columns,
        ...Object.fromEntries(counts.map((name) => [name, columns[name].map((count) => count * factor)])),
      },
    ]),
    fc
      .shuffledSubarray(names, { minLength: names.length })
      .map((order) => [Object.fromEntries(order.map((name) => [name, columns[name]]))]),
    fc
      .tuple(fc.constantFrom(...names.slice(1)), fc.nat(rows - 1))
      .map(([name, row]) => [{ ...columns, [name]: columns[name].with(row, 0) }]),
    unrelated.map(([name, values]) => [{ ...columns, [name]: values }]),
  );
};

for (const table of TABLES) {
  const [tag, columns, , roles] = table;
  const { outcome } = outcomesOf(tag);
  const read = (changed) => {
    const rounded = Object.entries(changed).map(([name, values]) => [
      name,
      values.map((value) => Number(value.toPrecision(7))),
    ]);
    const { error, warnings, reading } = outcome(
      tableOf(Object.fromEntries(rounded)),
      tag === 'extinction-risk' ? { runs: '100' } : {},
    );
    const found = Object.fromEntries(reading.tables[0]?.columns.map(({ heading, role }) => [heading, role]) ?? []);
    return {
      isSilent: !error && !warnings.length,
      roles: Object.fromEntries(Object.keys(roles).map((name) => [name, found[name]])),
    };
  };

  it(`${Object.keys(columns)} keep their roles when counts are scaled, columns move, a cell is 0 or a column is added`, () => {
    assert.deepEqual(read(columns), { isSilent: true, roles });
    let silent = 0;
    const holds = ([changed]) => {
      const now = read(changed);
      silent += Number(now.isSilent);
      if (now.isSilent) assert.deepEqual(now.roles, roles);
    };
    fc.assert(fc.property(changes(table), holds), {
      seed: Number(process.env.FUZZ_SEED ?? 1693),
      numRuns: 40 * Number(process.env.FUZZ_EFFORT ?? 1),
    });
    assert.ok(silent >= 15, `Only ${silent} were read with no doubt.`);
  });
}
