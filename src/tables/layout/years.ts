// Finds which column or row of a sheet has the years.
import { parseNumber } from '../../input/number.js';
import { findLastIndex } from '../../runtime/arrays.js';
import { type Clue, type Offer, weigh } from '../evidence.js';
import { areEven, cluesIn, headsTimes, isOtherTime, isTime, rise } from '../labels/times.js';
import { isYear } from '../labels/years.js';
import type { Names } from '../roles/authors-names.js';
import type { Sheet } from '../sheets/sheet.js';
import { holdsNumber } from './cells.js';
import { type ByYear, ROWS_SEARCHED, across, down, numbered, stacked } from './year-table.js';

/** A column or a row that may hold the years. */
interface YearsOffer extends Offer<string> {
  table(): ByYear;
}

function offersIn(sheet: Sheet, names: Names, isSure: boolean): YearsOffer[] {
  const top = sheet.rows.slice(0, ROWS_SEARCHED).map(({ cells }) => cells);
  const columnFrom = (first: number, at: number): string[] => top.slice(first).map((cells) => cells[at] ?? '');
  const inColumn = (first: number, at: number, ...clues: Clue[]): YearsOffer[] =>
    [...clues, ...cluesIn(columnFrom(first, at))].map((clue) => ({
      reading: String(at),
      clue,
      table: () => down(sheet, first, at),
    }));
  const inRow = ([first, row = first]: number[], isDated: (cell: string) => boolean, ...clues: Clue[]): YearsOffer[] =>
    [...clues, ...cluesIn(top[row])].map((clue) => ({
      reading: `row ${row}`,
      clue,
      table: () => across(sheet, row, isDated, first),
    }));

  const headed = (heads: (heading: string, at: number) => boolean, ...clues: Clue[]): YearsOffer[] => {
    for (const [row, cells] of top.entries()) {
      const at = cells.findIndex((heading, i) => heads(heading, i) && isTime(top[row + 1]?.[i]));
      if (at >= 0 && cells.filter(Boolean).length > 1)
        return inColumn(cells.some(holdsNumber) ? row : row + 1, at, ...clues);
      if (heads(cells[0], 0) && rise(cells.slice(1))) return inRow([row], holdsNumber, ...clues);
    }
    return [];
  };
  const isFree = (heading: string, at: number): boolean => headsTimes(heading) && !names.of([heading], at);
  const ofYears = headed((heading, at) => isFree(heading, at) && !isOtherTime(heading), 'heading', 'need');
  const byHeadings = [
    ...headed((heading, at) => names.of([heading], at)?.role === 'year', 'author'),
    ...(ofYears.length ? ofYears : headed(isFree, 'heading')),
  ];
  if (byHeadings.length) return byHeadings;

  const byLooks = (row: number): YearsOffer[] => {
    const cells = top[row];
    const columns = [...cells.keys()].filter(
      (at) => top[row + 2] && [0, 1, 2].every((n) => isYear(top[row + n][at] ?? '')),
    );
    const isDated = (line: string[] = []): boolean =>
      line.filter(isYear).length > 2 && !line.some((cell) => holdsNumber(cell) && !isYear(cell));
    const rows = isDated(cells) ? [row, row + 1].filter((one) => isDated(top[one])) : [];
    // The years may start too early to be known by their looks.
    const startOf = (at: number): number =>
      findLastIndex(top.slice(0, row), (above) => above.length < 2 || !isTime(above[at])) + 1;
    const offers = [
      ...rows.flatMap((one) => inRow([row, one], isYear, 'need')),
      ...columns.slice(0, 20).flatMap((at) => inColumn(startOf(at), at, 'need')),
    ];
    return offers.length ? [...offers, { ...offers[0], clue: 'habit' }] : [];
  };
  const looksLikeYears = byLooks(
    Math.max(
      top.findIndex((_, row) => byLooks(row).length),
      0,
    ),
  );

  // Of two columns, the first may be times if it rises. Under a heading that we lack, it must also start at 0 or 1, or keep step.
  const first = isSure ? top.findIndex((cells) => cells.length === 2 && holdsNumber(cells[0])) : -1;
  const times = first < 0 ? [] : columnFrom(0, 0).filter((cell) => holdsNumber(cell));
  const isPair =
    rise(times) && (!down(sheet, first, 0).written.above.length || parseNumber(times[0]) <= 1 || areEven(times));
  const isCounter =
    first >= 0 &&
    !cluesIn(times).includes('shape') &&
    columnFrom(first, 1).every((cell, n, [start]) => Number(start) <= 1 && Number(cell) === Number(start) + n);
  return [
    ...looksLikeYears,
    ...(isPair ? inColumn(first, 0, 'need') : isCounter && times.length > 2 ? inColumn(first, 1, 'need') : []),
  ];
}

/** @param isSure There is nothing else for the table to be, so its times need not be headed or be of the calendar. */
export function byYearOf(sheet: Sheet, names: Names, isSure: boolean): ByYear | undefined {
  if (!sheet.rows.length) return undefined;
  const verdict = weigh(offersIn(sheet, names, isSure));
  const table = verdict?.grounds[0].table();
  if (!verdict || !table || table.headings.length < 2 || !table.rows.length)
    return isSure ? numbered(sheet) : undefined;
  const isRival = /^\d+$/.test(verdict.reading + verdict.runnerUp);
  return {
    ...stacked(table, names),
    evidence: verdict.grounds,
    runnerUp: isRival ? Number(verdict.runnerUp) : undefined,
  };
}
