import { type Flow, flowDiagram } from '../../../charts/flows.js';
import { colours } from '../../../figure/palette.js';
import { growthAt } from '../../../models/growth/course.js';
import { type Growth, harvest, isMap, surplus } from '../../../models/growth/laws.js';
import { yearText } from '../../shared/counts/by-year.js';
import { formulasIn } from '../../shared/scene.js';
import type { Scene, Solution, View } from '../solution.js';

/** The last size that is drawn, or the first if nobody is left by then; and the harvest of that time. */
function momentOf({ sizes, initial, years, growth, changing }: Solution): {
  size: number;
  time: number;
  growth: Growth;
} {
  const last = sizes()[sizes().length - 1];
  const [size, time] = last > 1e-6 * initial ? [last, years] : [initial, 0];
  return { size, time, growth: growthAt(growth, changing?.harvest ?? {}, time) };
}

function formulas({ solution, words }: Scene): Record<Growth['model'], [symbols: string, numbers: string]> {
  const f = formulasIn(words);
  const { r, capacity: K, alleeThreshold: A } = solution.growth;
  return {
    exponential: [f`*rN*`, f`${r} *N*`],
    logistic: [f`*rN*(1 − *N*/*K*)`, f`${r} *N*(1 − *N*/${K})`],
    allee: [f`*rN*(1 − *N*/*K*)(*N*/*A* − 1)`, f`${r} *N*(1 − *N*/${K})(*N*/${A} − 1)`],
    ricker: [f`*N* exp(*r*(1 − *N*/*K*))`, f`*N* exp(${r} (1 − *N*/${K}))`],
    'beverton-holt': [
      f`*N* exp(*r*)/(1 + (exp(*r*) − 1)*N*/*K*)`,
      f`${Math.exp(r)} *N*/(1 + ${Math.expm1(r)} *N*/${K})`,
    ],
  };
}

/** One year's gains and losses, to scale, and the equations with the present numbers. */
export const model: View = {
  chart({ solution, words }) {
    const { t } = words;
    const { size, growth } = momentOf(solution);
    const unchecked = surplus({ ...growth, capacity: Infinity }, size);
    const flows: Flow[] = [
      {
        name: t('unchecked'),
        amount: unchecked,
        colour: colours.births,
        route: [
          [0.5, 0.04],
          [0.5, 0.34],
        ],
        label: { at: [0.55, 0.17], side: [1, 0], width: 0.45 },
      },
      {
        name: t('crowding'),
        amount: unchecked - surplus(growth, size),
        route: [
          [0.36, 0.58],
          [0.36, 0.9],
        ],
        label: { at: [0.31, 0.76], side: [-1, 0], width: 0.31 },
      },
      {
        name: t('taken'),
        amount: size && harvest(growth, size),
        colour: colours.accent,
        route: [
          [0.64, 0.58],
          [0.64, 0.9],
        ],
        label: { at: [0.69, 0.76], side: [1, 0], width: 0.31 },
      },
    ];
    const text = t('pair', { name: t('size'), value: words.number(size, 'count') });
    const boxes = [{ left: 0.24, right: 0.76, top: 0.34, bottom: 0.58, text, colour: colours.accent }];
    return flowDiagram({ boxes, flows, fullAt: 0, measure: { label: t('aYear'), unit: 'count' } }, t('flowName'));
  },
  sentence({ solution, words }) {
    const { observed } = solution;
    const { size, time, growth } = momentOf(solution);
    const [added, taken] = [surplus(growth, size), size && harvest(growth, size)];
    const [now, net] = [size, Math.abs(added - taken)].map((value) => words.number(value, 'count'));
    const key = Math.abs(added - taken) <= 1e-6 * size ? 'sayBalance' : added > taken ? 'sayGaining' : 'sayLosing';
    return words.t(key, { year: yearText(words, (observed?.years[0] ?? 0) + time, observed), size: now, net });
  },
  equations(scene) {
    const { growth } = momentOf(scene.solution);
    const { t } = scene.words;
    const f = formulasIn(scene.words);
    const [symbols, numbers] = formulas(scene)[growth.model];
    const [Q, E] = [growth.quota, growth.effort];
    const [own, whole] = isMap(growth)
      ? [f`*G*(*N*)`, f`*N*~t+1~ = (1 − *E*) *G*(*N*~t~) − *Q* = ${1 - E} *G*(*N*~t~) − ${Q}`]
      : [f`*g*(*N*)`, f`d*N*/d*t* = *g*(*N*) − *Q* − *EN* = *g*(*N*) − ${Q} − ${E} *N*`];
    return [
      { formula: `${own} = ${symbols} = ${numbers}`, meaning: t(isMap(growth) ? 'meansMap' : 'meansGrowth') },
      { formula: whole, meaning: t('meansHarvest') },
    ];
  },
};
