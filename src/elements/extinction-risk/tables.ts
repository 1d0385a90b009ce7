import { InputError, placed, stepsWithin } from '../../input/errors.js';
import { matrixInSteps } from '../../input/matrix.js';
import type { Pairs } from '../../input/pairs.js';
import { sheetTexts } from '../../input/sheets/lines.js';
import type { TableText } from '../../input/sheets/sheet.js';
import { hasYears } from '../../input/year-counts/read.js';
import { memo, memoEach } from '../../numerics/memo.js';
import type { Steps } from '../../numerics/steps.js';
import { task } from '../../numerics/task.js';
import type { Matrix } from '../../numerics/vectors.js';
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
const readerOf = memoEach((tables: readonly TableText[]) =>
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
    return readerOf(tables)(thousands)();
  } catch (fault) {
    if (tables.length === 1 && fault instanceof InputError && fault.code === 'notSquare' && fault.details.columns === 2)
      return undefined;
    throw fault;
  }
}
