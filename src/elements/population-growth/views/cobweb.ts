import { lines } from '../../../charts/lines.js';
import { DASHED, line } from '../../../charts/marks.js';
import type { Point } from '../../../charts/types.js';
import { colours } from '../../../figure/palette.js';
import { nextSize } from '../../../models/growth/laws.js';
import { evenly } from '../../../numerics/vectors.js';
import { sliderTo } from '../../shared/counts/by-year.js';
import { handle } from '../../../figure/handle.js';
import type { Scene, View } from '../solution.js';
import { equilibriumDots, fateSentence } from './fate.js';

/** More years than this would only blacken the web. */
const MOST_THREADS = 100;

const threadsOf = ({ solution }: Scene): number[] => solution.sizes().slice(0, MOST_THREADS + 1);

/** Next year's size against this year's, with the path between them. The start is dragged on the chart. */
export const cobweb: View = {
  chart(scene) {
    const { growth, initial } = scene.solution;
    const { t } = scene.words;
    const highest = growth.model === 'ricker' ? nextSize(growth, growth.capacity / Math.max(growth.r, 1)) : 0;
    const [, end] = sliderTo(Math.max(1.5 * growth.capacity, 1.05 * highest, initial));
    const sizes = evenly(0, end, 150);
    const path = threadsOf(scene);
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
        ...handle(initial, path[1]),
      ],
      drags: 'initial',
      // The web has rows of its own, one for each year.
      columns: [
        { label: t('time'), isAside: true, at: (row) => (row < path.length ? row : null) },
        { label: t('size'), unit: 'count', isAside: true, at: (row) => path[row] ?? null },
      ],
    });
  },
  sentence(scene) {
    const { t, number } = scene.words;
    return `${fateSentence(scene, threadsOf(scene))} ${t('sayFirstStep', { size: number(scene.solution.sizes()[1], 'count') })}`;
  },
};
