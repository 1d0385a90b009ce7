import { stack } from '../../../charts/lines.js';
import { DASHED, rule } from '../../../charts/marks.js';
import { classSeries } from '../../shared/imitation/classes.js';
import { imitationSentence } from '../../shared/imitation/model.js';
import { type View, growthOf, onlyKind, timeAxis } from '../solution.js';

/** The parts of the population over time, stacked. */
export const shares: View = {
  chart(scene) {
    const { solution, words } = scene;
    const { regime, lowFertilityShare } = solution.run;
    const note = words.t('longRun', { share: words.number(lowFertilityShare, 'share') });
    return stack({
      x: timeAxis(scene),
      y: { label: words.t('shareOfEveryone'), unit: 'share', domain: [0, 1] },
      series: classSeries(
        scene,
        solution.path().map((state) => state.shares),
        'layers',
      ),
      marks:
        regime === 'partial' && !onlyKind(solution)
          ? [rule('y', lowFertilityShare, { dash: DASHED, opacity: 1, note })]
          : [],
    });
  },
  sentence(scene) {
    const { solution, words } = scene;
    const only = onlyKind(solution);
    if (!only) return imitationSentence(scene);
    return words.t(only === 'high' ? 'sayOnlyHigh' : 'sayOnlyLow', { trend: words.trend(growthOf(solution)) });
  },
};
