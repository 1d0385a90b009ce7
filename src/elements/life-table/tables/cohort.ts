// One life table, from a column of deaths and those beside it.
import type { Data } from '../../../input/account.js';
import { startAtBirth } from '../../../input/cells.js';
import { doubtHumanDeaths } from '../../../input/doubts.js';
import { InputError } from '../../../input/errors.js';
import { periodIn } from '../../../input/labels/years.js';
import { checkInYears, columnBeside, mortalityFrom, reachedCells } from '../../../input/rates.js';
import { neverRises } from '../../../input/roles/shapes.js';
import { type Series, cellsOf } from '../../../input/series.js';
import { survivorsFrom } from '../../../input/vital.js';
import { asEcologists, doubtSurvival } from '../../shared/animal-tables.js';
import { fromBirth } from '../../shared/early-life.js';
import type { Cohort } from '../source.js';
import { areWomens, birthsBeside, doubtMx, renewalFrom } from './births.js';
import { type Finder, finderBeside } from './columns.js';
import { estimateOf } from './survivors.js';
import { withYearsLived } from './years-lived.js';

/** A table of people that stops before this age says nothing of the old. */
const OLD_AGE = 60;

/** A table of the fertile ages alone still counts its survivors from birth: out of 1, or for people of 1,000 or 100,000. */
function withNewborns(deaths: Series, data: Data, isHuman: boolean): Series {
  const [first] = cellsOf(deaths);
  if (deaths.quantity !== 'lx') return fromBirth(deaths, { ...data, remarks: [] }, isHuman);
  const born = isHuman ? 10 ** Math.ceil(Math.log10(first.value())) : 1;
  const share = first.value() / born;
  if (!first.from || !(share <= 1 && share > (isHuman ? 0.3 : 0))) return deaths;
  const { groups, asides } = deaths.tiling();
  const newborns = { ...groups[0], age: { from: 0 }, number: groups[0].number / share };
  return { ...deaths, tiling: () => ({ groups: [newborns, ...groups], asides }) };
}

/** Years lived give survivors only roughly. A cohort's numbers alive or dying beside them are better. */
function countedBeside(Lx: Series, data: Data): Series {
  const [alive, dying] = [columnBeside(data, Lx, 'lx'), columnBeside(data, Lx, 'dx')];
  return alive && neverRises(alive) ? alive : dying ? survivorsFrom(dying) : Lx;
}

/** Warns of a column that contradicts the deaths, and gives whether there is one. */
function isContradicted(deaths: Series, data: Data, isHuman: boolean): boolean {
  if (!isHuman) return doubtSurvival(deaths, data);
  const before = data.remarks.length;
  doubtHumanDeaths(deaths, mortalityFrom(deaths, { ...data, remarks: [] }), data);
  return data.remarks.slice(before).some(({ key }) => key === 'columnsDisagree');
}

export function cohortFrom(given: Series, data: Data, femaleShare: number): Cohort {
  const { timeUnit, labels, year, panel, name } = given;
  if (panel.axis.areStages) checkInYears(given);
  const births = birthsBeside(given, data);
  const ages = reachedCells(given).map(({ from }) => from);
  const [first, last] = [ages[0], ages[ages.length - 1]];
  const isHuman = !timeUnit && (last >= OLD_AGE || (!!births && areWomens(births, data)));
  const isPart = first > 0 || (isHuman && last < OLD_AGE);

  // Women's births are counted over the years lived, and no more of such a table is needed.
  const lived = given.named ? undefined : columnBeside(data, given, 'Lx');
  const chosen = isPart && isHuman ? (lived ?? given) : lived === given ? countedBeside(given, data) : given;
  if (!births && !isHuman) doubtMx(given, data);
  data.used.add(chosen);
  const whole = births ? withNewborns(chosen, data, isHuman) : chosen;
  const deaths = isHuman || last >= 35 ? whole : asEcologists(whole, data);
  const cells = reachedCells(deaths);
  startAtBirth(cells);
  if (cells.length < 2 && deaths.quantity === 'lx') throw new InputError('notTable', {}, { name });

  // Once the author has named the column that counts, those that contradict it are passed over in silence.
  const doubting: Data = deaths.named ? { ...data, remarks: [] } : data;
  const isAlone = isPart || isContradicted({ ...deaths, named: false }, doubting, isHuman);
  const beside = finderBeside(deaths, data, ages);
  const find: Finder = (wanted) => (isAlone ? undefined : beside(wanted));
  const reading = { deaths, cells, data, isHuman, find };
  const { table, isTailGuessed } = withYearsLived(estimateOf(reading), { ...reading, data: doubting });
  if (deaths.named) data.remarks.push(...doubting.remarks.filter(({ key }) => key !== 'columnsDisagree'));
  const stopsShort = !timeUnit && last < OLD_AGE && (isHuman || (last >= 35 && (table.alive.at(-1) ?? 0) > 0.5));
  const known: Cohort['known'] = first > 0 || stopsShort ? [first, last] : undefined;
  if (isTailGuessed && !known && last < 100) data.remarks.push({ key: 'openGroup', details: { age: last } });
  return {
    table,
    isHuman,
    timeUnit,
    known,
    radix: deaths.quantity === 'lx' ? cells[0].value() : undefined,
    period:
      year === null ? undefined : periodIn(labels.find(({ role }) => role === 'year')?.text ?? '') || String(year),
    renewal: births && renewalFrom(births, table, data, femaleShare),
  };
}
