import { type LifeTable, aliveAt, dyingIn, groupAt } from '../../../models/life-table/table.js';
import type { View } from '../solution.js';
import { ageText, ofOwnTable } from '../wording.js';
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
  sentence(scene) {
    const { solution, time, words } = scene;
    const { age, at, span } = solution;
    const { table } = at(time).own;
    const rate = deathRate(table, age);
    if (rate === null) return words.t('sayNobody', { age: ageText(scene, age) });
    const ages = table.ages.filter((one) => one >= span[0] && one <= span[1]);
    const rates = ages.map((one) => deathRate(table, one) ?? Infinity);
    const least = Math.min(...rates);
    const text = (value: number): string => words.amount(value, 'perThousand');
    const isLeast = (one: number): boolean => one <= least * (1 + 1e-6);
    if (rates.every(isLeast)) return words.t('sayConstant', { rate: text(least) });
    const [now, safest] = [age, ages[rates.findIndex(isLeast)]].map((one) => ageText(scene, one));
    return words.t('sayRate', { age: now, rate: text(rate), least: text(least), safest });
  },
});
