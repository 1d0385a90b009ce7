import type { Row } from '../../input/grid/delimited.js';
import { checkColumns } from '../../input/grid/lines.js';
import { type Steps, mapInSteps } from '../../runtime/steps.js';
import { ageIn, isAge } from '../labels/ages.js';
import { isSex, sexIn } from '../labels/sexes.js';
import { says, saysOnly } from '../labels/words.js';
import { isYear } from '../labels/years.js';
import type { Sheet } from '../sheets/sheet.js';
import { withAgesFromBlocks } from './age-blocks.js';
import { type Axis, type Naming, axesOf } from './ages.js';
import { Blocks, type Captions } from './blocks.js';
import { divide, textOf } from './gaps.js';
import { type Field, fieldsUnder } from './headings.js';
import { type Shape, shapeOf } from './shape.js';
import { stackedIn } from './stacked-tables.js';

export interface DataRow extends Row {
  captions: Captions;
}

/**
 * Rows of numbers under one set of headings. This is the second stage's result: each number has the labels of its row,
 * of its column's lines of headings, of its block's captions, and of the titles.
 */
export interface Panel {
  sheet: Sheet;
  axis: Axis;
  titles: string[];
  /** The lines under the sheet's last numbers. */
  notes: string[];
  fields: Field[];
  rows: DataRow[];
  /** How many cells a row should have. */
  width: number;
  /** Where the ages run across: the line of headings that has them. */
  ageLine: number;
}

/** Builds the panels of one table as its rows come. */
class Assembly {
  readonly panels: Panel[] = [];
  /** The ages of the present block. One that comes again starts another. */
  readonly #seen = new Set<string>();
  readonly #captionColumns: Set<number>;
  readonly #captionsHaveSexes: boolean;
  #blocks: Blocks;

  constructor(
    readonly sheet: Sheet,
    readonly axis: Axis,
    readonly shape: Shape,
    readonly captionRows: Row[],
  ) {
    this.#captionColumns = new Set(captionRows.map(({ cells }) => cells.findIndex(Boolean)));
    this.#captionsHaveSexes = captionRows.some((row) => sexIn(textOf(row)));
    this.#blocks = new Blocks(this.#captionsHaveSexes);
  }

  add(row: Row): void {
    this.panels[this.panels.length - 1].rows.push({ line: row.line, cells: row.cells, captions: this.#blocks.current });
    if (this.axis.runs === 'down') this.#seen.add(row.cells[this.axis.at]);
  }

  /** Takes in the rows before `next`, or the last ones of all. */
  cross(rows: Row[], next?: Row): void {
    const { sheet, axis, shape, panels } = this;
    const isFirst = !panels.length;
    const gap = next
      ? divide(rows, shape, isFirst, this.#captionColumns)
      : { before: [], titles: [], headings: [], after: rows };
    this.#addAsides(gap.before, false);
    if (isFirst || gap.headings.length) {
      const titles = gap.titles.length || isFirst ? gap.titles.map(textOf) : panels[panels.length - 1].titles;
      const fields = fieldsUnder(
        gap.headings,
        shape.isNumeric,
        [...shape.isNumeric.keys()].filter(
          (index) => shape.isNumeric[index] && index >= shape.first + Number(axis.runs === 'down'),
        ),
      );
      const width = Math.max(0, ...gap.headings.map(({ cells }) => cells.length)) || shape.width || fields.length;
      const ageLine = gap.headings.findIndex(shape.isAgeLine);
      panels.push({ sheet, axis, titles, notes: [], fields, width, rows: [], ageLine });
      this.#seen.clear();
      if (gap.titles.length) this.#blocks = new Blocks(this.#captionsHaveSexes);
    }
    // The first block's caption may stand above the headings.
    const lastTitle = gap.titles.at(-1);
    const lacksCaption = isFirst && this.captionRows.length && gap.after.every(shape.hasNumbers);
    const restarts = !!next && (axis.runs === 'across' || !this.#seen.size || this.#seen.has(next.cells[axis.at]));
    this.#addAsides(lacksCaption && lastTitle ? [lastTitle, ...gap.after] : gap.after, restarts);
  }

  /** Rows that are not for an age. Where the ages start again after them, they may caption the new block. */
  #addAsides(rows: Row[], restarts: boolean): void {
    const { shape, axis } = this;
    const labelOf = (row: Row): string => (shape.hasNumbers(row) ? (row.cells[axis.at] ?? '') : textOf(row));
    const isCaption = (row: Row): boolean => {
      const label = labelOf(row);
      if (!shape.hasNumbers(row)) return (restarts || isSex(label)) && !says(label, 'note') && label.length < 120;
      return (
        restarts &&
        (isSex(label) ||
          isYear(label) ||
          (shape.hasHeadedBlocks &&
            row === rows.at(-1) &&
            !saysOnly(label, 'total', 'age', 'aged', 'population') &&
            !says(label, 'unknown')))
      );
    };
    let waiting: Row[] = [];
    const start = (): void => {
      if (waiting.length)
        this.#blocks.start(
          waiting.map((row) => ({
            text: labelOf(row),
            column: shape.hasNumbers(row) ? axis.at : row.cells.findIndex(Boolean),
          })),
        );
      waiting = [];
    };
    const lastAge = this.panels.at(-1)?.rows.at(-1)?.cells[axis.at] ?? '';
    for (const row of rows) {
      const isOwnTotal = isCaption(row);
      if (isOwnTotal) waiting.push(row);
      if (!shape.hasNumbers(row)) continue;
      start();
      const relabelled = (label: string): Row => ({
        ...row,
        cells: row.cells.map((cell, i) => (i === axis.at ? label : cell)),
      });
      if (isOwnTotal) this.add(relabelled('Total'));
      else if (isSex(labelOf(row)) && ageIn(lastAge)) this.#addWithin(relabelled(lastAge), labelOf(row));
      else this.add(row);
    }
    start();
    if (restarts && rows.some(isCaption)) this.#seen.clear();
  }

  /** A row for one sex, under the row for its age. */
  #addWithin(row: Row, sex: string): void {
    this.panels[this.panels.length - 1].rows.push({
      ...row,
      captions: new Map([...this.#blocks.current, ['sex', sex]]),
    });
  }
}

function* panelsAlong(sheet: Sheet, rows: Row[], axis: Axis): Steps<Panel[]> {
  const shape = yield* shapeOf(rows, axis, sheet.separator === ' ');
  const [first, last] = [shape.isBody.indexOf(true), shape.isBody.lastIndexOf(true)];
  if (first < 0) return [];
  const captionRows = rows.filter(
    (row, i) =>
      i > first &&
      i < last &&
      !shape.isBody[i] &&
      (row.cells.filter(Boolean).length === 1 ||
        isSex(row.cells[axis.at] ?? '') ||
        (!!shape.width && isSex(textOf(row)))),
  );
  const assembly = new Assembly(sheet, axis, shape, captionRows);
  let gap: Row[] = [];
  yield* mapInSteps(shape.rows, (row, i) => {
    if (!shape.isBody[i]) return void gap.push(row);
    if (gap.length || i === first) assembly.cross(gap, row);
    if (gap.length) gap = [];
    assembly.add(row);
  });
  assembly.cross(gap.filter(shape.isClosingRow));
  const notes = gap
    .slice(0, 20)
    .filter((row) => !shape.isClosingRow(row))
    .map(textOf);
  return assembly.panels.map((panel) => ({ ...panel, notes }));
}

/** The columns of ages that each start a table of their own, side by side. */
function sideBySide([best, ...others]: Axis[], rows: Row[]): Axis[] {
  const youngest = ({ at }: Axis): number | undefined =>
    ageIn(rows.find(({ cells }) => isAge(cells[at] ?? ''))?.cells[at] ?? '')?.from;
  const isAgain = (axis: Axis): boolean => {
    const { runs, heading, score } = axis;
    const isAlike = heading?.split(' ').at(-1) === best.heading?.split(' ').at(-1) || Math.max(score, best.score) === 4;
    return (
      runs === 'down' &&
      score >= 3.5 &&
      (isAlike ||
        (axis.headingAt !== undefined && axis.headingAt === best.headingAt && youngest(axis) !== youngest(best)))
    );
  };
  const all = [best, ...(best.runs === 'down' ? others.filter(isAgain) : [])].sort((a, b) => a.at - b.at);
  return all.some((axis, i) => axis.at - all[i - 1]?.at === 1) ? [best] : all;
}

function* panelsAmong(sheet: Sheet, rows: Row[], naming: Naming): Steps<Panel[]> {
  const axes = axesOf(rows, naming);
  yield;
  if (!axes.length) return [];
  const tables = sideBySide(axes, rows);
  const panels: Panel[][] = [];
  for (const [n, axis] of tables.entries()) {
    yield;
    const isOwn = (index: number): boolean =>
      index < tables[0].at || (index >= axis.at && index < (tables[n + 1]?.at ?? Infinity));
    const isTitle = ({ cells }: Row): boolean =>
      cells.filter(Boolean).length === 1 && !ageIn(cells.find(Boolean) ?? '');
    const own = (row: Row): Row =>
      isTitle(row) ? row : { ...row, cells: row.cells.map((cell, i) => (isOwn(i) ? cell : '')) };
    panels.push(yield* panelsAlong(sheet, tables.length > 1 ? yield* mapInSteps(rows, own) : rows, axis));
  }
  return panels.flat();
}

/** The second stage of reading: the tables by age in a sheet. */
export function* panelsOf(written: Sheet, naming: Naming): Steps<Panel[]> {
  const sheet = { ...written, rows: withAgesFromBlocks(written.rows) };
  const width = sheet.rows.slice(0, 200).reduce((most, { cells }) => Math.max(most, cells.length), 0);
  checkColumns(width);
  const panels: Panel[][] = [];
  for (const rows of yield* stackedIn(sheet.rows, naming)) panels.push(yield* panelsAmong(sheet, rows, naming));
  return panels.flat();
}
