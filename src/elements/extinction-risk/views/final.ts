import { tickStep } from 'd3-array';
import { columns } from '../../../charts/columns.js';
import { rule } from '../../../charts/guides.js';
import { DASHED } from '../../../charts/marks.js';
import { plot } from '../../../charts/plot.js';
import { tableOf } from '../../../charts/table.js';
import { colours } from '../../../figure/palette.js';
import { clamp, tabulate } from '../../../numerics/vectors.js';
import { memoEach } from '../../../runtime/memo.js';
import { sizeAxis } from '../../shared/counts/by-year.js';
import type { Scene, Solution, View } from '../solution.js';
import { sizeText } from './sentences.js';

const BINS = 36;

const lastLogs = memoEach(({ futures, runs, years }: Solution) =>
  tabulate(runs, (run) => futures().logSize(run, years)),
);

/** The least and the most logarithm that the chart must show. */
const extentOf = memoEach((solution: Solution): number[] => {
  const { threshold, logMeans, years } = solution;
  const logs = [Math.log(threshold), logMeans()[years], ...lastLogs(solution)].filter(Number.isFinite);
  return [Math.min, Math.max].map((outer) => logs.reduce((one, other) => outer(one, other)));
});

/**
 * The shares of runs that end in each bin: those that have been below the threshold, and the others. One edge is the
 * threshold. Scenarios have bins of one width, so that their heights can be compared.
 */
function histogram({ solution, peers = [solution] }: Scene): Record<'edges' | 'fallen' | 'others', number[]> {
  const { threshold, runs, futures } = solution;
  const floor = Math.log(threshold);
  const [low, high] = extentOf(solution);
  const width = tickStep(0, Math.max(1, ...peers.map(extentOf).map(([least, most]) => most - least)), BINS);
  const [first, last] = [Math.floor((low - floor) / width) - 1, Math.floor((high - floor) / width) + 1];
  const [fallen, others] = tabulate(2, () => tabulate(last - first + 1, () => 0));
  const { fallYears } = futures();
  lastLogs(solution).forEach((log, run) => {
    const bin = clamp(Math.floor((log - floor) / width + 1e-5), first, last) - first;
    (fallYears[run] ? fallen : others)[bin] += 1 / runs;
  });
  return { edges: tabulate(last - first + 2, (i) => floor + (first + i) * width), fallen, others };
}

/** Where the runs end, on a log scale. */
export const final: View = {
  chart(scene) {
    const { solution, words } = scene;
    const { t } = words;
    const { threshold, logMeans, years, observed } = solution;
    const { edges, fallen, others } = histogram(scene);
    const totals = fallen.map((share, i) => share + others[i]);
    const named = (name: string, log: number): string => t('pair', { name, value: sizeText(scene, log) });
    const x = sizeAxis(words, observed);
    return plot({
      x: { ...x, log: true, fit: edges },
      y: { label: t('shareOfRuns'), unit: 'share', fit: [0, ...totals.map((share) => Math.min(1.15 * share, 1))] },
      marks: [
        columns(edges, fallen, { opacity: 0.35, key: t('fallen') }),
        columns(edges, totals, { starts: fallen, colour: colours.accent, opacity: 0.85, key: t('neverFallen') }),
        rule('x', Math.log(threshold), {
          note: named(t('threshold'), Math.log(threshold)),
          opacity: 0.9,
          headed: true,
        }),
        rule('x', logMeans()[years], {
          note: named(t('meanRun'), logMeans()[years]),
          dash: DASHED,
          width: 2,
          opacity: 1,
          side: logMeans()[years] < Math.log(threshold) ? -1 : 1,
        }),
      ],
      table: tableOf([
        { label: t('sizeFrom'), unit: 'count', values: edges.slice(0, -1).map(Math.exp) },
        { label: t('fallen'), unit: 'share', values: fallen },
        { label: t('neverFallen'), unit: 'share', colour: colours.accent, values: others },
      ]),
      probe: { along: 'x', points: (row) => [[(edges[row] + edges[row + 1]) / 2, totals[row]]] },
    });
  },
  sentence(scene) {
    const { solution, words } = scene;
    const { bands, logMeans, years, runs } = solution;
    const [[, , middle], mean] = [bands()[bands().length - 1], logMeans()[years]];
    // With no luck in it, only rounding parts a run from the mean.
    const isCertain = lastLogs(solution).every((log) => Math.abs(log - mean) < 1e-5 * (1 + Math.abs(mean)));
    const below = isCertain ? 0 : lastLogs(solution).filter((log) => log < mean).length / runs;
    return words.t('sayEnd', {
      span: words.amount(years, 'years'),
      middle: sizeText(scene, middle),
      mean: sizeText(scene, mean),
      share: words.number(below, 'share'),
    });
  },
};
