import { lines } from '../../../charts/lines.js';
import { rescaled as rescale } from '../../../models/imitation/trajectory.js';
import { classSeries } from '../../shared/imitation/classes.js';
import { isBalanced } from '../../shared/imitation/model.js';
import { type Solution, type View, endsOf, growthOf, onlyKind, timeAxis } from '../solution.js';

/** Whether, in the last tenth of the chart, no curve moves by more than a hundredth of its height. */
function looksLevel(solution: Solution): boolean {
  const counts = solution.path().map((state) => rescale(state, growthOf(solution)));
  const [before, last] = endsOf(counts.slice(Math.floor(0.9 * counts.length)));
  return last.every((count, i) => Math.abs(count - before[i]) <= 0.01 * Math.max(...counts.flat()));
}

/** The counts with their long-run growth divided out: the paper's figure 2. */
export const rescaled: View = {
  chart(scene) {
    const { solution, words } = scene;
    const lambda = growthOf(solution);
    return lines({
      x: timeAxis(scene),
      y: { label: words.t('rescaledPeople') },
      series: classSeries(
        scene,
        solution.path().map((state) => rescale(state, lambda)),
        'lines',
      ),
    });
  },
  sentence({ solution, words }) {
    const { regime, convergenceTime } = solution.run;
    const only = onlyKind(solution);
    const lasting =
      only ?? (isBalanced(solution) ? 'both' : ({ none: 'high', partial: 'both', complete: 'low' } as const)[regime]);
    const isSlow = !only && solution.hasAges && convergenceTime === null;
    return words.t(isSlow ? 'sayLevel.neither' : looksLevel(solution) ? `sayLevel.${lasting}` : 'sayLevel.later', {
      year: words.number(solution.years),
      rate: words.number(growthOf(solution), 'rate'),
    });
  },
};
