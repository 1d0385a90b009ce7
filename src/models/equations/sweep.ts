// How the long run changes with one constant.
import { evenly } from '../../numerics/vectors.js';
import type { Steps } from '../../runtime/steps.js';
import { type LongRun, farthest, longRunOf, stableRootFrom } from './long-run.js';
import type { State, System } from './system.js';
import { GROWTH } from './totals.js';

export interface Sweep {
  /** The constant's values, and the long run at each. */
  values: number[];
  runs: LongRun[];
  /** Where a stable equilibrium ends, stops being stable, loses or gains a population, or gives way to another. */
  thresholds: number[];
}

/** Follows a stable equilibrium from one value towards another. Gives the last place where it holds, unless it holds all the way. */
function* endOfRoot(
  systemAt: (value: number) => System,
  [good, bad]: number[],
  root: State,
  sizes: number[],
): Steps<{ value: number; root: State } | undefined> {
  function* followed(value: number): Steps<State | undefined> {
    const next = yield* stableRootFrom(systemAt(value), root);
    return next?.every((size, i) => !size === !root[i]) && farthest([next], root, sizes) < 0.1 ? next : undefined;
  }
  if (yield* followed(bad)) return undefined;
  for (let turn = 0; turn < 20; turn++) {
    const middle = (good + bad) / 2;
    const next = yield* followed(middle);
    if (next) [good, root] = [middle, next];
    else bad = middle;
  }
  return (yield* followed(bad)) ? undefined : { value: good, root };
}

/** The value, between two, at which some test of the long run stops holding. */
function* lastTo(
  holds: (run: LongRun) => boolean,
  runAt: (value: number) => Steps<LongRun>,
  [good, bad]: number[],
): Steps<number> {
  for (let turn = 0; turn < 14; turn++) {
    const middle = (good + bad) / 2;
    if (holds(yield* runAt(middle))) good = middle;
    else bad = middle;
  }
  return (good + bad) / 2;
}

export function* sweepOf(
  systemAt: (value: number) => System,
  [from, to]: readonly number[],
  names: readonly string[],
  duration: number,
): Steps<Sweep> {
  const { isDiscrete } = systemAt(from);
  const runAt = (value: number): Steps<LongRun> => longRunOf(systemAt(value), names, duration);
  let columns: { value: number; run: LongRun }[] = [];
  for (const value of evenly(from, to, isDiscrete ? 320 : 80)) columns.push({ value, run: yield* runAt(value) });
  // Just on a threshold, the way in is endless; and a start just on a watershed goes nowhere. Specks need every column.
  const isOnEdge = (i: number, all: typeof columns): boolean =>
    /changing|steady/.test(all[i].run.kind) && !all[i].run.root && !!all[i - 1]?.run.root && !!all[i + 1]?.run.root;
  const plain = columns.filter((_, i, all) => !isOnEdge(i, all));
  if (!isDiscrete) columns = [...plain];

  const roots = plain.flatMap(({ run: { root } }) => (root ? [root] : []));
  const sizes = (roots[0] ?? []).map((_, i) => Math.max(...roots.map((root) => root[i])));
  const thresholds: number[] = [];
  /** A line bends sharply at a threshold, or leaps, so it is drawn through the place or broken there. */
  function mark(value: number, root?: State): void {
    // At the very ends, a rate of 0 often makes a model of another kind.
    if ([from, to, ...thresholds].some((known) => Math.abs(known - value) < 0.004 * (to - from))) return;
    thresholds.push(Math.abs(value) < 1e-5 * (to - from) ? 0 : value);
    const late = root ? names.map((name) => [systemAt(value).reader(name)(0, root)]) : [];
    if (!isDiscrete) columns.push({ value, run: { kind: 'steady', late, root } });
  }
  const growth = names.indexOf(GROWTH);
  for (const [i, right] of plain.slice(1).entries()) {
    const [left, count] = [plain[i], thresholds.length];
    const [a, b] = [left.run.root, right.run.root];
    const isAlike = a && b?.every((size, k) => !size === !a[k]) && farthest([b], a, sizes) < 0.1;
    for (const [{ value, run }, other] of isAlike
      ? []
      : [
          [left, right],
          [right, left],
        ]) {
      const end = run.root && (yield* endOfRoot(systemAt, [value, other.value], run.root, sizes));
      if (end) mark(end.value, end.root);
    }
    const followed =
      a && b && !isAlike && thresholds.length === count && (yield* stableRootFrom(systemAt(right.value), a));
    if (followed && farthest([followed], b, sizes) > 0.1) {
      const isNearerA = ({ root = b }: LongRun): boolean => farthest([root], a, sizes) < farthest([root], b, sizes);
      mark(yield* lastTo(isNearerA, runAt, [left.value, right.value]));
    }
    const grows = ({ late }: LongRun): boolean => late[growth]?.[0] > 0;
    if (growth >= 0 && left.run.late[growth] && right.run.late[growth] && grows(left.run) !== grows(right.run)) {
      const value = yield* lastTo((run) => grows(run) === grows(left.run), runAt, [left.value, right.value]);
      mark(value, (yield* runAt(value)).root ?? systemAt(value).start);
    }
  }
  columns.sort((one, other) => one.value - other.value);
  return {
    values: columns.map(({ value }) => value),
    runs: columns.map(({ run }) => run),
    thresholds: thresholds.sort((a, b) => a - b),
  };
}
