import { InputError, placed, stepsWithin } from '../../input/errors.js';
import { sheetTexts } from '../../input/grid/lines.js';
import { matrixInSteps } from '../../input/matrices/matrix.js';
import type { Pairs } from '../../input/pairs.js';
import type { Matrix } from '../../numerics/vectors.js';
import { memo, memoEach } from '../../runtime/memo.js';
import type { Steps } from '../../runtime/steps.js';
import { task } from '../../runtime/task.js';
import { isYear } from '../../tables/labels/years.js';
import { hasYears } from '../../tables/read-by-year.js';
import type { TableText } from '../../tables/sheets/sheet.js';
import { LIMITS } from './limits.js';

interface NamedMatrix {
  name: string;
  matrix: Matrix;
  labels?: string[];
}

/** Several matrices with blank lines between them; or else one. */
function* blocksIn({ name, text }: TableText, thousands: string): Steps<NamedMatrix[]> {
  const blocks = text.split(/\n[\s,;]*\n/).filter((block) => /\d.*\r?\n.*\d/.test(block));
  const found: NamedMatrix[] = [];
  try {
    for (const block of blocks.length > 1 ? blocks : [])
      found.push({ name: `${name} (${found.length + 1})`, ...(yield* matrixInSteps(block, thousands)) });
    if (found.length) return found;
  } catch (fault) {
    if (!(fault instanceof InputError)) throw fault;
    if (found.length) throw placed({ name: `${name} (${found.length + 1})` }, fault);
  }
  return [{ name, ...(yield* stepsWithin({ name }, matrixInSteps(text, thousands))) }];
}

function checkCount(count: number): void {
  if (count > LIMITS.matrices)
    throw new InputError('tooBig', { wording: 'tooManyMatrices', count, most: LIMITS.matrices });
}

/** Those of every table, and of every sheet of a workbook. */
function* matricesIn(tables: readonly TableText[], thousands: string): Steps<NamedMatrix[]> {
  const texts = tables.flatMap((table) =>
    sheetTexts(table.text)
      .filter(({ text }, _, { length }) => length === 1 || /\d/.test(text))
      .map(({ name, text }) => ({ name: name ? `${table.name}, ${name}` : table.name, text })),
  );
  checkCount(texts.length);
  const found: NamedMatrix[] = [];
  for (const text of texts) found.push(...(yield* blocksIn(text, thousands)));
  checkCount(found.length);
  return found;
}

/** They are remembered, so that long ones can be read over several turns. */
const parserOf = memoEach((tables: readonly TableText[]) =>
  memo((thousands: string) => task(() => matricesIn(tables, thousands))),
);

/** The matrices in some tables; or nothing, if they are to be read as counts. */
export function fromTables(
  tables: readonly TableText[],
  thousands: string,
  columns?: Pairs,
): NamedMatrix[] | undefined {
  if (tables.some((table) => hasYears(table, columns))) return undefined;
  try {
    const found = parserOf(tables)(thousands)();
    // Two years with their counts are square too.
    const areCounts = found.length === 1 && found[0].matrix.every(([first]) => isYear(String(first)));
    return areCounts ? undefined : found;
  } catch (fault) {
    const { columns: width, rows } =
      fault instanceof InputError && fault.code === 'notSquare' ? fault.details : { columns: NaN, rows: NaN };
    if (tables.length === 1 && (Number(width) <= 2 || Number(rows) === 1)) return undefined;
    throw fault;
  }
}
