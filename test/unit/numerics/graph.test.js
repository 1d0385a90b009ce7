import assert from 'node:assert/strict';
import { test } from 'node:test';
import { periodOf, sourcesOf, strongBlocks } from '../../../dist/esm/numerics/graph.js';
import { forAll, sparseMatrix } from '../support/arbitraries.js';
import { range } from '../support/references.js';

/** Warshall's algorithm: whether j leads to i. */
function closure(matrix) {
  const leads = matrix.map((row, i) => row.map((cell, j) => cell > 0 || i === j));
  for (const k of leads.keys()) for (const row of leads) for (const j of row.keys()) row[j] ||= row[k] && leads[k][j];
  return leads;
}

test('each index is in one block, with just those that it leads to and from', () => {
  forAll(sparseMatrix, (matrix) => {
    const [blocks, leads] = [strongBlocks(matrix), closure(matrix)];
    for (const i of matrix.keys()) {
      const mutual = range(matrix.length).filter((j) => leads[i][j] && leads[j][i]);
      assert.deepEqual(
        blocks.filter((block) => block.includes(i)),
        [mutual],
      );
    }
  });
});

test('the sources of an index are all that lead to it', () => {
  forAll(sparseMatrix, (matrix) => {
    assert.deepEqual(
      sourcesOf(matrix, 0),
      range(matrix.length).filter((j) => closure(matrix)[0][j]),
    );
  });
});

test('the period is the greatest common divisor of the lengths of the cycles', () => {
  const withCycles = (...lengths) => {
    const size = Math.max(...lengths);
    return range(size, (i) => range(size, (j) => Number(i ? i === j + 1 : lengths.includes(j + 1))));
  };
  assert.equal(periodOf(withCycles(4, 6)), 2);
  assert.equal(periodOf(withCycles(6, 10, 15)), 1);
  assert.equal(periodOf(withCycles(500)), 500);
});
