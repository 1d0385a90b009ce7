import { remainingYears } from '../../../models/life-table/measures.js';
import { sum } from '../../../numerics/vectors.js';
import { type View, coversLife } from '../solution.js';
import { durationText, ofOwnTable, timed } from '../wording.js';
import { byAge } from './by-age.js';

/** The years left at each age, which is dragged on the chart. */
export const expectancy: View = ofOwnTable({
  timed: true,
  controls: ['age'],
  applies: coversLife,
  chart: (scene) => byAge(scene, { y: timed(scene, scene.words.t('remainingYears')), valueAt: remainingYears }),
  sentence(scene) {
    const { solution, time, words } = scene;
    const { age } = solution;
    const { table } = solution.at(time).own;
    const [left, mean] = [remainingYears(table, age), sum(table.lived)];
    const atBirth = words.t('sayAtBirth', { mean: durationText(scene, mean) });
    if (!age) return atBirth;
    if (left === null) return `${atBirth} ${words.t('sayNobody', { age })}`;
    const key = left > 1.01 * mean ? 'sayMoreLeft' : 'sayThenLeft';
    return `${atBirth} ${words.t(key, { age, left: durationText(scene, left) })}`;
  },
});
