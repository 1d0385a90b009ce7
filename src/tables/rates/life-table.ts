// One life table from a column of deaths and those beside it. Every element takes its deaths from here.
import { InputError } from '../../input/errors.js';
import { type ColumnName, type MadeTable, type Published, roundedColumn } from '../../models/life-table/columns.js';
import { fromColumns } from '../../models/life-table/from-columns.js';
import { deathRatesOf } from '../../models/life-table/making.js';
import { type LifeTable, aliveAt } from '../../models/life-table/table.js';
import type { Schedule } from '../../models/schedules/schedule.js';
import { lazy, memo, memoEach } from '../../runtime/memo.js';
import type { Quantity } from '../labels/meaning.js';
import { holdsNothing } from '../layout/cells.js';
import { MORTALITY } from '../quantities.js';
import { doubtHumanDeaths } from '../report/doubts.js';
import { HIGHEST_RATE, givenNumbers } from '../roles/shapes.js';
import { type Cell, type Series, cellsOf, outlineOf, startAtBirth, tilingOf, widthsOf } from '../series.js';
import type { TableData } from '../table-data.js';
import { survivesOtherwise } from './animals.js';
import {
  atMost,
  checkInYears,
  columnBeside,
  isFlawed,
  mortalityFromLived,
  reachedCells,
  survivalOf,
} from './mortality.js';

/** A table of people that stops before this age says nothing of the old. */
export const OLD_AGE = 60;

/** By how much two columns' shares of survivors may differ through rounding, and through their ways of averaging. */
const SLACK = 0.04;

type Beside = Partial<Record<ColumnName, Series>>;

/** A life table, the columns that it has used, and those that tell another story. */
type Read = Pick<MadeTable, 'table' | 'isTailGuessed'> & Record<'used' | 'wrong', Series[]>;

function basisOf(deaths: Series, cells: Cell[], ages: number[], data: TableData, isHuman: boolean): Published['basis'] {
  const { quantity } = deaths;
  if (quantity === 'Lx') return { mortality: mortalityFromLived(deaths, data) };
  if (quantity === 'mortality') {
    const rates = cells.map((cell) =>
      atMost(!isHuman || cell.from >= 100 ? 50 : cell.from < 80 ? 1.5 : HIGHEST_RATE, cell),
    );
    return { mortality: { ages, rates } };
  }
  if (quantity === 'lx' && cells.length < 2) throw new InputError('notTable', {}, { name: deaths.name });
  if (quantity === 'lx' && !cells[0].value()) throw new InputError('nobody', {}, cells[0].place);
  // Nobody survives the open group, which some tables leave unsaid.
  const isUnsaid = quantity !== 'lx' && cells.length > 1 && holdsNothing(cells[cells.length - 1].text);
  let share = 1;
  return { alive: [1, ...survivalOf(deaths, isUnsaid ? cells.slice(0, -1) : cells).map((part) => (share *= part))] };
}

/** Ages count from the table's first, which need not be birth. */
function build(deaths: Series, beside: Beside, data: TableData, isHuman: boolean): MadeTable {
  const cells = reachedCells(deaths);
  const [ages, last] = [cells.map(({ from }) => from - cells[0].from), cells[cells.length - 1]];
  const columns = Object.entries(beside).flatMap(([name, series]) => {
    const { ages: own, numbers } = outlineOf(series);
    const values = cells
      .map(({ from }) => own.indexOf(from))
      .map((row) => (Number.isFinite(numbers[row]) ? cellsOf(series)[row].value() : NaN));
    return Number.isFinite(values[0]) ? [[name, roundedColumn(values)]] : [];
  });
  const cohorts = data.series.filter(({ quantity, rows }) => quantity === 'lx' && rows === deaths.rows);
  const built = fromColumns({
    ages,
    last: { width: widthsOf(cells)[cells.length - 1], isOpen: !!last.open, isClosed: last.to !== undefined },
    isHuman,
    basis: basisOf(deaths, cells, ages, data, isHuman),
    columns: Object.fromEntries(columns),
    radices: cohorts.map((one) => givenNumbers(one)[0] / (one.per ?? 1)),
  });
  if (!built) throw new InputError('neverDie', {}, last.place);
  return built;
}

/** Whether another column of people's deaths gives other survivors. A column with faults of its own is no witness. */
function contradicts(other: Series, table: LifeTable, data: TableData): boolean {
  try {
    const theirs = build(other, {}, data, true).table;
    // Years lived give the survivors of childhood only roughly.
    const ages = theirs.ages.filter(
      (age) => age <= table.ages[table.ages.length - 1] && (other.quantity !== 'Lx' || age >= 10),
    );
    return ages.some((age) => Math.abs(aliveAt(table, age) - aliveAt(theirs, age)) > SLACK);
  } catch (fault) {
    if (fault instanceof InputError) return false;
    throw fault;
  }
}

function read(deaths: Series, data: TableData, isHuman: boolean, isAlone: boolean): Read {
  const lettered = (letter: string): Series | undefined =>
    data.series.find(
      ({ symbol, quantity, rows, sex, named }) =>
        symbol === letter && quantity === 'other' && !named && rows === deaths.rows && sex === deaths.sex,
    );
  const find = (quantity: Quantity): Series | undefined =>
    quantity === deaths.quantity ? deaths : columnBeside(data, deaths, quantity);
  const rivals = isAlone
    ? []
    : MORTALITY.flatMap((quantity) => find(quantity) ?? []).filter((one) => one !== deaths && !one.weak);
  const own = lazy(() => build(deaths, {}, data, isHuman).table);
  const wrong = rivals.filter((other) =>
    isHuman ? contradicts(other, own(), data) : survivesOtherwise(deaths, other),
  );
  const isLived = deaths.quantity === 'Lx';
  const found: Beside = {
    ...Object.fromEntries((['mortality', 'qx', 'lx', 'dx', 'ex'] as const).map((name) => [name, find(name)])),
    ...(isLived ? {} : { Lx: find('Lx'), Tx: lettered('T'), ax: lettered('a') }),
  };
  // Where another column has the deaths, survivors that agree with them only roughly do not sharpen them.
  if (deaths.quantity !== 'lx') delete found.lx;
  const beside: Beside = Object.fromEntries(
    Object.entries(found).filter(([, series]) => series && !isAlone && !wrong.includes(series)),
  );
  const { used, refused, ...built } = build(deaths, beside, data, isHuman);
  const [usedSeries, refusedSeries] = [used, refused].map((names) => names.flatMap((name) => beside[name] ?? []));
  return { ...built, used: usedSeries, wrong: [...wrong, ...refusedSeries] };
}

/** The fit takes long, and the columns beside a series are always the same. */
const parserOf = memoEach((deaths: Series, data: TableData) =>
  memo((isHuman: boolean, isAlone: boolean) => read(deaths, data, isHuman, isAlone)),
);

/** @param isAlone The column has been added to, so that those beside it no longer match it row by row. */
export function lifeTableFrom(
  deaths: Series,
  data: TableData,
  isHuman: boolean,
  isAlone = false,
): Pick<MadeTable, 'table' | 'isTailGuessed'> {
  const { table, isTailGuessed, used, wrong } = parserOf(deaths, data)(isHuman, isAlone);
  for (const series of used) data.used.add(series);
  // Once the author has named the column that counts, those that contradict it are passed over in silence.
  if (wrong[0] && !deaths.named)
    data.remarks.push({
      key: 'columnsDisagree',
      level: 'warning',
      details: { text: deaths.heading, other: wrong[0].heading },
    });
  if (isHuman) doubtHumanDeaths(deaths, table, data);
  return { table, isTailGuessed };
}

/** The same column; or, if it is of no use, another of the same table that is sound. */
export function soundest(deaths: Series, data: TableData, isOfNoUse = isFlawed): Series {
  const others =
    isOfNoUse(deaths) && !deaths.named
      ? MORTALITY.flatMap((quantity) => columnBeside(data, deaths, quantity) ?? [])
      : [];
  const other = others.find((one) => !isFlawed(one) && outlineOf(one).ages[0] === outlineOf(deaths).ages[0]);
  if (!other) return deaths;
  data.used.add(other).delete(deaths);
  data.remarks.push({ key: 'notUsed', level: 'warning', details: { text: deaths.heading } });
  return other;
}

/** Women's births are counted over the years lived, so a table of the fertile ages alone is best read by its Lₓ. */
export function livedIfPartial(deaths: Series, data: TableData): Series {
  const { ages } = outlineOf(deaths);
  const isPartial = ages[0] > 0 || (ages[ages.length - 1] < OLD_AGE && !tilingOf(deaths).groups.at(-1)?.age.open);
  const lived = isPartial && !deaths.named && deaths.quantity !== 'Lx' ? columnBeside(data, deaths, 'Lx') : undefined;
  if (!lived || outlineOf(lived).ages[0] !== ages[0]) return deaths;
  data.used.add(lived);
  return lived;
}

const ratesOf = memoEach(deathRatesOf);

/** The same life table as death rates, from birth on. */
export function mortalityFrom(given: Series, data: TableData, isHuman = true): Schedule {
  if (isHuman) checkInYears(given);
  const sound = soundest(given, data);
  const deaths = isHuman && !outlineOf(sound).ages[0] ? livedIfPartial(sound, data) : sound;
  const cells = reachedCells(deaths);
  startAtBirth(cells);
  const { table, isTailGuessed } = lifeTableFrom(deaths, data, isHuman);
  const age = cells[cells.length - 1].from;
  // Among people, enough live to these ages for it to change the life expectancy.
  if (isTailGuessed && age >= OLD_AGE && age < 100) data.remarks.push({ key: 'openGroup', details: { age } });
  return ratesOf(table);
}
