import { region } from '../../../charts/areas.js';
import { band, rule } from '../../../charts/guides.js';
import { type Mark, type Naming, line } from '../../../charts/marks.js';
import { plot } from '../../../charts/plot.js';
import { type Specks, speckle } from '../../../charts/speckle.js';
import { tableOf } from '../../../charts/table.js';
import type { Point, Style } from '../../../charts/types.js';
import { handle } from '../../../figure/handle.js';
import { colours } from '../../../figure/palette.js';
import { listOf } from '../../../i18n/lists.js';
import { extentOf } from '../../../models/equations/course.js';
import { type LongRun, longRunOf } from '../../../models/equations/long-run.js';
import { type Sweep, sweepOf } from '../../../models/equations/sweep.js';
import { type System, systemOf } from '../../../models/equations/system.js';
import { GROWTH, isScaleFree, keepsTotal, withTotal } from '../../../models/equations/totals.js';
import { variablesOf } from '../../../models/equations/types.js';
import { memoEach } from '../../../runtime/memo.js';
import { type Task, task } from '../../../runtime/task.js';
import { shownNames, sweptOf } from '../adjust.js';
import { sliderFor } from '../declared.js';
import { colourOf, subjectOf, symbolOf, titleOf } from '../naming.js';
import type { Scene, Solution, View } from '../types.js';

/** What is swept, and what is drawn against it. */
interface Plan {
  swept: string;
  unit?: 'share';
  names: string[];
  /** Those of the names that are given as shares of the total, since that has no limit. */
  shares: string[];
  sweep(): Sweep;
  now(): LongRun;
}

/** A drag of the swept value changes none of the sweep. A few are kept, for scenarios. */
const sweeps = new Map<string, Task<Sweep>>();

const planFor = memoEach((solution: Solution) =>
  memoEach(
    (scene: Scene): Plan => {
      const { equations, values, duration, text } = solution;
      const swept = sweptOf(scene);
      const constant = equations.constants.find(({ name }) => name === swept) ?? equations.constants[0];
      const [from, to] = sliderFor({
        ...constant,
        value: (scene.baseline() ?? solution).values[swept] ?? constant.value,
      });
      const range = [Math.min(from, values[swept]), Math.max(to, values[swept])];
      const plainAt = (value: number): System => systemOf(equations, { ...values, [swept]: value });
      const samples = [0.37, 0.81].map((part) => plainAt(from + part * (to - from)));
      const [isFree, isKept] = [samples.some(isScaleFree), samples.every(keepsTotal)];
      const systemAt = (value: number): System =>
        isFree || isKept ? withTotal(plainAt(value), isFree ? 1 : undefined) : plainAt(value);
      const names = isFree && variablesOf(equations).length < 2 ? [GROWTH] : shownNames(scene).slice(0, 4);
      const followed = [...new Set([...names, ...(isFree ? [GROWTH] : [])])];
      const { start, reader } = samples[0];
      const [once, twice] = [1, 2].map((times) => start.map((value) => times * (value + 1)));
      const shares = isFree
        ? names.filter((name) => name !== GROWTH && Math.abs(reader(name)(0, twice) / reader(name)(0, once) - 1) > 1e-9)
        : [];
      const key = JSON.stringify([text, { ...values, [swept]: range }, names, duration]);
      const sweep = sweeps.get(key) ?? task(() => sweepOf(systemAt, range, followed, duration));
      sweeps.delete(key);
      if (sweeps.set(key, sweep).size > 24) sweeps.delete([...sweeps.keys()][0]);
      const now = task(() => longRunOf(systemAt(values[swept]), followed, duration));
      return { swept, unit: constant.isPercent ? 'share' : undefined, names, shares, sweep, now };
    },
    (scene) => `${sweptOf(scene)} ${shownNames(scene).join()}`,
  ),
);

const planOf = (scene: Scene): Plan => planFor(scene.solution)(scene);

/** One name's values in every column, with the lowest and the highest of them. */
type Curve = Specks & { lows: number[]; highs: number[] };

const curvesOf = memoEach(({ values, runs }: Sweep, names: string[]) =>
  names.map((_, i): Curve => {
    const heights = runs.map(({ late }) => late[i]?.filter(Number.isFinite) ?? []);
    const [lows, highs] = [0, 1].map((end) => heights.map((some) => (some.length ? extentOf(some)[end] : NaN)));
    return { xs: values, heights, lows, highs };
  }),
);

/** With a gap wherever it leaps from one outcome to another. */
function broken(points: Point[]): Point[] {
  const [low, high] = extentOf(points.map(([, y]) => y).filter(Number.isFinite));
  const riseTo = (k: number): number => Math.abs(points[k]?.[1] - points[k - 1]?.[1]) || 0;
  const leaps = (k: number): boolean =>
    riseTo(k) > 0.1 * (high - low) && riseTo(k) > 8 * Math.max(riseTo(k - 1), riseTo(k + 1));
  return points.flatMap((point, k): Point[] => (leaps(k) ? [[NaN, NaN], point] : [point]));
}

/** One line where it is steady. Swings are shaded; or, in steps, each of their values is a speck. */
function curveMarks(curve: Curve, isDiscrete: boolean, { colour, key }: Style & Naming): Mark[] {
  const { xs, heights } = curve;
  const swingsAt = (k: number): boolean => heights[k]?.length > 1;
  const [lows, highs] = [curve.lows, curve.highs].map((ends) => xs.map((x, k): Point => [x, ends[k]]));
  const where = (points: Point[], test: (k: number) => boolean): Point[] =>
    broken(points.map(([x, y], k) => [x, test(k) ? y : NaN]));
  const style = { colour, width: isDiscrete ? 1.75 : 2.25 };
  if (isDiscrete)
    return [
      speckle(curve, { colour, opacity: 0.85 }),
      line(
        where(highs, (k) => !swingsAt(k)),
        { ...style, key },
      ),
    ];
  return [
    region([...highs, ...[...lows].reverse()], { colour, opacity: 0.12 }),
    line(
      where(lows, (k) => [k - 1, k, k + 1].some(swingsAt)),
      style,
    ),
    line(broken(highs), { ...style, key }),
  ];
}

/** The stretches in which there is nothing to draw, each named. */
function gapsOf({ values, runs }: Sweep, { words }: Scene): Mark[] {
  return runs.flatMap(({ kind }, i) => {
    if (runs[i].late.length || kind === 'steady' || runs[i - 1]?.kind === kind) return [];
    const end = runs.findIndex((run, k) => k > i && run.kind !== kind);
    const last = (end < 0 ? runs.length : end) - 1;
    return last > i ? band(values[i], values[last], { note: words.t(`gap.${kind as 'wild'}`) }) : [];
  });
}

/** The long run against one parameter, which is dragged on the chart. */
export const sweep: View = {
  chart(scene) {
    const { solution, words } = scene;
    const { equations, system } = solution;
    const { swept, unit, names, now, ...plan } = planOf(scene);
    const found = plan.sweep();
    const { values, runs, thresholds } = found;
    const [curves, value] = [curvesOf(found, names), solution.values[swept]];
    const labels = names.map((name) => {
      const title = name === GROWTH ? words.t('growthRate') : titleOf(equations, name, words);
      return plan.shares.includes(name) ? words.t('shareOf', { name: title }) : title;
    });
    const marks = curves.flatMap((curve, i) =>
      curveMarks(curve, system.isDiscrete, { colour: colourOf(equations, names[i]), key: names[1] && labels[i] }),
    );
    const x = { label: titleOf(equations, swept, words), unit };
    // Near a rate of 0, a population may be as large as one likes, and would flatten all the rest.
    const tops = curves.flatMap(({ highs }) => highs.filter(Number.isFinite)).sort((a, b) => a - b);
    const ceiling = 5 * Math.abs(tops[Math.floor(0.9 * tops.length)]) || Infinity;
    const present = now()
      .late.slice(0, names.length)
      .flatMap((some) => (some.length ? [...new Set(extentOf(some))] : []));
    const isSwinging = runs.some(({ late }) => late[0]?.length > 1);
    return plot({
      x: { ...x, domain: [values[0], values[values.length - 1]] },
      y: {
        label:
          names.length > 1
            ? words.t('longRun')
            : names[0] === GROWTH
              ? labels[0]
              : words.t('longRunOf', { name: labels[0] }),
        unit: 'count',
        fit: [
          0,
          ...present,
          ...tops.filter((top) => top <= ceiling),
          ...curves.flatMap(({ lows }) => lows.filter((low) => low >= -ceiling)),
        ],
      },
      marks: [
        ...gapsOf(found, scene),
        ...thresholds
          .slice(0, 4)
          .map((at) => rule('x', at, { headed: true, dash: '2 3', note: thresholdText(scene, at) })),
        ...marks,
        ...(present.length
          ? handle(value, ...present.slice(0, 4))
          : [rule('x', value, { colour: colours.accent, width: 1.25 })]),
      ],
      drags: `:${swept}`,
      table: tableOf([
        { ...x, unit: unit ? 'rate' : 'factor', values },
        ...curves.flatMap(({ lows, highs }, i) =>
          (isSwinging ? [highs, lows] : [highs]).map((heights, end) => ({
            label: isSwinging ? words.t(end ? 'lowestOf' : 'highestOf', { name: labels[i] }) : labels[i],
            unit: 'count' as const,
            colour: colourOf(equations, names[i]),
            values: heights.map((height) => (Number.isNaN(height) ? null : height)),
          })),
        ),
      ]),
      probe: {
        along: 'x',
        points: (row) =>
          curves.flatMap(({ lows, highs }): Point[] => [
            [values[row], highs[row]],
            [values[row], lows[row]],
          ]),
      },
      main: isSwinging ? undefined : { line: 0, label: names[1] && labels[0], at: value },
    });
  },
  caveat: (scene) => planOf(scene).shares.length > 0 && scene.words.t('totalAsOne'),
  sentence(scene) {
    const { solution, words } = scene;
    const { swept, unit, names, now, ...plan } = planOf(scene);
    const { kind, late } = now();
    const fateOf = (name: string, some: number[] = []): string => {
      const [low, high] = extentOf(some).map((size) => words.number(size, 'count'));
      const subject = subjectOf(solution.equations, name, words);
      const key = name === GROWTH && low === high ? 'growth' : low !== high ? kind : some[0] ? 'steady' : 'gone';
      const named =
        name === GROWTH
          ? words.t('growthRate')
          : plan.shares.includes(name)
            ? words.t('theShareOf', { name: subject })
            : subject;
      return words.t(`end.${key as 'steady'}`, { name: named, low, high });
    };
    const fates = names.slice(0, 2).map((name, i) => fateOf(name, late[i]));
    if (late.length > names.length && kind === 'steady') fates.push(fateOf(GROWTH, late[names.length]));
    const setting = `${symbolOf(swept)}\u00a0=\u00a0${words.exact(Number(solution.values[swept].toPrecision(4)), unit)}`;
    const outcome = late.length ? listOf(fates, words) : words.t(`end.${kind as 'unbounded'}`);
    const places = plan
      .sweep()
      .thresholds.slice(0, 4)
      .map((at) => thresholdText(scene, at));
    const changes =
      places.length > 0 && words.t('say.thresholds', { name: symbolOf(swept), places: listOf(places, words) });
    return [words.t('say.longRun', { setting, outcome }), changes].filter(Boolean).join(' ');
  },
};

function thresholdText(scene: Scene, at: number): string {
  const { words } = scene;
  return words.withheld?.hides(at) ? words.number(at) : words.exact(Number(at.toPrecision(4)), planOf(scene).unit);
}
