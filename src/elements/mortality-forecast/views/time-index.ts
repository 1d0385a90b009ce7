import { indexIn } from '../../../models/forecast/lee-carter.js';
import type { View } from '../solution.js';
import { fan } from './fan.js';

/** The index k of each fitted year, and its forecast. */
export const index: View = {
  chart(scene) {
    const { fit } = scene.solution;
    return fan(scene, {
      y: { label: scene.words.t('kt') },
      observedIn: (period) => fit.kt[fit.periods.indexOf(period)] ?? NaN,
      modelIn(year) {
        const { k, margin } = indexIn(fit, year);
        return { middle: k, lower: k - margin, upper: k + margin };
      },
    });
  },
  sentence: ({ solution: { fit }, words }) =>
    words.t('sayDrift', { drift: words.number(fit.drift), sigma: words.number(fit.sigma) }),
};
