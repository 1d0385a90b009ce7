import { stack } from '../../../charts/lines.js';
import { handle } from '../../shared/handle.js';
import { classSeries } from '../../shared/imitation/classes.js';
import { longRunOf } from '../../shared/imitation/model.js';
import { thresholdRules } from '../../shared/thresholds.js';
import { type View, imitationAxis } from '../solution.js';

/** The long-run parts of the population against b. */
export const composition: View = {
  chart(scene) {
    const { rates, run } = scene.solution;
    const x = imitationAxis(scene);
    return stack({
      x,
      y: { label: scene.words.t('shareOfEveryone'), unit: 'share', domain: [0, 1] },
      series: classSeries(
        scene,
        x.values.map((b) => longRunOf({ ...rates, b }).equilibrium),
        'layers',
      ).map((series) => ({ ...series, named: 'key' })),
      marks: [...thresholdRules(run), ...handle(rates.b, run.lowFertilityShare)],
      drags: 'b',
    });
  },
};
