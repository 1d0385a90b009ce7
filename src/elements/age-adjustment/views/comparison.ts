import type { View } from '../solution.js';
import { differ, namesOf, standardName } from '../wording.js';
import { labelledBars } from './labelled-bars.js';

/** The crude rates, and the rates that both would have with the same ages. */
export const comparison: View = {
  chart(scene) {
    const { solution, time, words } = scene;
    const { crudeRate, againstCrudeRate, adjustedRate, againstAdjustedRate } = solution.at(time);
    const values = [
      [crudeRate, adjustedRate],
      [againstCrudeRate, againstAdjustedRate],
    ];
    return labelledBars(
      words,
      { label: words.t('standard'), names: [words.t('asTheyAre'), words.t('sameAges')] },
      { label: words.t('deaths'), unit: 'perThousand' },
      namesOf(scene).map((named, i) => ({ ...named, values: values[i] })),
    );
  },
  sentence(scene) {
    const { solution, time, words } = scene;
    const { crudeRate, againstCrudeRate, adjustedRate, againstAdjustedRate } = solution.at(time);
    const side = Number(againstAdjustedRate < adjustedRate);
    const details = {
      standard: standardName(scene),
      name: namesOf(scene)[side].name,
      rate: words.number(Math.min(adjustedRate, againstAdjustedRate), 'perThousand'),
      other: words.amount(Math.max(adjustedRate, againstAdjustedRate), 'perThousand'),
    };
    if (!differ(adjustedRate, againstAdjustedRate)) return words.t('sayAdjustedSame', details);
    const isReversed = differ(crudeRate, againstCrudeRate) && Number(againstCrudeRate < crudeRate) !== side;
    return `${words.t('sayAdjusted', details)} ${isReversed ? words.t('sayReversed') : ''}`.trim();
  },
};
