import { region } from '../../../charts/areas.js';
import { rule } from '../../../charts/guides.js';
import { lines } from '../../../charts/lines.js';
import { DASHED, type Mark, dots, line } from '../../../charts/marks.js';
import type { DeferredColumn } from '../../../charts/table.js';
import type { Point } from '../../../charts/types.js';
import { colours } from '../../../figure/palette.js';
import { tabulate } from '../../../numerics/vectors.js';
import { countDots, sizeAxis, timeAxis } from '../../shared/counts/by-year.js';
import type { Solution, View } from '../solution.js';
import { riskSentence, sizeText } from './sentences.js';

const RUNS_DRAWN = 6;

/** The axis goes no further than this factor below the threshold. */
const DEPTH = Math.log(100);

/** The first few runs, each as far as its fall, where it ends in a dot. */
function someRuns({ futures, times, runs, firstYear }: Solution): Mark[] {
  const { fallYears, logSize } = futures();
  const ends: Point[] = [];
  const points = tabulate(Math.min(runs, RUNS_DRAWN), (run): Point[] => {
    const fall = fallYears[run];
    const years = fall ? [...times.filter((year) => year < fall), fall] : times;
    const path = years.map((year): Point => [firstYear + year, logSize(run, year)]);
    if (fall) ends.push(path[path.length - 1]);
    return [...path, [NaN, NaN]];
  });
  const drawn = ends.filter(([, height]) => height > -Infinity);
  return [line(points.flat(), { width: 0.75, opacity: 0.55 }), dots(drawn, { radius: 2.5 })];
}

/** A few runs inside the bands that hold most of them, with the mean of all. */
export const paths: View = {
  chart({ solution, words }) {
    const { t } = words;
    const { times, firstYear, threshold, observed } = solution;
    const years = times.map((year) => firstYear + year);
    const [lowest, low, middle, high, highest] = tabulate(5, (i) => solution.bands().map((sizes) => sizes[i]));
    const means = times.map((year) => solution.logMeans()[year]);
    const along = (logs: number[]): Point[] => years.map((year, i) => [year, logs[i]]);
    const between = (below: number[], above: number[], key: string, opacity: number): Mark =>
      region([...along(above), ...along(below).reverse()], { colour: colours.accent, opacity, key });
    const past = observed?.years.map((year, i): Point => [year, Math.log(observed.counts[i])]) ?? [];
    const floor = Math.log(threshold);
    const heights = [...lowest.map((log) => Math.max(log, Math.min(floor, lowest[0]) - DEPTH)), ...highest, ...means];
    // The table begins with the years of the counts, which have no futures.
    const earlier = past.slice(0, -1).map(([year]) => year);
    const padded = (logs: number[]): (number | null)[] => [...earlier.map(() => null), ...logs];
    const column = (label: string, logs: (number | null)[], isAside = false): DeferredColumn => ({
      label,
      unit: 'count',
      isAside,
      at: (row) => (typeof logs[row] === 'number' ? Math.exp(logs[row]) : null),
    });
    const edge = (share: number, logs: number[]): DeferredColumn =>
      column(t('belowShare', { share: words.number(share, 'share') }), padded(logs));
    return lines({
      x: { ...timeAxis(words, observed), values: [...earlier, ...years] },
      y: { ...sizeAxis(words, observed), log: true, fit: [floor, ...heights, ...past.map(([, log]) => log)] },
      series: [
        { label: t('meanRun'), dash: DASHED, width: 2.5, values: padded(means) },
        { label: t('middleRun'), colour: colours.accent, width: 2.5, values: padded(middle) },
      ],
      main: { line: 1, label: t('middleRun') },
      under: [
        between(lowest, highest, t('mostRuns'), 0.16),
        between(low, high, t('halfOfRuns'), 0.3),
        ...someRuns(solution),
      ],
      marks: [rule('y', floor, { note: t('threshold'), side: 1, opacity: 0.9 }), countDots(words, past)],
      columns: [
        edge(0.05, lowest),
        edge(0.25, low),
        edge(0.75, high),
        edge(0.95, highest),
        ...(observed
          ? [{ label: t('counted'), unit: 'count' as const, at: (row: number) => observed.counts[row] ?? null }]
          : []),
        { label: t('threshold'), unit: 'count', isAside: true, at: () => threshold },
        ...tabulate(Math.min(solution.runs, RUNS_DRAWN), (run) =>
          column(
            t('runNumber', { number: run + 1 }),
            padded(times.map((year) => solution.futures().logSize(run, year))),
            true,
          ),
        ),
      ],
    });
  },
  sentence(scene) {
    const { logMeans, years, futures } = scene.solution;
    const [first, last] = [logMeans()[0], logMeans()[years]];
    const isParadox = last > first + 0.01 && futures().risk[years] > 0.5;
    const means = { from: sizeText(scene, first), to: sizeText(scene, last) };
    return `${scene.words.t('sayMean', means)} ${riskSentence(scene, isParadox ? 'sayYet' : 'sayRisk')}`;
  },
};
