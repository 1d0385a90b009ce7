// An author's own parameters work wherever the usual ones do.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { namedValue } from '../../../dist/esm/figure/named-value.js';
import { keepPresent } from '../../../dist/esm/figure/scenarios/keeping.js';
import { offeredControls } from '../../../dist/esm/figure/settings.js';
import { decode } from '../../../dist/esm/figure/sharing/link-format.js';
import { snapshotOf } from '../../../dist/esm/figure/sharing/snapshot.js';
import { outcomeOf } from '../../../dist/esm/figure/work-out.js';
import { LessonFigure } from '../../../dist/esm/lessons/lesson-figure.js';
import { readPage } from '../../../dist/esm/node/server.js';
import { afterReader, resultsIn } from '../promises/figures.js';
import { close } from '../support/close.js';
import { LOGISTIC, logisticAt, modelOf, outcomeFor } from '../support/models.js';
import { range } from '../support/references.js';
import { reopened } from './comparing/support.js';

/** With names that differ only by case, that a link has a use for, and that an attribute has. */
const AWKWARD = "N' = k*K*v*seed*α; N(0) = 0; k = 1; K = 2; v = 3; seed = 5; α = 7";

const valuesOf = (figure) => resultsIn(figure).values;

it('`values` outranks the equations, and is refused if it names what they lack', () => {
  close(
    resultsIn(modelOf(LOGISTIC, { values: 'r: 110%; N[0]: 25', duration: 3 })).final.N,
    logisticAt(3, { r: 1.1, start: 25 }),
    1e-7,
  );
  assert.match(outcomeFor(LOGISTIC, { values: 'k: 5' }).error.message, /values: “k” is not known here.*r, K, N\(0\)/);
  assert.match(outcomeFor(LOGISTIC, { values: 'r: 1; r: 2' }).error.message, /“r” is given twice/);
  assert.match(outcomeFor(LOGISTIC, { values: 'r: fast' }).error.message, /^r: “fast” is not a number/);
  assert.match(outcomeFor(LOGISTIC, { k: '5' }).warnings.join(), /Did you mean “values="K: …"”/);
});

it('controls and live numbers go by the very symbol', () => {
  const figure = modelOf(AWKWARD, { controls: 'K α N(0)', duration: 2 });
  assert.deepEqual(offeredControls(figure, 'time').first, [':K', ':α', ':N(0)']);
  const named = ['k', 'K', 'seed', 'N', 'peakTime.N'].map((name) => namedValue(figure, name).value.value);
  close(named, [1, 2, 5, 420, 2]);
});

it('a link has the reader’s values', () => {
  const figure = afterReader(modelOf(AWKWARD, { values: 'K: 4' }), { ':k': '9', ':v': '8', ':seed': '6' });
  assert.deepEqual(valuesOf(reopened(figure)), { 'N(0)': 0, k: 9, K: 4, v: 8, seed: 6, α: 7 });
});

it('a link of version 1 opens whole', () => {
  const { attributes } = decode(
    'v=1&tag=population-model&equations=N%27+%3D+r*N%0AN%280%29+%3D+2%0Ar+%3D+0.5&values=r%3A+0.25%3B+N%280%29%3A+3&duration=4',
  );
  close(resultsIn(modelOf(undefined, Object.fromEntries(attributes))).final.N, 3 * Math.E, 1e-7);
});

it('a scenario sets them, follows the reader in the rest, and may have other equations', () => {
  const scenarios = 'A: K=10 N(0)=1 | B: k = 3, α=1 | C: preset=patches e=0.25';
  const [a, b, c] = resultsIn(afterReader(modelOf(AWKWARD, { scenarios }), { ':v': '1' })).scenarios.map(
    ({ results }) => results.values,
  );
  close(
    [a, b, c],
    [
      { k: 1, K: 10, v: 1, 'N(0)': 1 },
      { k: 3, K: 2, v: 1, α: 1 },
      { c: 0.5, e: 0.25 },
    ],
  );
  assert.match(outcomeFor(AWKWARD, { scenarios: 'A: q=1' }).error.message, /scenarios “A”: “q” is not known/);
});

it('scenarios name the one variable that they overlay, and each keeps its own runs by chance', () => {
  const textsOf = (more) =>
    outcomeFor(undefined, more)
      .svg.replace(/<\/?tspan[^>]*>/g, '')
      .match(/(?<=>)[^<]+(?=<\/text>)/g);
  assert.ok(textsOf({ scenarios: 'A: r=1' }).includes('Prey\u00a0H'));
  assert.ok(textsOf({ preset: 'luck', scenarios: 'Many: N(0)=20' }).includes('Without chance'));
});

it('a step sets them, and a task tells which have been changed', () => {
  const after = new LessonFigure(modelOf(AWKWARD)).with('K=4 N(0)=2');
  assert.deepEqual(after.settings, [
    ['K', '4'],
    ['N(0)', '2'],
  ]);
  assert.deepEqual(
    after.changesBeyond('k N(0)', 'final.N').map(({ label }) => label),
    ['K'],
  );
});

describe('a reader who rewrites the equations', () => {
  const authors = modelOf(LOGISTIC, {
    values: 'K: 500',
    controls: 'equations K r',
    show: 'N',
    sweep: 'K',
    duration: 4,
  });
  const moved = afterReader(authors, { ':r': '0.9' });

  it('gets the numbers that they type, whatever the sliders had', () => {
    assert.deepEqual(valuesOf(afterReader(moved, { equations: LOGISTIC.replace('0.5', '0.2') })), {
      'N(0)': 10,
      r: 0.2,
      K: 400,
    });
  });

  it('may drop a parameter that the author has named, and gets a slider for a new one', () => {
    const rewritten = afterReader(moved, { equations: "M' = r*M + q; M(0) = 1; r = 0; q = 2" });
    for (const figure of [rewritten, reopened(rewritten)]) {
      assert.deepEqual(outcomeOf(figure).warnings, []);
      close(resultsIn(figure).final.M, 9);
      assert.deepEqual(offeredControls(figure, 'time').first, ['equations', ':r']);
      assert.deepEqual(offeredControls(figure, 'time').folded, [':q', ':M(0)']);
    }
  });

  it('keeps a run as it was', () => {
    const { kept } = keepPresent(moved);
    const figure = modelOf("M' = 1; M(0) = 1", { kept, duration: 4 });
    close(resultsIn(figure).scenarios[0].results.final.N, logisticAt(4, { r: 0.9, K: 500 }), 1e-7);
  });

  it('is offered that only by the author', () => {
    const isOffered = (more) =>
      Object.values(offeredControls(modelOf(undefined, more), 'time'))
        .flat()
        .includes('equations');
    assert.deepEqual([{}, { controls: 'r' }, { controls: 'all' }, { preset: 'imitation' }].map(isOffered), [
      false,
      false,
      true,
      true,
    ]);
  });
});

it('a fitted value that the reader moves is held, in their link too', () => {
  const table = ['year,N', ...range(8, (i) => [2000 + 2 * i, logisticAt(2 * i, { r: 0.7 }).toFixed(1)])].join('\n');
  const fitted = modelOf(LOGISTIC, { table, fit: 'r K' });
  const held = afterReader(fitted, { ':r': '0.6' });
  assert.equal(valuesOf(held).r, 0.6);
  assert.ok(valuesOf(held).K > valuesOf(fitted).K + 1);
  close(valuesOf(reopened(held)), valuesOf(held), 1e-7);
  assert.deepEqual(new Map(snapshotOf(held, '').attributes).get('fit'), 'K');
});

it('in a group, a figure keeps its own equations, or takes the first’s, and shares values by symbol', async () => {
  const figure = (more) => `<population-model group="g" duration="2" ${more}></population-model>`;
  const page = [`equations="${LOGISTIC}" values="r: 1"`, 'view="phase"', `equations="M' = r; M(0) = 0; r = 5"`].map(
    figure,
  );
  const [one, two, three] = (await readPage(page.join(''))).map(({ results }) => results.final);
  close([one, two, three], [{ N: logisticAt(2, { r: 1 }) }, { N: logisticAt(2, { r: 1 }) }, { M: 2 }], 1e-7);
});

it('each student has values of their own', async () => {
  const markup = (student) =>
    `<population-model values="v: 1" vary="K: 10..90; N(0): 1..9" student="${student}">${AWKWARD}</population-model>`;
  const drawn = (await readPage(['Ada', 'Grace', 'Ada'].map(markup).join(''))).map(({ results }) => results.values);
  for (const { K, k, v } of drawn) assert.ok(K >= 10 && K <= 90 && k === 1 && v === 1);
  assert.deepEqual(drawn[0], drawn[2]);
  assert.notDeepEqual(drawn[0], drawn[1]);
});
