import type { Equation } from '../../../figure/definition.js';
import { marked } from '../../../i18n/rich-text.js';
import { dot, sum } from '../../../numerics/vectors.js';
import { formulasIn } from '../../shared/scene.js';
import { fullNames, givenNames } from '../classes.js';
import type { Scene, View } from '../solution.js';
import { lifeCycle } from './life-cycle.js';

/** A larger matrix shows its first rows and its last, and a longer row its first terms and its last. */
const MOST_ROWS = 8;
const MOST_TERMS = 5;

/** With a gap in place of all but the first few and the last, if there are too many. */
const abridged = <T>(items: T[], most: number, gap: T): T[] =>
  items.length > most ? [...items.slice(0, 3), gap, ...items.slice(-1)] : items;

function rowEquation(scene: Scene, to: number): Equation {
  const f = formulasIn(scene.words);
  const row = scene.solution.matrix[to];
  const sources = abridged(
    [...row.keys()].filter((from) => row[from]),
    MOST_TERMS,
    -1,
  );
  const terms = sources.map((from) => (from < 0 ? '⋯' : f`${row[from]} *n*~${String(from + 1)}~`));
  return {
    formula: f`*n*~${String(to + 1)}~′ = ${terms.join('  + ') || '0'}`,
    meaning: givenNames(scene) && fullNames(scene)[to],
  };
}

/** The life cycle, and the equation of each class with the present numbers. */
export const model: View = {
  chart: lifeCycle.chart,
  sentence({ solution: { matrix, start }, words }) {
    const [from, to] = [sum(start), sum(matrix.map((row) => dot(row, start)))].map((total) =>
      words.number(total, 'count'),
    );
    return words.t('sayFirstStep', { from, to });
  },
  equations(scene) {
    const rows = abridged([...scene.solution.matrix.keys()], MOST_ROWS, -1);
    return [
      { formula: marked('*n*′ = *Mn*'), meaning: scene.words.t('meansStep') },
      ...rows.map((to) => (to < 0 ? { formula: '⋮' } : rowEquation(scene, to))),
    ];
  },
};
