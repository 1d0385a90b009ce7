import { remainingYears } from '../../../models/life-table/measures.js';
import { sum } from '../../../numerics/vectors.js';
import { type View, coversOldAge } from '../solution.js';
import { ageText, durationText, ofOwnTable, timed } from '../wording.js';
import { byAge } from './by-age.js';

/** The years left at each age, which is dragged on the chart. */
export const expectancy: View = ofOwnTable({
  timed: true,
  controls: ['age'],
  applies: coversOldAge,
  chart: (scene) =>
    byAge(scene, { y: timed(scene, scene.words.t('remainingYears'), 'years'), valueAt: remainingYears }),
  sentence(scene) {
    const { solution, time, words } = scene;
    const { age } = solution;
    const { table, known } = solution.at(time).own;
    const [left, mean] = [remainingYears(table, age), sum(table.lived)];
    const atBirth = known ? '' : words.t('sayAtBirth', { mean: durationText(scene, mean) });
    if (!age) return atBirth;
    if (left === null) return `${atBirth} ${words.t('sayNobody', { age: ageText(scene, age) })}`.trim();
    const key = left > 1.01 * mean ? 'sayMoreLeft' : 'sayThenLeft';
    return `${atBirth} ${words.t(key, { age: ageText(scene, age), left: durationText(scene, left, 'years') })}`.trim();
  },
});
