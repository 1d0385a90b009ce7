import { bars, outline } from '../../../charts/bars.js';
import { colours } from '../../../figure/palette.js';
import { fullNames } from '../classes.js';
import { type View, frameAt } from '../solution.js';
import { RUNGS, byClass, largestOf } from './by-class.js';

/** The shares by class at one step, against the stable ones. */
export const distribution: View = {
  timed: true,
  isSnapshot: true,
  chart(scene) {
    const { solution, words, time } = scene;
    const { shares, step } = frameAt(solution, time);
    const now = { label: words.t('atStep', { step }), colour: colours.accent, values: shares };
    const stable = solution.analysis().stable?.distribution;
    const label = words.t('stableDistribution');
    return byClass(
      scene,
      { label: words.t('shareOfTotal'), unit: 'share' },
      stable ? [now, { label, values: stable }] : [now],
      [
        ...(stable ? [outline(stable, RUNGS, { key: label, width: 1.75 })] : []),
        bars(shares, RUNGS, { colour: colours.accent, opacity: 0.5, key: now.label }),
      ],
    );
  },
  sentence(scene) {
    const { solution, words, time } = scene;
    const { shares, step, logTotal } = frameAt(solution, time);
    if (logTotal === -Infinity) return words.t('sayGone', { step });
    const { index, isTied } = largestOf(shares);
    const now = words.t(isTied ? 'sayLargest.tied' : 'sayLargest.alone', {
      step,
      name: fullNames(scene)[index],
      share: words.number(shares[index], 'share'),
    });
    const stable = solution.analysis().stable?.distribution[index];
    return stable === undefined ? now : `${now} ${words.t('sayStableShare', { share: words.number(stable, 'share') })}`;
  },
};
