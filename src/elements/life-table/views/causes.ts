import { ticks } from 'd3-array';
import { region } from '../../../charts/areas.js';
import { lines } from '../../../charts/lines.js';
import { capitalised } from '../../../input/text.js';

import type { Point } from '../../../charts/types.js';
import { colours } from '../../../figure/palette.js';
import { aliveAt } from '../../../models/life-table/table.js';
import { sum } from '../../../numerics/vectors.js';
import { spared } from '../results.js';
import type { View } from '../solution.js';
import { causeName, durationText, ofOwnTable, timed } from '../wording.js';

/** The survivors as they are, and as they would be without one cause of death. */
export const causes: View = ofOwnTable({
  chart(scene) {
    const { solution, time, words } = scene;
    const { own } = solution.at(time);
    const ages = ticks(solution.span[0], solution.span[1], 100);
    const [now, without] = [own.table, spared(own)?.table ?? own.table].map((table) =>
      ages.map((age) => aliveAt(table, age)),
    );
    const outline = (alive: number[]): Point[] => ages.map((age, i) => [age, alive[i]]);
    const colour = colours.accent;
    return lines({
      x: { ...timed(scene, words.t('age')), values: ages },
      y: { label: words.t('stillAlive'), unit: 'share', domain: [0, 1] },
      series: [
        {
          label: words.t('withoutCause', { name: causeName(scene) }),
          named: 'key',
          values: without,
          colour,
          width: 2.5,
        },
        { label: words.t('allCauses'), named: 'key', values: now, width: 1.25 },
      ],
      under: [
        region([...outline(without), ...outline(now).reverse()], {
          colour,
          opacity: 0.25,
          key: words.t('yearsGained'),
        }),
      ],
      main: { line: 0 },
    });
  },
  sentence(scene) {
    const { own } = scene.solution.at(scene.time);
    const { table = own.table, share = 0 } = spared(own) ?? {};
    const [before, after] = [sum(own.table.lived), sum(table.lived)];
    return scene.words.t('sayWithout', {
      name: capitalised(causeName(scene)),
      share: scene.words.number(share, 'share'),
      mean: durationText(scene, after),
      gain: durationText(scene, Math.max(after - before, 0) < 1e-9 ? 0 : after - before, 'years'),
    });
  },
});
