// Of age groups that may overlap, those that cover each age once.
import { InputError } from '../../input/errors.js';
import { median } from '../../input/grid/delimited.js';
import { isSpan } from '../labels/ages.js';
import { type Group, hasNumber, lastAgeOf } from './age-groups.js';

interface Chain {
  first: Group;
  rest?: Chain;
  /** Lower is better, place by place: whether it breaks off, how many numbers it lacks, and how coarse it is. */
  cost: [broken: number, missing: number, coarseness: number];
}

const isBetter = (one: Chain, other: Chain): boolean =>
  (one.cost.map((cost, i) => cost - other.cost[i]).find(Boolean) ?? 0) < 0;

/** The finest run of groups, each starting where the one before ends. Wider groups that overlap it are subtotals. */
export function finest(groups: Group[]): Group[] {
  const starts = [...new Set(groups.map(({ age }) => age.from))].sort((a, b) => a - b);
  const bare = groups
    .filter(({ age }) => !isSpan(age))
    .map(({ age }) => age.from)
    .sort((a, b) => a - b);
  const bareStep = median(bare.slice(1).map((age, i) => age - bare[i])) || 1;
  const spans = groups.filter(({ age }) => age.to !== undefined);
  const successors = ({ age: { from, to, open } }: Group): number[] => {
    // Both 0-4, 5-9 and 0-5, 5-10 are in use.
    if (to !== undefined) return starts.filter((start) => start > from && start >= to && start <= to + 1);
    const next = open ? undefined : starts.find((start) => start > from);
    const isPartOfSpan = spans.some((span) => span.age.from <= from && from < lastAgeOf(span));
    return next === undefined || (isPartOfSpan && next - from > bareStep) ? [] : [next];
  };

  const best = new Map<number, Chain>();
  for (const first of [...groups].sort((a, b) => b.age.from - a.age.from)) {
    const isLast = first.age.open || lastAgeOf(first) >= starts[starts.length - 1];
    const own: Chain = { first, cost: [Number(!isLast), Number(!hasNumber(first)), isSpan(first.age) ? -1.001 : -1] };
    const longer = successors(first)
      .flatMap((start) => best.get(start) ?? [])
      .map((rest): Chain => ({
        first,
        rest,
        cost: [rest.cost[0], own.cost[1] + rest.cost[1], own.cost[2] + rest.cost[2]],
      }));
    const rivals = [best.get(first.age.from) ?? [], longer.length ? longer : own].flat();
    best.set(
      first.age.from,
      rivals.reduce((one, other) => (isBetter(other, one) ? other : one)),
    );
  }

  const chain: Group[] = [];
  for (let link = best.get(starts[0]); link; link = link.rest) chain.push(link.first);
  const last = chain[chain.length - 1];
  // An open group with finer ones inside it is their subtotal only if they do not go on from it.
  const beyond = groups.filter(
    (group) =>
      !chain.includes(group) &&
      group.age.from > (last.age.open ? Infinity : last.age.from) &&
      lastAgeOf(group) > lastAgeOf(last),
  );
  const next = beyond.sort((a, b) => a.age.from - b.age.from)[0] ?? overlapOf(last, groups, chain);
  if (next) throw new InputError('agesDoNotMeet', { text: next.label, before: last.label }, next.place);
  return chain;
}

/** A group with numbers that lies within the open one, and is more than it could hold. */
function overlapOf(last: Group, groups: Group[], chain: Group[]): Group | undefined {
  const within = groups.filter(
    (group) => last.age.open && !chain.includes(group) && group.age.from > last.age.from && hasNumber(group),
  );
  return within.find(({ number }) => Math.abs(number) > Math.abs(last.number));
}

/** An age that comes twice with the same number, as in a list of broad groups, is one. */
export function withoutRepeats(groups: Group[]): Group[] {
  const seen = new Map<string, Group>();
  for (const group of groups) {
    const { from, to, open } = group.age;
    const key = `${from} ${to ?? (open ? '+' : from)}`;
    const before = seen.get(key);
    const isRestated =
      before && (isSpan(group.age) || group.label !== before.label) && Object.is(before.number, group.number);
    if (before && !isRestated)
      throw new InputError('repeatedAge', { text: group.label }, { ...group.place, column: undefined });
    if (!before) seen.set(key, group);
  }
  return [...seen.values()];
}
