// The numbers of several runs in one table, for the CSV, the data table and the read-off.
import type { Words } from '../../i18n/words.js';
import { sum, tabulate } from '../../numerics/vectors.js';
import { lazy } from '../../runtime/memo.js';
import type { Plot } from '../plot.js';
import type { Cell, Column, DataTable } from '../types.js';
import { canOverlay, heightAt, keyOf, mainPoints, valueAt } from './main-lines.js';

export interface Named {
  name: string;
  plot: Plot;
}

export interface Joined {
  table: DataTable;
  readOff?: DataTable;
  /** For a row of the table: the row that each run has in it, if any. */
  rowsAt(row: number): (number | undefined)[];
}

/** Nothing is worked out until a reader looks, so a drag does not pay for it. */
function deferred(make: () => DataTable): DataTable {
  const table = lazy(make);
  return {
    get columns() {
      return table().columns;
    },
    get length() {
      return table().length;
    },
    row: (index) => table().row(index),
  };
}

const rowsOf = (table: DataTable): Cell[][] => tabulate(table.length, (row) => table.row(row));

/** Every first cell that any table has, in order, with the row that has it in each. */
function matched(all: Cell[][][]): { first: Cell; rows: (number | undefined)[] }[] {
  const found = new Map<Cell, { first: Cell; rows: (number | undefined)[] }>();
  all.forEach((rows, run) =>
    rows.forEach(([first], row) => {
      const key = typeof first === 'number' ? keyOf(first) : first;
      const entry = found.get(key) ?? { first, rows: all.map(() => undefined) };
      found.set(key, entry);
      entry.rows[run] = row;
    }),
  );
  return [...found.values()].sort(({ first: a }, { first: b }) =>
    typeof a === 'number' && typeof b === 'number' ? a - b : 0,
  );
}

/** One column of one run. */
interface Source extends Column {
  run: number;
  isMain?: boolean;
  cells: Cell[];
}

function sourcesOf({ name, plot }: Named, run: number, rows: Cell[][], hasMain: boolean, { t }: Words): Source[] {
  const own = plot.table.columns
    .slice(1)
    .map((column, i): Source => ({ ...column, run, cells: rows.map((row) => row[i + 1]) }));
  const named = (source: Source): Source => ({ ...source, label: t('withUnit', { name: source.label, unit: name }) });
  if (!hasMain) return own.map(named);
  const values = mainPoints(plot).map(([, height]) => (Number.isNaN(height) ? null : valueAt(plot, height)));
  const isLine = ({ cells }: Source): boolean =>
    cells.every(
      (cell, row) =>
        Math.abs(Number(cell) - Number(values[row])) <= 1e-9 * Math.abs(Number(cell)) || cell === values[row],
    );
  const twin = own.find(isLine);
  const main = {
    label: plot.main?.label ?? plot.y.label,
    unit: plot.y.unit,
    run,
    isMain: true,
    cells: twin?.cells ?? values,
  };
  return [main, ...own.filter((source) => source !== twin).map((source) => ({ ...source, isAside: true }))].map(named);
}

/**
 * For runs whose rows are places along one axis: a row for each place, with the columns of every run. A run's cells are
 * blank where it was not worked out. The read-off has a line for each run.
 */
export function sideBySide(runs: Named[], words: Words): Joined & { placeOf(row: number): number } {
  const hasMain = canOverlay(runs.map(({ plot }) => plot));
  const all = lazy(() => runs.map(({ plot }) => rowsOf(plot.table)));
  const places = lazy(() => matched(all()));
  const sources = lazy(() =>
    runs
      .flatMap((run, i) => sourcesOf(run, i, all()[i], hasMain, words))
      .sort((a, b) => Number(!a.isMain) - Number(!b.isMain)),
  );
  const [heading] = runs[0].plot.table.columns;
  const rowsAt = (row: number): (number | undefined)[] => places()[row].rows;
  const table = deferred(() => ({
    columns: [heading, ...sources()],
    length: places().length,
    row: (row) => [places()[row].first, ...sources().map(({ run, cells }) => cells[rowsAt(row)[run] ?? -1] ?? null)],
  }));

  function placeOf(row: number): number {
    const run = rowsAt(row).findIndex((one) => one !== undefined);
    return mainPoints(runs[run].plot)[rowsAt(row)[run] ?? 0][0];
  }

  /** A gap in a column would show where an answer is, so a column that has one goes whole. */
  const isWithheld = ({ cells, unit }: Source): boolean => cells.some((cell) => words.withheld?.hides(cell, unit));

  function textOf(source: Source, row: number): string | undefined {
    const { run, cells, unit, isMain } = source;
    const { plot } = runs[run];
    const cell = cells[rowsAt(row)[run] ?? -1];
    if (words.withheld && isWithheld(source)) return '?';
    if (typeof cell === 'string') return cell;
    if (typeof cell === 'number') return isMain ? words.amount(cell, unit) : words.number(cell, unit);
    const between = isMain ? heightAt(mainPoints(plot), placeOf(row), plot.main?.isStepped) : NaN;
    return Number.isNaN(between) ? undefined : `≈ ${words.amount(valueAt(plot, between), unit)}`;
  }

  const readOff = deferred(() => {
    const read = runs.map((_, i) => sources().filter(({ run, isAside }) => run === i && !isAside));
    const labelsIn = ({ plot }: Named): string[] =>
      plot.table.columns.slice(1).flatMap(({ label, isAside }) => (isAside ? [] : label));
    // Only the columns that every run has can stand under one heading.
    const labels = hasMain
      ? []
      : labelsIn(runs[0]).filter((label) => runs.every((run) => labelsIn(run).includes(label)));
    const shown = read.map((some, i) =>
      labels.length ? labels.map((label) => some[labelsIn(runs[i]).indexOf(label)]) : some.slice(0, 1),
    );
    const lineOf = (some: Source[], row: number): Cell => {
      const texts = some.map((source) => textOf(source, row));
      return texts.some(Boolean) ? texts.map((text) => text ?? '–').join(' · ') : null;
    };
    return {
      columns: [heading, { label: '' }, ...runs.map(({ name }) => ({ label: name }))],
      length: places().length,
      row: (row) => [places()[row].first, labels.join(' · ') || null, ...shown.map((some) => lineOf(some, row))],
    };
  });
  return { table, readOff, rowsAt, placeOf };
}

/** For runs whose rows are things, such as cells or eigenvalues: those of each in turn, after its name. */
export function oneAfterAnother(runs: Named[], heading: string): Joined {
  const tables = runs.map(({ plot }) => plot.table);
  const starts = tables.map((_, run) => sum(tables.slice(0, run).map(({ length }) => length)));
  const rowsAt = (row: number): (number | undefined)[] =>
    tables.map(({ length }, run) => (row >= starts[run] && row < starts[run] + length ? row - starts[run] : undefined));
  const idOf = ({ label, unit }: Column): string => `${label} ${unit}`;
  const columns = [
    ...new Map(tables.flatMap((table) => table.columns).map((column) => [idOf(column), column])).values(),
  ];
  function row(index: number): Cell[] {
    const run = rowsAt(index).findIndex((one) => one !== undefined);
    const [cells, own] = [tables[run].row(index - starts[run]), tables[run].columns.map(idOf)];
    return [runs[run].name, ...columns.map((column) => cells[own.indexOf(idOf(column))] ?? null)];
  }
  return {
    table: { columns: [{ label: heading }, ...columns], length: sum(tables.map(({ length }) => length)), row },
    rowsAt,
  };
}
