import { lines } from '../../../charts/lines.js';
import { rescaled as rescale } from '../../../models/imitation/trajectory.js';
import { classSeries } from '../../shared/imitation/classes.js';
import { type View, onlyKind, timeAxis } from '../solution.js';

/** The counts with their long-run growth divided out: the paper's figure 2. */
export const rescaled: View = {
  chart(scene) {
    const { solution, words } = scene;
    const { lambda1, lambda2, growthRate } = solution.run;
    const lambda = { high: lambda1, low: lambda2, both: growthRate }[onlyKind(solution) ?? 'both'];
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
};
