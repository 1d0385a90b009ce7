import { rule } from '../../../charts/guides.js';
import { type Lines, type Series, lines } from '../../../charts/lines.js';
import { DASHED, DOTTED, dots } from '../../../charts/marks.js';
import type { DeferredColumn } from '../../../charts/table.js';
import { colours } from '../../../figure/palette.js';
import { distance, stableEquivalent } from '../../../models/matrix/analysis.js';
import { sum, tabulate } from '../../../numerics/vectors.js';
import { findLastIndex } from '../../../runtime/arrays.js';
import { rangesWidely, sizes, spreadOf } from '../../shared/counts/log-scale.js';
import { areAges, fullNames, shortNames } from '../classes.js';
import { type Scene, type View, frameAt } from '../solution.js';
import { trendText } from '../time.js';
import { timeAxis } from './time-axis.js';

const DASHES = [undefined, DASHED, '2 3', '8 3 1 3'];

/** More lines than this could not be named on a phone. */
const MOST_LINES = 8;

/** Shares look settled once less than this would have to change class. */
const SETTLED = 0.02;

/** A line for each class; or, when there are many, for each third of them. */
function classLines(scene: Scene): Series[] {
  const { solution, words } = scene;
  const size = solution.matrix.length;
  const count = size > MOST_LINES ? 3 : size;
  const [names, full] = [shortNames(scene), fullNames(scene)];
  const nameOf = (from: number, to: number): string => {
    if (to - from === 1) return full[from];
    const ages = `${names[from].split('–')[0]}${names[to - 1].endsWith('+') ? '+' : `–${names[to - 1].split('–').pop()}`}`;
    if (areAges(scene)) return words.t('ages', { ages });
    return /\p{L}/u.test(names[from])
      ? `${names[from]} – ${names[to - 1]}`
      : words.t('classSpan', { from: from + 1, to });
  };
  return tabulate(size > 1 ? count : 0, (part) => {
    const [from, to] = [part, part + 1].map((edge) => Math.floor((edge * size) / count));
    const values = solution.frames().map(({ shares, logTotal }) => logTotal + Math.log(sum(shares.slice(from, to))));
    return { label: nameOf(from, to), values, colour: colours.accent, width: 1.4, dash: DASHES[part % DASHES.length] };
  });
}

function comesAndGoes(logs: Series['values']): boolean {
  const late = logs.slice(logs.length >> 1);
  return late.some((log, i) => Number.isFinite(log) && late[i - 1] === -Infinity);
}

/** Unless asked otherwise: where the total ranges widely, or a class would end as a line along the axis. */
function isLog({ look: { scale } }: Scene, total: Series, parts: Series[]): boolean {
  // A plain scale cannot hold a number that overflows.
  if (total.values.some((log) => Number(log) > 700)) return true;
  if (scale !== 'auto') return scale === 'log';
  // A log scale has no place for 0, and a class that keeps coming back to it would be a row of dots.
  if (parts.some(({ values }) => comesAndGoes(values))) return false;
  return (
    rangesWidely(total.values) ||
    (parts.length > 4 && spreadOf(parts.map(({ values }) => values[values.length - 1])) > 100)
  );
}

function sentence(scene: Scene): string {
  const { solution, words } = scene;
  const { lambda, irreducible, period, stable } = solution.analysis();
  const fate = solution.fate();
  if (fate.kind === 'diesOut') return words.t('sayDiesOut');
  const details = { lambda: words.number(lambda, 'factor'), trend: trendText(lambda, scene) };
  if (fate.kind === 'tie') return words.t(fate.isLinked ? 'sayLinked' : 'sayTie', details);
  if (fate.kind === 'misses') {
    const instead = fate.lambda
      ? words.t('sayInstead', { trend: trendText(fate.lambda, scene) })
      : words.t('sayInsteadDies');
    return `${words.t('sayBarren', details)} ${instead}`;
  }
  if (fate.period > 1) return words.t('sayCycles', { ...details, period: fate.period });
  const { shares, step } = frameAt(solution, solution.steps);
  if (stable && distance(shares, stable.distribution) > SETTLED) return words.t('sayNotSettled', { ...details, step });
  return words.t(period !== 1 ? 'sayNoWaves' : irreducible ? 'sayConverges' : 'saySettles', details);
}

/** The counts over time, beside the stable population with the same long run. */
export const projection: View = {
  timed: true,
  readsPeers: true,
  controls: ['scale'],
  sentence(scene) {
    const { counted, frames } = scene.solution;
    return [sentence(scene), counted?.sentence(frames(), scene.words)].filter(Boolean).join(' ');
  },
  caveat: ({ solution: { counted, steps, startsFromCount }, words }) =>
    counted?.caveats(steps, startsFromCount, words).filter(Boolean).join(' ') ?? false,
  chart(scene) {
    const { solution, words, time } = scene;
    const { lambda, stable } = solution.analysis();
    const frames = solution.frames();
    const c1 = stable ? stableEquivalent(stable, solution.start) : 0;
    const trend: Series = {
      label: words.t('stablePath'),
      named: solution.matrix.length > DASHES.length ? 'key' : 'label',
      dash: DOTTED,
      width: 1.5,
      values: frames.map(({ step }) => Math.log(c1) + step * Math.log(lambda)),
    };
    const total = { label: words.t('total'), width: 2.4, values: frames.map(({ logTotal }) => logTotal) };
    const parts = classLines(scene);
    const eachClass = (label: string, x: number): DeferredColumn => ({
      label,
      at: (row) => frames[row].shares[x] && frames[row].shares[x] * Math.exp(frames[row].logTotal),
    });
    const drawn = sizes(
      { label: words.t('individuals'), unit: 'count' },
      [total, ...(c1 ? [trend] : []), ...parts],
      isLog(scene, total, parts),
    );
    const now = findLastIndex(frames, ({ step }) => step <= time);
    const { counted } = solution;
    const axis = timeAxis(scene);
    const xOf = counted?.yearOf ?? axis.xOf;
    const spec: Lines = {
      x: axis.x,
      ...drawn,
      main: { line: 0, label: total.label },
      marks: [
        rule('x', time ? xOf(time) : null, { colour: colours.accent }),
        dots(counted ? [] : [[xOf(frames[now].step), drawn.series[0].values[now] ?? NaN]]),
      ],
      columns: solution.matrix.length > MOST_LINES ? fullNames(scene).map(eachClass) : [],
    };
    return lines(
      counted?.drawnOver({ ...spec, x: { ...axis.x, values: frames.map(({ step }) => step) } }, words) ?? spec,
    );
  },
};
