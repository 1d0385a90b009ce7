import { InputError, stepsWithin } from '../../input/errors.js';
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

/** One for each table, or for each sheet of a workbook. */
function* matricesIn(tables: readonly TableText[], thousands: string): Steps<NamedMatrix[]> {
  const texts = tables.flatMap((table) =>
    sheetTexts(table.text)
      .filter(({ text }, _, { length }) => length === 1 || /\d/.test(text))
      .map(({ name, text }) => ({ name: name ? `${table.name}, ${name}` : table.name, text })),
  );
  if (texts.length > LIMITS.matrices)
    throw new InputError('tooBig', { wording: 'tooManyMatrices', count: texts.length, most: LIMITS.matrices });
  const found: NamedMatrix[] = [];
  for (const { name, text } of texts)
    found.push({ name, ...(yield* stepsWithin({ name }, matrixInSteps(text, thousands))) });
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
