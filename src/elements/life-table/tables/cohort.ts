// A figure's life table, with its births and what is known of it.
import { startingAt } from '../../../models/life-table/making.js';
import { periodIn } from '../../../tables/labels/years.js';
import { asEcologists } from '../../../tables/rates/animals.js';
import { survivorsFrom } from '../../../tables/rates/births-and-deaths.js';
import { fromBirth } from '../../../tables/rates/early-life.js';
import { OLD_AGE, lifeTableFrom, livedIfPartial, soundest } from '../../../tables/rates/life-table.js';
import { checkInYears, columnBeside, hasBlanks, reachedCells } from '../../../tables/rates/mortality.js';
import { neverRises } from '../../../tables/roles/shapes.js';
import { type Series, cellsOf, startAtBirth } from '../../../tables/series.js';
import type { TableData } from '../../../tables/table-data.js';
import type { Cohort } from '../source.js';
import { areWomens, birthsBeside, doubtMx, renewalFrom } from './births.js';

/** Few animals are followed past this age, so a table that goes further may be of people. */
const LONG_LIFE = 35;
/** An unmarked last group from this age on is taken for the rest of life. */
const VERY_OLD = 80;

/** A table of the fertile ages alone still counts its survivors from birth: out of 1, or for people of 1,000 or 100,000. */
function withNewborns(deaths: Series, data: TableData, isHuman: boolean): Series {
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
function countedBeside(Lx: Series, data: TableData): Series {
  const [alive, dying] = [columnBeside(data, Lx, 'lx'), columnBeside(data, Lx, 'dx')];
  return alive && neverRises(alive) ? alive : dying ? survivorsFrom(dying) : Lx;
}

export function cohortFrom(picked: Series, data: TableData, femaleShare: number): Cohort {
  // This figure prints every column, so an impossible number is pointed out, and not passed over.
  const given = soundest(picked, data, hasBlanks);
  const { timeUnit, labels, year, panel } = given;
  if (panel.axis.areStages) checkInYears(given);
  const births = birthsBeside(given, data);
  const ages = reachedCells(given).map(({ from }) => from);
  const [first, last] = [ages[0], ages[ages.length - 1]];
  const isHuman = !timeUnit && (last >= OLD_AGE || (!!births && areWomens(births, data)));
  const isPart = first > 0 || (isHuman && last < OLD_AGE);

  const chosen =
    isHuman && isPart && (births || !first)
      ? livedIfPartial(given, data)
      : given.quantity === 'Lx' && !given.named
        ? countedBeside(given, data)
        : given;
  if (!births && !isHuman) doubtMx(given, data);
  data.used.add(chosen);
  const whole = births ? withNewborns(chosen, data, isHuman) : chosen;
  const deaths = isHuman || last >= LONG_LIFE ? whole : asEcologists(whole, data);
  const cells = reachedCells(deaths);
  // Births need the survivors from birth on. Without them, a table may start with those alive at any age.
  if (births) startAtBirth(cells);
  const fromAge = cells[0].from;

  const isAlone = whole !== chosen || (isHuman && last < OLD_AGE);
  const { table: own, isTailGuessed } = lifeTableFrom(deaths, data, isHuman, isAlone);
  const table = fromAge ? startingAt(own, fromAge) : own;
  const stopsShort = !timeUnit && last < OLD_AGE && (isHuman || (last >= LONG_LIFE && (table.alive.at(-1) ?? 0) > 0.5));
  const known: Cohort['known'] = first > 0 || stopsShort ? [first, last] : undefined;
  const { open } = cells[cells.length - 1];
  const isCutOff = isHuman ? !open && last < VERY_OLD && table.end === Infinity : stopsShort;
  const reachesEnd = !known || (fromAge > 0 && !isCutOff);
  if (isTailGuessed && reachesEnd && last < 100) data.remarks.push({ key: 'openGroup', details: { age: last } });
  return {
    table,
    isHuman,
    timeUnit,
    known,
    fromAge,
    reachesEnd,
    radix: deaths.quantity === 'lx' ? cells[0].value() : undefined,
    period:
      year === null ? undefined : periodIn(labels.find(({ role }) => role === 'year')?.text ?? '') || String(year),
    renewal: births && renewalFrom(births, table, data, femaleShare),
  };
}
