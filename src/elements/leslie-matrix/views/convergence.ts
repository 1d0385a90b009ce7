import { rule } from '../../../charts/guides.js';
import { lines } from '../../../charts/lines.js';
import { colours } from '../../../figure/palette.js';
import { distance } from '../../../models/matrix/analysis.js';
import { type View, frameAt, hasStable } from '../solution.js';
import { timeAxis } from './time-axis.js';

/** Below this, the distance is rounding error. */
const FLOOR = 1e-14;

/** The distance from the stable distribution, step by step. */
export const convergence: View = {
  applies: hasStable,
  timed: true,
  readsPeers: true,
  chart(scene) {
    const { solution, time } = scene;
    const { t } = scene.words;
    const { x, xOf } = timeAxis(scene);
    const { stable, converges } = solution.analysis();
    const frames = solution.frames();
    const distances = frames.map(({ shares, logTotal }) =>
      stable && logTotal > -Infinity ? distance(shares, stable.distribution) : null,
    );
    const values = converges
      ? distances.map((gap) => (gap === null ? null : Math.log(Math.max(gap, FLOOR))))
      : distances;
    return lines({
      x,
      y: { label: t('distance'), unit: 'share', log: converges },
      series: [{ label: t('distance'), named: 'none', colour: colours.accent, values }],
      main: { line: 0 },
      marks: [rule('x', xOf(time) || null, { colour: colours.accent })],
    });
  },
  sentence({ solution, words }) {
    const stable = solution.analysis().stable?.distribution ?? [];
    const [first, last] = [0, solution.steps].map((step) => frameAt(solution, step));
    if (last.logTotal === -Infinity) return words.t('sayGone', { step: last.step });
    const [from, to] = [first, last].map(({ shares }) => words.number(distance(shares, stable), 'share'));
    return words.t('sayDistance', { from, to, step: last.step });
  },
};
