import { isTotal, looksLikeDate, parseAge } from './ages.js';
import { InputError } from './errors.js';
import type { Grid, Row } from './grid.js';
import { type Meaning, baseIn, meaningOf, sexIn } from './headings.js';
import { isMissing, isNumber } from './number.js';
import { folded } from './text.js';

export type Pairs = readonly (readonly [string, string])[];

export interface Column extends Partial<Meaning> {
  index: number;
  heading: string;
  /** Whether the author said, in `columns`, what it holds. */
  named: boolean;
}

/** A table by age: its columns understood, and its titles, notes and totals set aside. */
export interface Table {
  columns: Column[];
  rows: Row[];
  /** How many people one unit of population stands for. */
  unit: number;
}

export const holdsValues = ({ quantity }: Column): boolean =>
  !!quantity && !['age', 'year', 'sex', 'place'].includes(quantity);

/** `names` pairs our name for a column with the table's own, in either order. */
function columnsOf(cells: string[], names: Pairs): Column[] {
  const headings = cells.map(folded);
  const pairs = names.map(([a, b]) => (headings.includes(folded(b)) && meaningOf(a) ? [a, b] : [b, a]));
  // In "Edad, H, M" the M is for women.
  const mIsFemale = headings.includes('h') && !headings.includes('f');
  return cells.map((heading, index) => {
    const isIt = (theirs: string): boolean =>
      cells.includes(theirs) ? theirs === heading : folded(theirs) === headings[index];
    const ours = pairs.find(([, theirs]) => isIt(theirs))?.[0];
    const meaning = meaningOf(ours ?? (mIsFemale && headings[index] === 'm' ? 'female' : heading));
    return { ...meaning, per: meaning?.per ?? baseIn(heading), index, heading, named: !!ours && !!meaning };
  });
}

/** The first row that names an age column and some other. */
export function headingRow({ rows }: Grid, names: Pairs): number {
  return rows.slice(0, 100).findIndex(({ cells }, index) => {
    const columns = cells.filter(Boolean).length > 1 ? columnsOf(cells.slice(0, 200), names) : [];
    const age = columns.find(({ quantity }) => quantity === 'age');
    // A title can name an age too, but has no ages under it.
    const below = rows.slice(index + 1, index + 5).map((row) => row.cells);
    const heads = (under: string[]): boolean =>
      [0, 1].some((shift) => !!age && /\d/.test(under[age.index + shift] ?? '')) &&
      Math.abs(under.length - cells.length) < 4;
    const next = below.find((under) => under.some(Boolean)) ?? [];
    return (
      below.some(heads) &&
      !(next.length > 1 && next.some((cell) => meaningOf(cell)?.quantity === 'age' && !/\d/.test(cell)))
    );
  });
}

/** Applies what the lines above the headings say, and what official files mean without saying. */
function applyTitles(columns: Column[], titles: string[][]): void {
  const title = titles.flat().join(' ');
  const values = columns.filter(holdsValues);
  const above = titles.findLast((cells) => cells.some(Boolean)) ?? [];
  const spansSexes = new Set(above.map(sexIn).filter(Boolean)).size > 1;
  const counted = /\b(Deaths|Births|Exposure to risk) \((period|cohort)/.exec(title);
  if (counted) throw new InputError('countsNotRates', { text: counted[1] });
  const titled = meaningOf(title)?.quantity;
  for (const column of values.filter(({ named }) => !named)) {
    // The Human Mortality Database heads its death rates just "Female" and "Male".
    const isBare = column.quantity === 'population' && column.sex && !/pop/i.test(column.heading);
    if (isBare && (titled === 'mortality' || titled === 'qx')) column.quantity = titled;
    if (column.quantity?.startsWith('fertility')) continue;
    if (spansSexes) column.sex ??= sexIn(above.slice(0, column.index + 1).findLast(Boolean) ?? '');
    else if (/life tables? \(/i.test(title)) column.sex ??= sexIn(title);
  }
  if (new Set(values.map(({ quantity }) => quantity)).size === 1 && /per|pour|por|на|‰/i.test(title)) {
    for (const column of values) column.per ??= baseIn(title.replace(/\b(1[89]|20)\d\d\b/g, ''));
  }
}

/** The rows that hold data. A row that could be data but has a fault is kept, so that the fault is reported. */
function dataRows(rows: Row[], columns: Column[], spaced: boolean): Row[] {
  const age = columns.find(({ quantity }) => quantity === 'age')?.index ?? 0;
  const values = columns.filter(holdsValues);
  const last = rows.findLastIndex(
    ({ cells }) => parseAge(cells[age] ?? '') && cells.some((cell, i) => i !== age && isNumber(cell)),
  );
  return rows.filter(({ cells, line }, index) => {
    const text = cells[age] ?? '';
    const numbers = values.filter((column) => isNumber(cells[column.index] ?? '')).length;
    if (!parseAge(text)) {
      const isNote = index > last && !looksLikeDate(text) && !isMissing(text) && numbers < values.length;
      if (numbers === 0 || isNote || isTotal(text) || /^(#|(source|note)s?\b)/i.test(cells[0])) return false;
    } else if (
      index > last &&
      numbers === 0 &&
      cells.some((cell) => /\p{L}{4}/u.test(cell)) &&
      !cells.slice(1).every(isMissing)
    ) {
      return false;
    }
    const count = spaced ? cells.length : Math.max(cells.findLastIndex(Boolean) + 1, columns.length);
    if (count !== columns.length) throw new InputError('rowLength', { count, expected: columns.length }, { row: line });
    return true;
  });
}

export function readTable(grid: Grid, names: Pairs): Table {
  const at = headingRow(grid, names);
  const filled = grid.rows.filter(({ cells }) => cells.some(Boolean));
  if (at < 0)
    throw new InputError('noAgeColumn', {
      text: (filled.find(({ cells }) => cells.length > 1) ?? filled[0])?.cells.join(', ') ?? '',
    });
  let headings = grid.rows[at].cells;
  let body = grid.rows.slice(at + 1).filter(({ cells }) => cells.some(Boolean));
  // R prints row numbers with no heading above them.
  if (
    body.every(
      ({ cells }, i) =>
        cells.length === headings.length + 1 &&
        Number(cells[0]) === Number(body[0].cells[0]) + i &&
        Number(body[0].cells[0]) <= 1 &&
        isNumber(cells[1].slice(0, 1)),
    )
  ) {
    if (grid.separator !== ',') headings = ['', ...headings];
  }
  // A second line of headings gives units or sexes, and a heading that spans columns stands only over the first.
  const second = body[0].cells;
  if (
    !second.some((cell) => isNumber(cell)) &&
    second.some((cell) => baseIn(cell) ?? sexIn(cell)) &&
    grid.separator !== ' '
  ) {
    const spanning = (i: number): string => headings[i] || (second[i] && headings.slice(0, i).findLast(Boolean)) || '';
    headings = headings.map((_, i) => `${spanning(i)} ${second[i] ?? ''}`.trim());
    body = body.slice(1);
  }

  const columns = columnsOf(headings, names);
  const titles = grid.rows.slice(0, at).map(({ cells }) => cells);
  applyTitles(columns, titles);
  // The UN's files count people in thousands and births per 1,000 women, and their headings say neither.
  const isUN = headings.some((heading) => /^(AgeGrpStart|LocID)$/i.test(heading));
  if (isUN) for (const column of columns) if (/^ASFR$/i.test(column.heading)) column.per ??= 1000;
  const said = [
    ...titles.flat(),
    ...columns.filter(({ quantity }) => quantity === 'population').map(({ heading }) => heading),
  ];
  const inThousands = isUN || /thousands|milliers|\bmiles\b|milhares|тыс|千人|'000/.test(folded(said.join(' ')));
  return { columns, rows: dataRows(body, columns, grid.separator === ' '), unit: inThousands ? 1000 : 1 };
}
