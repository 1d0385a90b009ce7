import assert from 'node:assert/strict';
import { describe, it, mock } from 'node:test';
import { Figure, solversFor } from '../../../dist/esm/figure/figure.js';
import { choice, number } from '../../../dist/esm/figure/parameter.js';
import { solverFor } from '../../../dist/esm/figure/solver.js';
import { figureFrom } from '../../../dist/esm/figure/work-out.js';
import { definitions } from '../../../dist/esm/generated/definitions.js';
import { inTime } from '../../../dist/esm/runtime/task.js';

const NO_TABLES = [];

function solving() {
  const slowPart = mock.fn((a) => 10 * a);
  const solve = mock.fn(({ a, b }, { independentOf }) => independentOf(['b'], () => slowPart(a)) + b);
  const parameters = {
    a: number({ default: 1 }),
    b: number({ default: 2 }),
    ink: choice({ role: 'look', default: 'red', choices: ['red', 'blue'] }),
  };
  const solver = solverFor({ parameters, presets: {}, views: {}, results: {}, solve });
  const ask = (given, thousands = ',', origin = 'attribute') =>
    solver({
      texts: new Map(Object.entries(given).map(([name, text]) => [name, { text, origin }])),
      tables: NO_TABLES,
      thousands,
    });
  return { ask, counts: () => [solve, slowPart].map(({ mock }) => mock.callCount()) };
}

describe('a solver', () => {
  it('solves nothing again for a change of look, and only the part that a value bears on', () => {
    const { ask, counts } = solving();
    const steps = [{}, { ink: 'blue' }, { b: '5' }, { a: '3', b: '5' }].map((given) => [
      ask(given).solved.solution,
      ...counts(),
    ]);
    assert.deepEqual(steps, [
      [12, 1, 1],
      [12, 1, 1],
      [15, 2, 1],
      [35, 3, 2],
    ]);
  });

  it('reads the same text afresh in another language, but a preset’s always in English', () => {
    const { ask } = solving();
    assert.deepEqual(
      [ask({ b: '1,500' }, '.'), ask({ b: '1,500' }, '.', 'preset')].map(({ values }) => values.b),
      [1.5, 1500],
    );
  });

  it('gives an error for a wrong value of the model, and the default for a wrong look', () => {
    const { ask } = solving();
    const wrong = ask({ a: '-1' });
    assert.deepEqual([wrong.error.code, wrong.error.place.name, wrong.solved], ['tooSmall', 'a', undefined]);
    const { values, lookErrors, solved } = ask({ ink: 'green' });
    assert.deepEqual([values.ink, lookErrors.map(({ code }) => code), solved.solution], ['red', ['notChoice'], 12]);
  });
});

it('a long matrix is read over several turns, each of which goes on from the last', () => {
  const definition = definitions.find(({ tag }) => tag === 'leslie-matrix');
  const text = Array(100).fill(Array(100).fill('0.02').join(' ')).join('\n');
  for (const written of [{ attributes: { matrix: text } }, { tables: [{ name: 'long', text }] }]) {
    const { input } = figureFrom(definition, { ...written, tables: undefined });
    const tables = written.tables ? { content: written.tables, from: 'author' } : input.tables;
    const solvers = solversFor(definition);
    let [turns, read] = [0];
    while (!read && turns++ < 1000) read = inTime(1e-9, () => new Figure(definition, { ...input, tables }, solvers));
    assert.ok(turns > 5, `${turns} turns`);
    assert.deepEqual(read.value.scene.solution.matrix, Array(100).fill(Array(100).fill(0.02)));
  }
});
