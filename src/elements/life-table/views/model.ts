import { type Flow, flowDiagram } from '../../../charts/flows.js';
import { colours } from '../../../figure/palette.js';
import { remainingYears } from '../../../models/life-table/measures.js';
import { aliveAt, yearsBeyond } from '../../../models/life-table/table.js';
import { formulasIn } from '../../shared/scene.js';
import { renewalOf } from '../results.js';
import type { Scene, View } from '../solution.js';
import { ageText } from '../wording.js';

/** How many of those born reach each stage of life. Where hardly any of a thousand outlive the first, a million are born. */
function reaching({ solution, time }: Scene): { born: number; alive: number[]; unit?: 'count' } {
  const shares = solution.stages.map((age) => aliveAt(solution.at(time).own.table, age));
  const born = shares[1] < 0.001 ? 1e6 : 1000;
  return { born, alive: shares.map((share) => born * share), unit: born > 1000 ? 'count' : undefined };
}

/** A cohort on its way down the stages of life, and the equations with the present numbers. */
export const model: View = {
  chart(scene) {
    const { t } = scene.words;
    const [{ stages }, { born, alive, unit }] = [scene.solution, reaching(scene)];
    const [pitch, height] = [1 / stages.length, 0.11];
    const boxes = stages.map((from, i) => ({
      left: 0.02,
      right: 0.42,
      top: (i + 1) * pitch - height,
      bottom: (i + 1) * pitch - 0.005,
      text: stages[i + 1]
        ? t('stage', { from, to: ageText(scene, stages[i + 1]) })
        : t('lastStage', { from: ageText(scene, from) }),
      colour: colours.accent,
    }));
    const flows = boxes.flatMap(({ top, bottom, text }, i): Flow[] => [
      {
        name: i ? t('reachAge', { age: ageText(scene, stages[i]) }) : t('born'),
        amount: alive[i],
        colour: i ? colours.accent : colours.births,
        route: [
          [0.09, i * pitch],
          [0.09, top],
        ],
        label: { at: [0.14, (i * pitch + top) / 2], side: [1, 0], width: 0.8 },
      },
      {
        name: t('withUnit', { name: t('column.d'), unit: text }),
        amount: alive[i] - (alive[i + 1] ?? 0),
        route: [
          [0.42, (top + bottom) / 2],
          [0.62, (top + bottom) / 2],
        ],
        label: { at: [0.64, (top + bottom) / 2], side: [1, 0], width: 0.36, name: t('column.d') },
      },
    ]);
    return flowDiagram({ boxes, flows, fullAt: born, measure: { label: t('perBorn', { born }), unit } }, t('flowName'));
  },
  sentence(scene) {
    const { solution, words } = scene;
    const [{ stages }, { born, alive, unit }] = [solution, reaching(scene)];
    const early = unit ? words.exact(Math.round(born - alive[1])) : words.number(born - alive[1]);
    const late = words.number(alive[alive.length - 1], unit);
    const [young, old] = [stages[1], stages[stages.length - 1]].map((age) => ageText(scene, age));
    return words.t('sayStages', { born, early, young, late, old });
  },
  equations({ solution: { age, at }, time, words }) {
    const f = formulasIn(words);
    const { own } = at(time);
    const { table } = own;
    const [alive, left, renewal] = [aliveAt(table, age), remainingYears(table, age), renewalOf(own)];
    const equations = [
      { formula: f`*l*(*x*) = exp(−∫*μ*(*a*) d*a*)  ⇒ *l*(${age}) = ${alive}`, meaning: words.t('meansAlive') },
      { formula: f`*e*(0) = ∫*l*(*a*) d*a* = ${yearsBeyond(table, 0)}`, meaning: words.t('meansMean') },
      left !== null && {
        formula: f`*e*(${age}) = *T*(${age})/*l*(${age}) = ${yearsBeyond(table, age)}/${alive} = ${left}`,
        meaning: words.t('meansLeft'),
      },
      !!renewal && {
        formula: own.isHuman
          ? f`*R*₀ = Σ*L*~x~*f*~x~ = ${renewal.netReproductiveRate}`
          : f`*R*₀ = Σ*l*~x~*m*~x~ = ${renewal.netReproductiveRate}`,
        meaning: words.t('meansDaughters'),
      },
    ];
    return equations.filter((equation) => equation !== false);
  },
};
