import { colours } from '../../../figure/palette.js';
import type { View } from '../solution.js';
import { differ, namesOf } from '../wording.js';
import { labelledBars } from './labelled-bars.js';

/** The gap in crude rates, and the parts of it that the ages and the rates make. */
export const parts: View = {
  chart(scene) {
    const { solution, time, words } = scene;
    const { compositionEffect, rateEffect } = solution.at(time);
    const [name, other] = namesOf(scene).map((one) => one.name);
    const label = words.t('gapOf', { name, other });
    return labelledBars(
      words,
      { label: words.t('view.parts'), names: [words.t('view.ages'), words.t('view.rates'), words.t('wholeGap')] },
      { label, unit: 'perThousand' },
      [
        {
          name: label,
          style: { colour: colours.accent },
          values: [compositionEffect, rateEffect, compositionEffect + rateEffect],
        },
      ],
    );
  },
  sentence(scene) {
    const { solution, time, words } = scene;
    const { compositionEffect, rateEffect, crudeRate, againstCrudeRate } = solution.at(time);
    const signed = (rate: number): string => (rate > 0 ? '+' : '') + words.number(rate, 'perThousand');
    const [name, other] = namesOf(scene).map((one) => one.name);
    const gap = differ(crudeRate, againstCrudeRate) ? crudeRate - againstCrudeRate : 0;
    return words.t('sayParts', {
      name,
      other,
      gap: signed(gap),
      ages: signed(compositionEffect),
      rates: signed(rateEffect),
    });
  },
};
