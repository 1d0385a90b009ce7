import { type Flow as Arrow, flowDiagram } from '../../../charts/flows.js';
import type { Point } from '../../../charts/types.js';
import { listOf } from '../../../i18n/lists.js';
import { changeIn } from '../../../models/equations/system.js';
import { type Equations, type Expression, type Flow, variablesOf } from '../../../models/equations/types.js';
import { sum } from '../../../numerics/vectors.js';
import { briefOf, colourOf, spanOf, subjectOf, symbolOf, titleOf, wordsOf } from '../naming.js';
import type { Scene, View } from '../types.js';
import { typeset } from './typeset.js';

const MOST_BOXES = 5;

/** The terms of a sum, each with its sign. */
function termsOf(formula: Expression, sign = 1): [sign: number, term: Expression][] {
  if (typeof formula !== 'object') return [[sign, formula]];
  const [operator, a, b] = formula;
  if (operator === '-' && b === undefined) return termsOf(a, -sign);
  if (operator === '+' || operator === '-')
    return [...termsOf(a, sign), ...termsOf(b, operator === '+' ? sign : -sign)];
  // −a·b is read as (−a)·b.
  const [first, ...more] = operator === '*' || operator === '/' ? termsOf(a) : [];
  return first && !more.length ? [[sign * first[0], [operator, first[1], b]]] : [[sign, formula]];
}

/** The author's own flows, and those that the other rules amount to: a term that one variable loses and another gains. */
function flowsOf({ variables, flows, isDiscrete }: Equations): Flow[] {
  const found: Flow[] = [];
  for (const { name, rule, isLag } of variables) {
    if (isLag || flows.some(({ from, to }) => name === from || name === to)) continue;
    if (isDiscrete) found.push({ to: name, rate: ['-', rule, name] });
    for (const [sign, rate] of isDiscrete ? [] : termsOf(rule)) {
      const [own, other] = sign > 0 ? (['to', 'from'] as const) : (['from', 'to'] as const);
      const twin = found.find(
        (flow) => !flow[own] && flow[other] !== name && JSON.stringify(flow.rate) === JSON.stringify(rate),
      );
      if (twin) twin[own] = name;
      else found.push({ [own]: name, rate });
    }
  }
  return [...flows, ...found];
}

/** Flows between the same two boxes, as one. A box of −1 is the outside. */
interface Joined {
  from: number;
  to: number;
  amount: number;
  label?: string;
}

function joinedFlows({ solution: { equations, system } }: Scene, names: string[]): Joined[] {
  const joined = new Map<string, Joined>();
  for (const { rate, label, ...flow } of flowsOf(equations)) {
    const amount = system.reader(rate)(0, system.start);
    const ends = [flow.from, flow.to].map((name = '') => names.indexOf(name));
    const [from, to] = amount < 0 ? ends.reverse() : ends;
    const before = joined.get(`${from} ${to}`);
    if (from !== to)
      joined.set(`${from} ${to}`, {
        from,
        to,
        amount: Math.abs(amount) + (before?.amount ?? 0),
        label: before ? undefined : label,
      });
  }
  return [...joined.values()].filter(({ amount }) => Number.isFinite(amount));
}

const boxesOf = ({ solution }: Scene): string[] => variablesOf(solution.equations).slice(0, MOST_BOXES);

/** The equations, typeset; and their flows at the start, as a diagram. The boxes stand in a column, which suits a phone. */
export const model: View = {
  chart(scene, width) {
    const { solution, words } = scene;
    const { equations } = solution;
    const names = boxesOf(scene);
    const half = Math.min(0.19, 90 / width);
    const [left, right, reach] = [0.5 - half, 0.5 + half, Math.min(0.31, 170 / width) - 0.005];
    const tall = Math.min(0.3, 0.56 / names.length);
    const pitch = Math.min(0.54, (0.96 - tall) / Math.max(names.length - 1, 1));
    const middleOf = (box: number): number => 0.5 + pitch * (box - (names.length - 1) / 2);
    const joined = joinedFlows(scene, names);
    let lanes = 0;

    function arrowOf({ from, to, amount, label }: Joined): Arrow {
      const [source, target] = [from, to].map((box) => (box < 0 ? '' : briefOf(equations, names[box], words)));
      const own = label && wordsOf(label, words);
      const colour = colourOf(equations, names[from < 0 ? to : from]);
      if (from < 0 || to < 0) {
        const [y, x] = [middleOf(Math.max(from, to)) + 0.15 * tall, from < 0 ? left - reach : right];
        const short = own ?? words.t(from < 0 ? 'gains' : 'losses');
        const route: Point[] = [
          [x, y],
          [x + reach, y],
        ];
        const placing = {
          at: [x + reach / 2, y - 0.035] as Point,
          side: [0, -1] as Point,
          width: reach,
          name: short,
          isBare: !own && names.length > 3,
        };
        return {
          name: words.t('withUnit', { name: short, unit: source || target }),
          amount,
          colour,
          route,
          label: placing,
        };
      }
      const [name, way] = [own ?? `${source} → ${target}`, Math.sign(to - from)];
      const [leaving, arriving] = [middleOf(from) + (way * tall) / 2, middleOf(to) - (way * tall) / 2];
      if (Math.abs(to - from) === 1) {
        const x = 0.5 + (joined.some((other) => other.from === to && other.to === from) ? 0.04 * way : 0);
        const at: Point = [x + (14 * way) / width, (leaving + arriving) / 2];
        return {
          name,
          amount,
          colour,
          route: [
            [x, leaving],
            [x, arriving],
          ],
          label: { at, side: [way, 0], width: 0.42, isBare: !own },
        };
      }
      // One that passes other boxes goes round them: downwards on the right, and upwards on the left.
      const [edge, lane] = [0.5 + way * half, 0.5 + way * (half + (16 + 8 * lanes++) / width)];
      const [out, back] = [leaving - 0.012 * way, arriving + 0.02 * way];
      const at: Point = [lane + (10 * way) / width, arriving - (way * (pitch - tall)) / 2];
      return {
        name,
        amount,
        colour,
        route: [
          [edge, out],
          [lane, out],
          [lane, back],
          [edge, back],
        ],
        label: { at, side: [way, 0], width: 0.24, isBare: true },
      };
    }

    const boxes = names.map((name, i) => ({
      left,
      right,
      top: middleOf(i) - tall / 2,
      bottom: middleOf(i) + tall / 2,
      text: names.length > 4 ? symbolOf(name) : titleOf(equations, name, words),
      colour: colourOf(equations, name),
    }));
    const measure = { label: words.t('amountIn', { span: spanOf(solution, 1, words) }) };
    return flowDiagram(
      { boxes, flows: joined.map(arrowOf), measure, fullAt: sum(joined.map(({ amount }) => amount)) / 2 },
      words.t('flowName'),
    );
  },
  caveat({ solution: { equations }, words }) {
    const count = variablesOf(equations).length;
    return count > MOST_BOXES && words.t('someBoxes', { shown: MOST_BOXES, count });
  },
  sentence(scene) {
    const { solution, words } = scene;
    const { system, equations } = solution;
    const changes = changeIn(system, system.start);
    const said = boxesOf(scene)
      .slice(0, 3)
      .map((name, i) => {
        const way = !Number.isFinite(changes[i]) ? 'lost' : changes[i] > 0 ? 'up' : changes[i] < 0 ? 'down' : 'level';
        return words.t(`pace.${way}`, {
          name: subjectOf(equations, name, words),
          value: words.number(Math.abs(changes[i]), 'count'),
        });
      });
    return words.t(system.isDiscrete ? 'say.firstStep' : 'say.pace', {
      changes: listOf(said, words),
      span: spanOf(solution, 1, words),
    });
  },
  equations: ({ solution, words }) => typeset(solution.equations, words),
};
