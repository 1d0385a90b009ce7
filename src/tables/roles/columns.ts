// Weighs what the rules offer for each column of numbers. A column's reading may depend on its neighbours', so all are
// read again until none changes.
import type { Remark } from '../../i18n/remarks.js';
import { groupBy } from '../../runtime/arrays.js';
import { memoEach } from '../../runtime/memo.js';
import { type Steps, mapInSteps } from '../../runtime/steps.js';
import { weigh } from '../evidence.js';
import type { Quantity } from '../labels/meaning.js';
import type { Panel } from '../layout/panels.js';
import { type Series, sharesSetting } from '../series.js';
import { contextOf } from './context.js';
import { type Around, type ColumnOffer, type Expected, type Rule, offer } from './offers.js';
import { type Scale, scaleOf } from './scales.js';
import { SENSE_RULES } from './senses.js';
import { givenNumbers } from './shapes.js';
import { unnamed } from './unnamed.js';

/** How many of a column's series are tried for one that has numbers. */
const TRIES = 20;
/** How many columns on each side count as its neighbours. */
const REACH = 25;
const MOST_ROUNDS = 4;

/** All the series that share a heading. */
interface Column {
  /** One of them, which stands for all. */
  sample: Series;
  neighbours: Series[];
  context: string[];
  isEmpty: boolean;
}

type Decision = Scale &
  Partial<Pick<Series, 'quantity' | 'sex' | 'evidence' | 'runnerUp' | 'isTied'>> & { remarks: Remark[] };

/** The author's word, and the heading's usual meaning. The symbol mx has none. */
const words: Rule = (column) => {
  const { quantity, named, symbol } = column;
  if (!quantity || quantity === 'mx') return undefined;
  return { ...offer(quantity, named ? 'author' : 'heading'), weak: symbol === 'n' };
};

const keyOf = ({ name, panel, handle, quantity, unit }: Series): string =>
  `${name}\n${panel.sheet.name}\n${panel.rows[0].line}\n${handle}\n${quantity}\n${unit}`;

function* columnsAmong(all: Series[], keys: string[]): Steps<Map<string, Column>> {
  const byRows = groupBy(all, ({ rows }) => rows);
  const inYears = memoEach((series: Series[]) => groupBy(series, ({ year }) => year));
  const placesIn = memoEach((series: Series[]) => new Map(series.map((one, at) => [one, at])));
  const bySheet = groupBy(all, ({ panel }) => panel.sheet);
  const hasNumbers = (series: Series): boolean => givenNumbers(series).length > 0;
  const columns = new Map<string, Column>();
  for (const [key, members] of groupBy(all, (_, i) => keys[i])) {
    yield;
    const sample = members.slice(0, TRIES).find((one) => givenNumbers(one).some(Boolean)) ?? members[0];
    const { field, panel, year, rows, sex } = sample;
    const isBeside = (other: Series): boolean =>
      other.handle !== sample.handle && (other.sex ?? sex) === sex && sharesSetting(sample, other);
    const inRows = inYears(byRows.get(rows) ?? []).get(year) ?? [];
    const at = placesIn(inRows).get(sample) ?? 0;
    const near = inRows.slice(Math.max(at - REACH, 0), at + REACH + 1).filter(isBeside);
    // With a row for each quantity, the neighbours are in other rows.
    const far = near.length || inRows.length > REACH ? [] : (inYears(all).get(year) ?? []);
    const neighbours = [...near];
    far.some((other) => isBeside(other) && neighbours.push(other) === 2 * REACH);
    const isBlank = !!field && panel.rows.every(({ cells }) => !cells[field.index]);
    const context = contextOf(sample, bySheet.get(panel.sheet)?.[0].panel ?? panel);
    columns.set(key, { sample, neighbours, context, isEmpty: isBlank && !sample.bare && all.some(hasNumbers) });
  }
  return columns;
}

/** @param per The column's base, as it is read so far. */
function decide({ sample, isEmpty }: Column, per: number | undefined, around: Around, withUnits: Series[]): Decision {
  const column = { ...sample, per };
  const verdict = weigh([
    isEmpty && offer('other', 'empty'),
    [...SENSE_RULES, unnamed, words].map((rule) => rule(column, around)),
  ]);
  const { reading: quantity, grounds = [], runnerUp, isTied } = verdict ?? {};
  // A title or a heading that says what the numbers show leaves nothing to be stated.
  const [main] = grounds as (ColumnOffer | undefined)[];
  const stated =
    main?.clue === 'title' || main?.clue === 'author' ? undefined : grounds.find(({ remark }) => remark)?.remark;
  const { remark, ...scale } = scaleOf({ ...sample, quantity, weak: main?.weak }, around, withUnits);
  return {
    ...{ quantity, runnerUp, isTied, evidence: grounds, weak: main?.weak, ...scale },
    ...(grounds.some(({ isSexless }) => isSexless) && { sex: undefined }),
    remarks: [stated ?? [], remark ?? []].flat(),
  };
}

/** Each series with what its column holds, and why. */
export function* weighColumns(all: Series[], expected: Expected): Steps<Series[]> {
  const keys = all.map(keyOf);
  const columns = yield* columnsAmong(all, keys);
  const samples = [...columns.values()].map(({ sample }) => sample);
  const quantitiesOf = (series: Series[]): Set<Quantity> => new Set(series.flatMap(({ quantity }) => quantity ?? []));
  const panels = groupBy(samples, ({ panel }) => panel);
  const namedIn = memoEach((panel: Panel) => quantitiesOf(panels.get(panel) ?? []));
  const withUnits = groupBy(
    all.filter(({ unit }) => unit),
    ({ panel }) => panel,
  );

  let decisions = new Map<string, Decision>();
  const read = (series: Series, key = keyOf(series)): Series => {
    const { remarks = [], ...decided } = decisions.get(key) ?? {};
    return { ...series, ...decided, guesses: () => [...series.guesses(), ...remarks] };
  };
  for (let round = 0, hasChanged = true; hasChanged && round < MOST_ROUNDS; round++) {
    const soFar = memoEach((series: Series) => read(series));
    const isSure = (sample: Series): boolean =>
      sample.quantity !== 'mx' && !decisions.get(keyOf(sample))?.remarks.length;
    // A column that has just been guessed keeps what its heading said, or the guess would undo its own grounds.
    const anywhere = quantitiesOf(samples.map((sample) => (isSure(sample) ? soFar(sample) : sample)));
    const unitsIn = memoEach((panel: Panel) => (withUnits.get(panel) ?? []).map((one) => soFar(one)));
    const next = new Map<string, Decision>();
    hasChanged = false;
    for (const [key, column] of columns) {
      yield;
      const { sample, neighbours, context } = column;
      const { panel } = sample;
      const around = {
        beside: neighbours.map((one) => soFar(one)),
        headed: neighbours,
        inPanel: namedIn(panel),
        anywhere,
        context,
        expected,
      };
      const before = soFar(sample);
      const decision = decide(column, before.per, around, unitsIn(panel));
      hasChanged ||=
        decision.quantity !== before.quantity || decision.per !== before.per || !decision.weak !== !before.weak;
      next.set(key, decision);
    }
    decisions = next;
  }
  return yield* mapInSteps(all, (series, i) => read(series, keys[i]));
}
