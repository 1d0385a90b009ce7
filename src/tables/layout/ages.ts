import { type Row, median } from '../../input/grid/delimited.js';
import { isNumber } from '../../input/number.js';
import { findLast } from '../../runtime/arrays.js';
import type { Clue } from '../evidence.js';
import { type AgeGroup, ageIn, isSpan, unpacker } from '../labels/ages.js';
import { type Role, meaningOf } from '../labels/meaning.js';
import { isTotal, says, saysOnly } from '../labels/words.js';
import { isYear } from '../labels/years.js';
import { hasValueBeside, holdsNumber, numbersIn } from './cells.js';

/** Where a sheet's ages are: down a column, or across a row. A life cycle's named stages take the place of ages. */
export interface Axis {
  runs: 'down' | 'across';
  /** The index of that column or row. */
  at: number;
  areStages?: boolean;
  /** For a column: its heading, and the index of that heading's row. */
  heading?: string;
  headingAt?: number;
  /** What shows it, if that is more than its labels. */
  clue?: Clue;
  /** How sure it is. */
  score: number;
}

/** What a column's heading is known to be, by its words or on the author's word. */
export type Naming = (heading: string, column: number) => { role?: Role; isNamed: boolean };

const ROWS_SEARCHED = 1000;
const TITLES_SEARCHED = 100;
const COLUMNS_SEARCHED = 100;
const OLDEST_HUMAN = 130;

const share = <T>(items: readonly T[], test: (item: T) => boolean): number =>
  items.filter(test).length / (items.length || 1);

/** How well labels tile the ages, from 0 for not at all to 4 for groups such as 0-4, 5-9. */
function tiling(labels: string[]): number {
  const filled = labels.filter((label) => /\p{N}/u.test(label));
  const groups = filled.map(ageIn).filter((group) => group !== undefined);
  const starts = new Set(groups.map(({ from }) => from));
  if (starts.size < 2 || groups.length < 0.5 * filled.length) return 0;
  const meets = ({ to, open }: AgeGroup): boolean => !!open || starts.has(to ?? NaN) || starts.has((to ?? NaN) + 1);
  const spans = groups.filter(isSpan);
  if (spans.length > 1 && share(spans, meets) >= 0.5) return 4;
  if (
    spans.length &&
    groups.length > 2 &&
    spans.every(meets) &&
    groups.every(({ from }) => from <= OLDEST_HUMAN) &&
    !filled.some(isNumber)
  )
    return 3;

  const ages = groups.map(({ from }) => from);
  const steps = ages.slice(1).flatMap((age, i) => Math.abs(age - ages[i]) || []);
  const [step, youngest] = [median(steps), Math.min(...starts)];
  const isEven = starts.size > 2 && [1, 2, 5, 10, 15].includes(step) && share(steps, (one) => one === step) >= 0.6;
  if (!isEven || Math.max(...starts) > OLDEST_HUMAN || youngest > 20) return 0;
  // 1, 2, 3 is as often a row's number.
  if (spans.length || (filled.some((label) => !isNumber(label)) && groups.every(({ rest }) => !rest))) return 3;
  return step === 1 && youngest === 1 ? 1 : step === 1 ? 2 : 2.5;
}

/** Whether a row's numbers are all years, as in a line of headings. */
export function isRowOfYears(cells: string[]): boolean {
  const numbers = numbersIn(cells);
  return numbers.length > 0 && numbers.every(isYear);
}

/** A cell near the top of a column, and what it would be if it were the heading. */
type Head = { heading: string; index: number } & Partial<ReturnType<Naming>>;

function downColumn(rows: Row[], at: number, naming: Naming): Axis {
  const hasValue = hasValueBeside(at);
  const headings = rows.slice(0, TITLES_SEARCHED).map(({ cells }, index): Head => {
    const heading = cells[at] ?? '';
    if (isNumber(heading) && !naming(heading, at).isNamed) return { heading, index };
    const couldHead = cells.filter(Boolean).length > 1 || saysOnly(heading, 'age', 'aged');
    const isLabel =
      (isTotal(heading) && (heading.length > 1 || hasValue(rows[index]))) ||
      says(heading, 'unknown', 'over') ||
      (!!ageIn(heading) && hasValue(rows[index]) && !isRowOfYears(cells));
    return { heading, index, ...(couldHead && !isLabel && heading.length < 80 ? naming(heading, at) : {}) };
  });
  const firstAge = rows.findIndex((row, i) => !headings[i]?.role && ageIn(row.cells[at] ?? '') && hasValue(row));
  const above = headings.slice(0, firstAge < 0 ? undefined : firstAge);
  // Cut at its spaces, a title may have "age" in it anywhere, but has more cells than the table.
  const isTitle = ({ cells }: Row): boolean =>
    firstAge >= 0 && cells.filter(Boolean).length > rows[firstAge].cells.length + 3;
  const head = findLast(above, ({ role, index }) => (role === 'age' || role === 'stage') && !isTitle(rows[index]));
  const labels = rows
    .slice((head?.index ?? Math.max(firstAge, 0) - 1) + 1)
    .flatMap((row) => (row.cells[at] && hasValue(row) ? row.cells[at] : []));
  const tiles = tiling(labels);
  const axis = {
    runs: 'down',
    at,
    heading: head?.heading,
    headingAt: head?.index,
    clue: head && (head.isNamed ? 'author' : 'heading'),
  } as const;
  if (!head) {
    const own = findLast(above, ({ heading }) => heading);
    // "Age-specific fertility" may stand over the ages, and so may "Year" in a cohort's life table.
    const couldBeAges = (one: Head): boolean =>
      says(one.heading, 'age') || (one.role === 'year' && labels[0] === '0' && namesRates(rows[one.index].cells));
    const isOther =
      firstAge >= 0 &&
      own &&
      (own.role || meaningOf(own.heading).quantity) &&
      !couldBeAges(own) &&
      labels.every(isNumber);
    return { ...axis, heading: own?.heading, score: isOther ? 0 : tiles };
  }
  const hasAges = share(labels, (label) => !!ageIn(label)) >= 0.3;
  const areStages =
    head.role === 'stage' ? !labels.some((label) => ageIn(label)?.from === 0 && !ageIn(label)?.rest) : !hasAges;
  if (areStages && namesRates(rows[head.index].cells)) return { ...axis, areStages, score: 5 };
  if (head.role === 'stage' || !hasAges) return { ...axis, score: tiles };
  // Of AgeStart and Age, the one with whole groups is best, and then the one called just that.
  return {
    ...axis,
    score: (head.isNamed ? 100 : tiles ? 10 : 3.5) + tiles + Number(saysOnly(head.heading, 'age')) / 4,
  };
}

/** Whether labels name both how a life cycle's classes survive and how they breed. */
export function namesRates(labels: string[]): boolean {
  const quantities = labels
    .slice(0, 30)
    .map((label) => (label.length > 60 || isNumber(label) ? '' : meaningOf(label).quantity));
  const has = (pattern: RegExp): boolean => quantities.some((quantity) => pattern.test(quantity ?? ''));
  const survives =
    has(/^(mortality|qx|lx|Lx|survival)$/) || labels.slice(0, 30).some((label) => says(label, 'staying'));
  return survives && has(/^(fertility|offspring|mx)$/);
}

function acrossRow({ cells }: Row, at: number, naming: Naming, isUnderData: boolean): Axis {
  const labels = cells.map(unpacker(cells)).filter((cell) => !isYear(cell) || ageIn(cell));
  const tiles = tiling(labels);
  const isHeaded = naming(cells[0], 0).role === 'age' && cells.slice(1).filter(ageIn).length > 1;
  // Under other rows of numbers, a row that counts up is more likely data.
  if (isUnderData && tiles < 3) return { runs: 'across', at, score: 0 };
  return {
    runs: 'across',
    at,
    score: tiles ? tiles + 0.1 : Number(isHeaded && cells.slice(1).every((cell) => !cell || ageIn(cell))),
  };
}

/** Stages with no heading, which only the rates beside or under them give away. */
function unheadedStages(rows: Row[]): Axis | undefined {
  const top = rows.slice(0, 20);
  const isName = (cell = ''): boolean => /\p{L}/u.test(cell) && !holdsNumber(cell);
  const headingAt = top.findIndex(({ cells }) => namesRates(cells.slice(1)));
  if (headingAt >= 0 && isName(rows[headingAt + 1]?.cells[0]))
    return { runs: 'down', at: 0, headingAt, areStages: true, score: 1 };
  const at = top.findIndex(({ cells }) => cells.some((cell) => holdsNumber(cell))) - 1;
  const isAcross =
    at >= 0 && rows[at].cells.slice(1).every(isName) && namesRates(top.slice(at + 1).map(({ cells }) => cells[0]));
  return isAcross ? { runs: 'across', at, areStages: true, score: 1 } : undefined;
}

/** Every column and row that could hold the ages, the likeliest first. Labels that tile the ages need no heading. */
export function axesOf(allRows: Row[], naming: Naming): Axis[] {
  // In a long table the first rows may all be for one age, so some from further down join them.
  const stride = Math.ceil(allRows.length / 200);
  const rows = allRows.filter((_, at) => at < ROWS_SEARCHED || at % stride === 0);
  const top = rows.slice(0, TITLES_SEARCHED);
  const width = Math.min(Math.max(0, ...top.map(({ cells }) => cells.length)), COLUMNS_SEARCHED);
  const firstData = top.findIndex(({ cells }) => cells.filter((cell) => holdsNumber(cell) && !isYear(cell)).length > 1);
  // Most columns are seen to be no ages by their first rows.
  const isPromising = (cell: string, at: number): boolean =>
    /^\d+[.,]\d/.test(cell) ? false : Number.isInteger(ageIn(cell)?.from) || !!naming(cell, at).role;
  const promising = [...Array(width).keys()].filter((at) =>
    rows.slice(0, 300).some(({ cells }) => cells[at] && isPromising(cells[at], at)),
  );
  const axes = [
    ...promising.map((at) => downColumn(rows, at, naming)),
    ...top
      .slice(0, -1)
      .flatMap((row, at) =>
        firstData < 0 || at < firstData + 10 ? acrossRow(row, at, naming, firstData >= 0 && at > firstData) : [],
      ),
  ];
  const found = axes.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score);
  return found.length ? found : [unheadedStages(rows) ?? []].flat();
}
