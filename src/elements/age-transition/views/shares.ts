import { stack } from '../../../charts/areas.js';
import { rule } from '../../../charts/guides.js';
import { DASHED } from '../../../charts/marks.js';
import { colours } from '../../../figure/palette.js';
import { regimeSentence, unfinishedSentence } from '../../shared/imitation/families.js';
import { type View, frameAt, swingSentence } from '../solution.js';

/** The two kinds' shares over time. */
export const shares: View = {
  timed: true,
  chart({ solution: { frames, run, initialShare }, words, time }) {
    const { t } = words;
    const low = frames().map(({ lowFertilityShare }) => lowFertilityShare);
    const end = run().regime === 'partial' && initialShare % 1 ? run().lowFertilityShare : null;
    return stack({
      x: { label: t('time'), values: frames().map((frame) => frame.time) },
      y: { label: t('shareOfEveryone'), unit: 'share', domain: [0, 1] },
      series: [
        { label: t('low'), colour: colours.low, opacity: 0.58, values: low },
        { label: t('high'), colour: colours.high, opacity: 0.45, values: low.map((share) => 1 - share) },
      ],
      main: { line: 0, label: t('low') },
      marks: [
        rule('y', end, { dash: DASHED, opacity: 1, note: t('longRun', { share: words.number(end, 'share') }) }),
        rule('x', time || null),
      ],
    });
  },
  sentence(scene) {
    const { solution, words } = scene;
    const { initialShare, years } = solution;
    const { regime, b1, b2, lambda1, lambda2, growthRate, lowFertilityShare } = solution.run();
    if (initialShare === 0) return words.t('sayOnlyHigh', { trend: words.logTrend(lambda1) });
    if (initialShare === 1) return words.t('sayOnlyLow', { trend: words.logTrend(lambda2) });
    if (regime === 'bistable') {
      const [start, end] = [initialShare, frameAt(solution, years).lowFertilityShare].map((share) =>
        words.number(share, 'share'),
      );
      return words.t('sayBistable', { start, end, years });
    }
    const [longRun, last] = [lowFertilityShare ?? 0, frameAt(solution, years)];
    const outcome =
      swingSentence(scene) ??
      unfinishedSentence(words, regime, longRun, { time: last.time, share: last.lowFertilityShare }) ??
      regimeSentence(words, regime, growthRate ?? 0, longRun);
    return b1 === null || b2 === null
      ? `${outcome} ${words.t(b1 === null ? 'sayNeverStarts' : 'sayNeverComplete')}`
      : outcome;
  },
};
