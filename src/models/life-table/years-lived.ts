// The years lived in each group, from whichever columns speak of them. The table that comes out rounds to them all.
import { clamp, sum, tabulate } from '../../numerics/vectors.js';
import { type MadeTable, type Column, type ColumnName, type Published, yearsOfDying } from './columns.js';
import { type LifeTable, dyingIn, endOfGroup } from './table.js';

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
function fromDeaths({ table, used }: MadeTable, published: Published): number[] {
  if ('mortality' in published.basis) return [...table.lived];
  const { mortality: mx, qx } = published.columns;
  const ax = yearsOfDying(published);
  return table.lived.map((estimate, i) => {
    const [[least, most], dying] = [possibleIn(table, i), dyingIn(table, i)];
    const [m, q, isOpen] = [mx?.values[i] ?? NaN, dying / table.alive[i], most === Infinity];
    const isSharp = isOpen || (mx?.slack ?? 0) / m + (qx?.slack ?? 0) / q < q / 20;
    // A table that is cut off at an age gives aₓ for that one group, and not for the rest of life.
    const isCut = isOpen && (qx?.values[i] ?? 1) < 1;
    const ways: [ColumnName, number][] = [
      ['ax', isCut ? NaN : least + ax[i] * dying],
      ['mortality', isSharp ? dying / m : NaN],
    ];
    const [name, years = estimate] =
      (isOpen ? ways.reverse() : ways).find(([, way]) => way > least && way < most) ?? [];
    if (name) used.push(name);
    return years;
  });
}

/** Lₓ, or else the steps of Tₓ, for one newborn. They may be for another number born than the survivors are. */
function givenYears(estimate: number[], { columns: { Lx, Tx }, radices }: Published): Column | undefined {
  const column = Lx ?? Tx;
  if (!column) return undefined;
  const { values, slack } = column;
  const years = Lx ? values : values.map((total, i) => total - (values[i + 1] || 0));
  const ratio = sum(years.map((one) => one || 0)) / sum(estimate);
  const misfit = (radix: number): number => Math.abs(Math.log(ratio / radix));
  const radix = [...radices, ...tabulate(8, (n) => 10 ** n)].reduce((one, other) =>
    misfit(other) < misfit(one) ? other : one,
  );
  return { values: years.map((one) => one / radix), slack: slack / radix };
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

export function withYearsLived(built: MadeTable, published: Published): MadeTable {
  const { table, used, refused } = built;
  const { Lx, qx, ex } = published.columns;
  const last = table.ages.length - 1;
  const accepts = (name: ColumnName, isPossible: boolean): boolean => {
    (isPossible ? used : refused).push(name);
    return isPossible;
  };
  const groups = fromDeaths(built, published).map((best, i): Years => ({ best, range: possibleIn(table, i) }));
  const bests = (): number[] => groups.map(({ best }) => best);

  const given = givenYears(bests(), published);
  const isNear = ({ range }: Years, i: number): boolean => {
    const [years, slack] = [given?.values[i] ?? NaN, 3 * (given?.slack ?? 0) + 0.02 * range[1]];
    return !(years < range[0] - slack || years > range[1] + slack);
  };
  if (given && accepts(Lx ? 'Lx' : 'Tx', groups.every(isNear))) {
    // Some tables stop at 100 with that one year, and leave the rest of life to eₓ.
    const isCut = table.end === Infinity && (qx?.values[last] ?? 1) < 1 && given.values[last] < table.alive[last];
    groups.slice(0, isCut ? last : undefined).forEach((group, i) => {
      group.range = narrowed(group.range, around(given.values[i], given.slack));
      group.best = clamp(given.values[i] || group.best, ...group.range);
    });
  }

  let lived = bests();
  if (ex) {
    if (table.end === Infinity && ex.values[last] > 0)
      groups[last].best = clamp(table.alive[last] * ex.values[last], ...groups[last].range);
    // Whole years alone would fit too, but only if all died at the very start of their group.
    const room = sum(table.ages.slice(1).map((age, i) => (age - table.ages[i]) * dyingIn(table, i)));
    if (accepts('ex', Math.abs(sum(bests()) - ex.values[0]) < 0.3 * room + 2 * ex.slack))
      lived = fittedToExpectancy(table, groups, ex);
  }
  return {
    ...built,
    table: { ...table, lived },
    isTailGuessed: built.isTailGuessed && lived[last] === table.lived[last],
  };
}
