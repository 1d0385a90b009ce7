import type { Row } from '../../input/grid/delimited.js';
import { tabulate } from '../../numerics/vectors.js';
import { meaningOf, roleOf } from '../labels/meaning.js';
import { isYear } from '../labels/years.js';

/** One column of a table. */
export interface Field {
  index: number;
  /** What each line of headings says above it, from the top. A heading that spans it counts. */
  lines: string[];
  /** Those lines as one. */
  heading: string;
  /** Whether most of its cells are numbers. */
  isNumeric: boolean;
}

/** Whether a line above other headings belongs to them, and is not a title that happens to have a comma in it. */
export function spansHeadings(above: Row, below: Row, numeric: number[], first: number): boolean {
  const cells = numeric.map((index) => above.cells[index] ?? '');
  const filled = cells.filter(Boolean);
  const stub = above.cells.slice(0, first + 1).find(Boolean);
  if (!filled.length) return false;
  if (!stub) return filled.length > 1 || below.line - above.line < 3;
  // "Sex: Females" in two cells is a title.
  if (filled.length < 2)
    return below.cells.includes(stub) || (stub.split(' ').length < 4 && !below.cells[above.cells.indexOf(stub)]);
  const isShortName = !!roleOf(stub) && stub.split(' ').length < 4;
  return isShortName || !below.cells[first] || new Set(filled).size < cells.length || filled.every(isYear);
}

/** The length of the pattern that a line repeats, as 3 for "Total, Men, Women, Total, Men, Women". */
function periodOf(cells: string[]): number | undefined {
  const period = cells.indexOf(cells[0], 1);
  return period > 1 && cells.length % period === 0 && cells.every((cell, i) => cell === cells[i % period])
    ? period
    : undefined;
}

/** A line with each heading repeated over the blanks that it spans. `higher` lines end a span where theirs end. */
function spread(cells: string[], lower: string[][], higher: string[][]): string[] {
  // A heading may stand over the middle of its columns.
  const period = lower.length ? periodOf(lower[0]) : undefined;
  const groups = period
    ? tabulate(cells.length / period, (n) => cells.slice(n * period, (n + 1) * period).filter(Boolean))
    : [];
  if (period && groups.every((group) => group.length === 1))
    return cells.map((_, i) => groups[Math.floor(i / period)][0]);
  let spanning = '';
  return cells.map((cell, i) => {
    if (higher.some((line) => line[i] !== line[i - 1])) spanning = '';
    spanning = cell || spanning;
    return cell || (lower.some((line) => line[i]) ? spanning : '');
  });
}

/** A unit on a line of its own under the first year is that of every year. Under the first of several rates, it is its own. */
function isForAll(cells: string[], others: string[][]): boolean {
  const namesMeasures = (line: string[]): boolean => line.filter((cell) => cell && meaningOf(cell).quantity).length > 1;
  return !!cells[0] && !cells.slice(1).some(Boolean) && others.length > 0 && !others.some(namesMeasures);
}

/**
 * The columns under some lines of headings.
 * @param spanned The columns over which a heading may span.
 */
export function fieldsUnder(rows: Row[], isNumeric: boolean[], spanned: number[]): Field[] {
  const written = rows.map(({ cells }) => spanned.map((index) => cells[index] ?? ''));
  const lines: string[][] = [];
  written.forEach((cells, n) => {
    const lower = written.slice(n + 1);
    lines.push(!lower.length && isForAll(cells, lines) ? cells.map(() => cells[0]) : spread(cells, lower, lines));
  });
  const places = new Map(spanned.map((index, at) => [index, at]));
  return isNumeric.map((numeric, index) => {
    const own = rows.map(({ cells }, n) => lines[n][places.get(index) ?? -1] ?? cells[index] ?? '');
    return { index, lines: own, heading: [...new Set(own)].filter(Boolean).join(' '), isNumeric: numeric };
  });
}
