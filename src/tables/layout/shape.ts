import { type Row, median } from '../../input/grid/delimited.js';
import { tabulate } from '../../numerics/vectors.js';
import { type Steps, mapInSteps } from '../../runtime/steps.js';
import { ageIn, isAge, isSpan, looksLikeDate, unpacker } from '../labels/ages.js';
import { meaningOf, roleOf } from '../labels/meaning.js';
import { isSex } from '../labels/sexes.js';
import { isTotal, says } from '../labels/words.js';
import { isYear } from '../labels/years.js';
import { type Axis, isRowOfYears } from './ages.js';
import { hasValueBeside, holdsNothing, holdsNumber } from './cells.js';

/** Which of a sheet's rows and columns hold its numbers. */
export interface Shape {
  /** The rows, with an age that is given once for several of them repeated. */
  rows: Row[];
  /** For each row: whether it has numbers by age. */
  isBody: boolean[];
  isNumeric: boolean[];
  /** The indices of the columns that have the values. */
  numeric: number[];
  /** The column of ages, or the first of those headed by ages. */
  first: number;
  /** Between spaces no cell is blank, so every row of the table has this many. Otherwise 0. */
  width: number;
  /** Whether each block starts with a row that names it and gives its total. */
  hasHeadedBlocks: boolean;
  hasNumbers(row: Row): boolean;
  isAgeLine(row: Row): boolean;
  /** Whether a row below the last age is part of the table, and not a note. */
  isClosingRow(row: Row): boolean;
}

const SAMPLE = 400;

function sampleOf<T>(items: T[]): T[] {
  return items.length > SAMPLE ? tabulate(SAMPLE, (i) => items[Math.floor((i * items.length) / SAMPLE)]) : items;
}

function numericColumns(body: Row[]): boolean[] {
  const sample = sampleOf(body);
  return tabulate(Math.max(0, ...sample.map(({ cells }) => cells.length)), (index) => {
    const filled = sample.map(({ cells }) => cells[index]).filter((cell) => !holdsNothing(cell));
    return filled.length > 0 && 2 * filled.filter(holdsNumber).length >= filled.length;
  });
}

/** Whether a row only numbers the columns: 1, 2, 3, 4. */
function numbersColumns({ cells }: Row): boolean {
  const numbers = cells.map((cell) => Number(/^\(?(\d+)\)?$/.exec(cell)?.[1])).filter((number) => number >= 0);
  return (
    numbers.length > 2 &&
    numbers.length >= cells.filter(Boolean).length - 2 &&
    numbers[0] <= 2 &&
    numbers.every((number, i) => number === numbers[0] + i)
  );
}

const isSentence = (cell: string): boolean => /\p{L}{2} \p{L}{2}|\p{sc=Han}{6}/u.test(cell);

/** Repeats an age in the rows under it that have another label in its place, such as the second sex. */
function withAgesFilled(rows: Row[], at: number): Steps<Row[]> {
  let above: string[] = [];
  return mapInSteps(rows, (row) => {
    const { cells } = row;
    const continues =
      !cells[at] &&
      ageIn(above[at] ?? '') &&
      [cells, above].every((one) => /\p{L}/u.test(one[at + 1] ?? '')) &&
      cells.some(holdsNumber);
    above = continues ? cells.map((cell, i) => (i === at ? above[at] : cell)) : cells;
    return continues ? { ...row, cells: above } : row;
  });
}

function* bodyDown(rows: Row[], { at, headingAt = -1, areStages }: Axis): Steps<boolean[]> {
  const hasValue = hasValueBeside(at);
  const heading = rows[headingAt]?.cells[at];
  // A stage with no numbers is kept, so that they are asked for. Where the stages come again, it may be a caption.
  const isEmptyStage = ({ cells }: Row, index: number): boolean => {
    const [values, below] = [cells.slice(at + 1), rows.slice(index + 1, index + 3)];
    if (!values.length || !values.every((cell) => holdsNothing(cell))) return false;
    return (
      values.some(Boolean) ||
      (below.some(hasValue) && rows.filter((row) => row.cells[at] === below[0].cells[at]).length < 2)
    );
  };
  const isBody = yield* mapInSteps(rows, (row, index) => {
    const { cells } = row;
    const label = cells[at] ?? '';
    if (index <= headingAt || !label || label === heading) return false;
    if (areStages) return (hasValue(row) || isEmptyStage(row, index)) && !isTotal(label) && !says(label, 'note');
    if (!ageIn(label)) return looksLikeDate(label) && !isYear(label.replace(/^\d{4}-/, '')) && hasValue(row);
    if (hasValue(row)) return isAge(label) || !isRowOfYears(cells.slice(at + 1)) || index > 20;
    // A row with a fault is kept, so that the fault is reported. A footnote has a number and a sentence.
    return isAge(label) && cells.length > 1 && !cells.some((cell, i) => i > at && isSentence(cell));
  });
  // Above the first numbers, only a row with nothing in it can be for an age.
  for (let index = 0; index < rows.length && !(isBody[index] && hasValue(rows[index])); index++)
    isBody[index] &&= rows[index].cells.slice(at + 1).every((cell) => holdsNothing(cell));
  const first = isBody.indexOf(true);
  const [age, next] = [first, isBody.indexOf(true, first + 1)].map(
    (index) => ageIn(rows[index]?.cells[at] ?? '')?.from ?? NaN,
  );
  if (first >= 0 && numbersColumns(rows[first]) && (next <= age || next > age + 5)) isBody[first] = false;
  return isBody;
}

export function* shapeOf(written: Row[], axis: Axis, isSpaced: boolean): Steps<Shape> {
  const isDown = axis.runs === 'down';
  const rows = isDown ? yield* withAgesFilled(written, axis.at) : written;
  const ageLine = isDown ? [] : rows[axis.at].cells;
  const unpacked = unpacker(ageLine);
  const aged = ageLine.map((cell) => ageIn(unpacked(cell)));
  const isPlain = (index: number): boolean =>
    !!aged[index] &&
    (isSpan(aged[index]) || !aged[index].rest || aged.filter((other) => other?.rest === aged[index]?.rest).length > 2);
  const ageColumns = [...ageLine.keys()].filter((index) => (axis.areStages ? index > 0 : isPlain(index)));
  const isAgeLine = ({ cells }: Row): boolean =>
    !isDown && ageColumns.length > 0 && ageColumns.every((index) => cells[index] === ageLine[index]);
  const isBodyAcross = (row: Row, index: number): boolean => {
    const cells = ageColumns.map((column) => row.cells[column] ?? '');
    if (index <= axis.at || isAgeLine(row) || !cells.some(holdsNumber)) return false;
    // A line of years under the ages repeats itself: 2010, 2020, 2010, 2020. Counts such as 1,950 and 2,010 do not.
    const areYears =
      cells.length > 3 && isRowOfYears(cells) && 2 * new Set(cells).size <= cells.length && !isSex(row.cells[0]);
    return index > axis.at + 3 || !(numbersColumns(row) || areYears);
  };

  const isBody = yield* isDown ? bodyDown(rows, axis) : mapInSteps(rows, isBodyAcross);
  const body = rows.filter((_, index) => isBody[index]);
  const isNumeric = numericColumns(body);
  for (const index of ageColumns) isNumeric[index] = true;
  // A column of faults, or of blanks, is still one of numbers if its heading says so.
  rows[axis.headingAt ?? -1]?.cells.forEach((cell, index) => {
    const { quantity = 'other' } = meaningOf(cell);
    isNumeric[index] ||=
      quantity !== 'other' &&
      !roleOf(cell) &&
      !body.slice(0, 20).some(({ cells }) => /\p{L}{3}/u.test(cells[index] ?? ''));
  });
  const first = isDown ? axis.at : ageColumns[0];
  // Numbers to the left of the ages are years and codes, unless there are no others.
  const anywhere = isNumeric.flatMap((is, index) => (is && !(isDown && index === axis.at) ? index : []));
  const numeric = anywhere.filter(
    (index) => index >= first || isTotal(ageLine[index] ?? '') || anywhere.every((other) => other < first),
  );

  const countIn = ({ cells }: Row): number => numeric.filter((index) => holdsNumber(cells[index])).length;
  const values = (row: Row): string[] => numeric.map((index) => row.cells[index] ?? '');
  const hasNumbers = (row: Row): boolean => {
    if (!isDown || numbersColumns(row) || !values(row).some(holdsNumber)) return false;
    const label = row.cells[first] ?? '';
    if (isSpaced && row.cells.length !== width) return false;
    const couldHead =
      !isTotal(label) &&
      !says(label, 'unknown') &&
      (!label || !!roleOf(label) || values(row).filter(Boolean).length > 1);
    return !couldHead || !isRowOfYears(values(row));
  };
  const width = isSpaced ? median(sampleOf(body).map(({ cells }) => cells.length)) : 0;
  const opening = rows[isBody.indexOf(true) - 1];
  const openingLabel = (opening && hasNumbers(opening) && opening.cells[first]) || '';
  return {
    rows,
    isBody,
    isNumeric: Array.from(isNumeric, Boolean),
    numeric,
    first: isDown ? first : first - 1,
    width,
    hasHeadedBlocks: !!openingLabel && !says(openingLabel, 'unknown', 'other', 'age') && !isSpan(ageIn(openingLabel)),
    hasNumbers,
    isAgeLine,
    isClosingRow(row) {
      const label = row.cells[first] ?? '';
      if (!hasNumbers(row) || /^#/.test(row.cells[0]) || says(row.cells[0], 'note')) return false;
      return (
        /\d/.test(label) ||
        isTotal(label) ||
        (countIn(row) >= Math.min(countIn(body[body.length - 1]), numeric.length) &&
          row.cells.length <= isNumeric.length)
      );
    },
  };
}
