import type { Row } from '../../input/grid/delimited.js';
import { findLastIndex } from '../../runtime/arrays.js';
import { type Steps, mapInSteps } from '../../runtime/steps.js';
import { ageIn, isSpan } from '../labels/ages.js';
import { isYear } from '../labels/years.js';
import type { Naming } from './ages.js';
import { holdsNumber } from './cells.js';

const ACROSS = -1;

const hasNumbers = ({ cells }: Row): boolean => findLastIndex(cells, (cell) => holdsNumber(cell) && !isYear(cell)) >= 0;

/** The columns in which a line of headings says that the ages are. */
function agesUnder({ cells }: Row, next: Row, naming: Naming): number[] {
  if (cells.filter((cell) => isSpan(ageIn(cell))).length > 2) return [ACROSS];
  if (cells.filter(Boolean).length < 2) return [];
  return [...cells.keys()].filter((at) => ageIn(next.cells[at] ?? '') && naming(cells[at], at).role === 'age');
}

/** A sheet's rows, cut where a table starts that has its ages elsewhere than the one above. */
export function* stackedIn(rows: Row[], naming: Naming): Steps<Row[][]> {
  const starts = [0];
  let [places, lastNumbers]: [number[], number] = [[], -1];
  yield* mapInSteps(rows, (row, index) => {
    if (hasNumbers(row)) return void (lastNumbers = index);
    const own = index + 1 < rows.length ? agesUnder(row, rows[index + 1], naming) : [];
    if (!own.length) return;
    const hasMoved = places.length > 0 && !own.some((at) => places.includes(at));
    if (hasMoved && lastNumbers >= starts[starts.length - 1]) starts.push(lastNumbers + 1);
    places = own;
  });
  return starts.map((start, n) => rows.slice(start, starts[n + 1]));
}
