import { lines } from '../../../charts/lines.js';
import { rescaled as rescale } from '../../../models/imitation/trajectory.js';
import { classSeries } from '../../shared/imitation/classes.js';
import { isBalanced } from '../../shared/imitation/model.js';
import { type View, growthOf, onlyKind, timeAxis } from '../solution.js';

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
    return words.t(isSlow ? 'sayLevel.neither' : `sayLevel.${lasting}`, {
      rate: words.number(growthOf(solution), 'rate'),
    });
  },
};
