import { lines } from '../../../charts/lines.js';
import { DASHED, line } from '../../../charts/marks.js';
import type { Point } from '../../../charts/types.js';
import { colours } from '../../../figure/palette.js';
import { sizesAt } from '../../../models/growth/course.js';
import { nextSize } from '../../../models/growth/laws.js';
import { clamp, evenly, tabulate } from '../../../numerics/vectors.js';
import { sliderTo } from '../../shared/counts/by-year.js';
import { handle } from '../../../figure/handle.js';
import { lastHarvest } from '../commentary.js';
import type { Scene, View } from '../solution.js';
import { equilibriumDots, fateSentence } from './fate.js';

/** More years than this would only blacken the web. */
const MOST_THREADS = 100;

/** While the harvest changes, so does the curve. The web starts once it has stopped. */
function threadsOf({ solution: { sizes, changing, growth, initial, years } }: Scene): number[] {
  if (!changing) return sizes().slice(0, MOST_THREADS + 1);
  const times = tabulate(clamp(years - changing.until, 10, MOST_THREADS) + 1, (year) => changing.until + year);
  return sizesAt(growth, initial, times, changing.harvest);
}

/** Next year's size against this year's, with the path between them. The start is dragged on the chart. */
export const cobweb: View = {
  caveat: lastHarvest,
  chart(scene) {
    const { growth, changing } = scene.solution;
    const path = threadsOf(scene);
    const { t } = scene.words;
    const highest = growth.model === 'ricker' ? nextSize(growth, growth.capacity / Math.max(growth.r, 1)) : 0;
    const [, end] = sliderTo(Math.max(1.5 * growth.capacity, 1.05 * highest, path[0]));
    const sizes = evenly(0, end, 150);
    const web = path.slice(1).flatMap((next, year): Point[] => [
      [path[year], next],
      [next, next],
    ]);
    return lines({
      x: { label: t('thisYear'), unit: 'count', values: sizes },
      y: { label: t('nextYear'), unit: 'count', domain: [0, end] },
      series: [
        {
          label: t('nextYear'),
          named: 'none',
          colour: colours.accent,
          width: 2.5,
          values: sizes.map((size) => nextSize(growth, size)),
        },
        { label: t('noChange'), named: 'note', width: 1, dash: DASHED, values: sizes },
      ],
      marks: [
        line(web, { width: 1, opacity: 0.6 }),
        ...equilibriumDots(scene, (size) => [size, size]),
        ...handle(path[0], path[1]),
      ],
      drags: changing?.until ? undefined : 'initial',
      // The web has rows of its own, one for each year.
      columns: [
        { label: t('time'), isAside: true, at: (row) => (row < path.length ? row + (changing?.until ?? 0) : null) },
        { label: t('size'), unit: 'count', isAside: true, at: (row) => path[row] ?? null },
      ],
    });
  },
  sentence(scene) {
    const { t, number } = scene.words;
    const { changing, sizes } = scene.solution;
    const first = !changing?.until && t('sayFirstStep', { size: number(sizes()[1], 'count') });
    return [fateSentence(scene, threadsOf(scene)), first].filter(Boolean).join(' ');
  },
};
