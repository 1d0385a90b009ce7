import { type LifeTable, aliveAt, dyingIn, groupAt } from '../../../models/life-table/table.js';
import type { View } from '../solution.js';
import { ofOwnTable } from '../wording.js';
import { byAge } from './by-age.js';

/** mₓ: the deaths in a group over the years lived in it. Null where nobody is left. */
function deathRate(table: LifeTable, age: number): number | null {
  const group = groupAt(table, age);
  return aliveAt(table, age) ? dyingIn(table, group) / table.lived[group] : null;
}

/** The death rate at each age, on a log scale. */
export const mortality: View = ofOwnTable({
  timed: true,
  controls: ['age'],
  chart: (scene) =>
    byAge(scene, {
      y: { label: scene.words.t('deathRate'), log: true },
      valueAt(table, age) {
        const rate = deathRate(table, age);
        return rate && 1000 * rate;
      },
      isStepped: true,
    }),
  sentence({ solution: { age, at, span }, time, words }) {
    const { table } = at(time).own;
    const rate = deathRate(table, age);
    if (rate === null) return words.t('sayNobody', { age });
    const ages = table.ages.filter((one) => one >= span[0] && one <= span[1]);
    const rates = ages.map((one) => deathRate(table, one) ?? Infinity);
    const least = Math.min(...rates);
    const text = (value: number): string => words.amount(value, 'perThousand');
    if (rates.every((one) => one <= least * (1 + 1e-6))) return words.t('sayConstant', { rate: text(least) });
    return words.t('sayRate', { age, rate: text(rate), least: text(least), safest: ages[rates.indexOf(least)] });
  },
});
