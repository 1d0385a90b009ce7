import { stack } from '../../../charts/areas.js';
import { rule } from '../../../charts/guides.js';
import { DASHED } from '../../../charts/marks.js';
import { sum } from '../../../numerics/vectors.js';
import { classSeries } from '../../shared/imitation/classes.js';
import { unfinishedSentence } from '../../shared/imitation/families.js';
import { imitationSentence } from '../../shared/imitation/model.js';
import { type View, endsOf, growthOf, onlyKind, timeAxis } from '../solution.js';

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
      main: { line: solution.hasAges ? 1 : 0, label: words.t('low') },
      marks:
        regime === 'partial' && !onlyKind(solution)
          ? [rule('y', lowFertilityShare, { dash: DASHED, opacity: 1, note })]
          : [],
    });
  },
  sentence(scene) {
    const { solution, words } = scene;
    const only = onlyKind(solution);
    const [, { time, shares: last }] = endsOf(solution.path());
    const atEnd = { time, share: sum(last.slice(last.length / 2)) };
    const { regime, lowFertilityShare } = solution.run;
    if (!only) return unfinishedSentence(words, regime, lowFertilityShare, atEnd) ?? imitationSentence(scene);
    return words.t(only === 'high' ? 'sayOnlyHigh' : 'sayOnlyLow', { trend: words.logTrend(growthOf(solution)) });
  },
};
