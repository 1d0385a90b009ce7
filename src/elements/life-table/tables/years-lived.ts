// The years lived in each group, from whichever columns speak of them. The table that comes out rounds to them all.
import { givenNumbers } from '../../../input/roles/shapes.js';
import { type LifeTable, dyingIn, endOfGroup } from '../../../models/life-table/table.js';
import { clamp, sum, tabulate } from '../../../numerics/vectors.js';
import type { Column } from './columns.js';
import type { Estimate, Reading } from './survivors.js';

type Range = [least: number, most: number];

/** What is known of one group's years lived. */
interface Years {
  best: number;
  range: Range;
}

/** As much of one range as lies in another; or, if none does, its nearest end. */
const narrowed = ([least, most]: Range, [from, to]: Range): Range => [clamp(from, least, most), clamp(to, least, most)];

const around = (value: number, slack: number): Range =>
  Number.isNaN(value) ? [0, Infinity] : [value - slack, value + slack];

/** Between those of the survivors at the group's end and at its start. */
function possibleIn(table: LifeTable, group: number): Range {
  const width = endOfGroup(table, group) - table.ages[group];
  return width < Infinity ? [width * (table.alive[group + 1] ?? 0), width * table.alive[group]] : [0, Infinity];
}

/** From aₓ; or from dₓ/mₓ, where both have digits enough to say when in the group people die. */
function fromDeaths(table: LifeTable, { find, data, deaths }: Reading): number[] {
  const [ax, mx, qx] = [find('a'), find('mortality'), find('qx')];
  if (!['lx', 'qx', 'survival'].includes(deaths.quantity ?? '')) return [...table.lived];
  return table.lived.map((estimate, i) => {
    const [[least, most], dying] = [possibleIn(table, i), dyingIn(table, i)];
    const [a, m, q] = [ax?.values[i] ?? NaN, mx?.values[i] ?? NaN, dying / table.alive[i]];
    const isSharp = most === Infinity || (mx?.slack ?? 0) / m + (qx?.slack ?? 0) / q < q / 20;
    const ways: [Column | undefined, number][] = [
      [most < Infinity ? ax : undefined, least + a * dying],
      [isSharp ? mx : undefined, dying / m],
    ];
    const [column, years = estimate] = ways.find(([one, way]) => one && way > least && way < most) ?? [];
    if (column) data.used.add(column.series);
    return years;
  });
}

/** Lₓ, or else the steps of Tₓ, for one newborn. They may be for another number born than the survivors are. */
function givenYears(estimate: number[], { find, data, deaths }: Reading): Column | undefined {
  const column = find('Lx') ?? find('T');
  if (!column || column.series === deaths) return undefined;
  const { series, values, slack } = column;
  const years = series.quantity === 'Lx' ? values : values.map((total, i) => total - (values[i + 1] || 0));
  const cohorts = data.series.filter(({ quantity, rows }) => quantity === 'lx' && rows === deaths.rows);
  const radices = [...cohorts.map((one) => givenNumbers(one)[0] / (one.per ?? 1)), ...tabulate(8, (n) => 10 ** n)];
  const ratio = sum(years.map((one) => one || 0)) / sum(estimate);
  const misfit = (radix: number): number => Math.abs(Math.log(ratio / radix));
  const radix = radices.reduce((one, other) => (misfit(other) < misfit(one) ? other : one));
  return { series, values: years.map((one) => one / radix), slack: slack / radix };
}

/** Moves the years lived no further than it must for eₓ to round to what is published at every age. */
function fittedToExpectancy({ alive }: LifeTable, groups: Years[], { values, slack }: Column): number[] {
  // From the youngest on: the range of each Tₓ that leaves all the younger ones within reach.
  const totals: Range[] = [];
  alive.forEach((share, i) => {
    const [before, lived] = [totals[i - 1], groups[i - 1]?.range];
    const reachable: Range = before ? [Math.max(before[0] - lived[1], 0), before[1] - lived[0]] : [0, Infinity];
    totals.push(narrowed(reachable, around(share * values[i], share * slack)));
  });
  const lived = groups.map(({ best }) => best);
  for (let i = lived.length - 1, later = 0; i >= 0; later += lived[i--]) {
    const wanted: Range = [totals[i][0] - later, totals[i][1] - later];
    lived[i] = clamp(lived[i], ...narrowed(groups[i].range, wanted)) || lived[i];
  }
  return lived;
}

export function withYearsLived({ table, isTailGuessed }: Estimate, reading: Reading): Estimate {
  const { deaths, data, find } = reading;
  const last = table.ages.length - 1;
  /** Takes a column if it can be true beside the survivors, and otherwise warns. */
  const accepts = ({ series }: Column, isPossible: boolean): boolean => {
    const details = { text: deaths.heading, other: series.heading };
    if (isPossible) data.used.add(series);
    else data.remarks.push({ key: 'columnsDisagree', level: 'warning', details });
    return isPossible;
  };
  const groups = fromDeaths(table, reading).map((best, i): Years => ({ best, range: possibleIn(table, i) }));
  const bests = (): number[] => groups.map(({ best }) => best);

  const given = givenYears(bests(), reading);
  const isNear = ({ range }: Years, i: number): boolean => {
    const [years, slack] = [given?.values[i] ?? NaN, 3 * (given?.slack ?? 0) + 0.02 * range[1]];
    return !(years < range[0] - slack || years > range[1] + slack);
  };
  if (given && accepts(given, groups.every(isNear))) {
    // Some tables stop at 100 with that one year, and leave the rest of life to eₓ.
    const isCut =
      table.end === Infinity && (find('qx')?.values[last] ?? 1) < 1 && given.values[last] < table.alive[last];
    groups.slice(0, isCut ? last : undefined).forEach((group, i) => {
      group.range = narrowed(group.range, around(given.values[i], given.slack));
      group.best = clamp(given.values[i] || group.best, ...group.range);
    });
  }

  const ex = find('ex');
  if (ex && table.end === Infinity && ex.values[last] > 0) {
    groups[last].best = clamp(table.alive[last] * ex.values[last], ...groups[last].range);
    data.used.add(ex.series);
  }
  const fitted = ex && fittedToExpectancy(table, groups, ex);
  // Whole years alone would fit too, but only if all died at the very start of their group.
  const room = sum(table.ages.slice(1).map((age, i) => (age - table.ages[i]) * dyingIn(table, i)));
  const isMet = !!ex && Math.abs(sum(bests()) - ex.values[0]) < 0.3 * room + 2 * ex.slack;
  const lived = ex && fitted && accepts(ex, isMet) ? fitted : bests();
  return { table: { ...table, lived }, isTailGuessed: isTailGuessed && lived[last] === table.lived[last] };
}
