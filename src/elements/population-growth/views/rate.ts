import { arrow } from '../../../charts/arrows.js';
import { rule } from '../../../charts/guides.js';
import { lines } from '../../../charts/lines.js';
import { DASHED, type Mark } from '../../../charts/marks.js';
import { colours } from '../../../figure/palette.js';
import { maximumYield } from '../../../models/growth/equilibria.js';
import { change, harvest, surplus } from '../../../models/growth/laws.js';
import { evenly } from '../../../numerics/vectors.js';
import { sizeAxis, sliderTo } from '../../shared/counts/by-year.js';
import { scaleOf } from '../adjust.js';
import { lastHarvest } from '../commentary.js';
import type { Scene, Solution, View } from '../solution.js';
import { equilibriumDots, fateSentence } from './fate.js';

/** Arrowheads on the axis between the equilibria, to show which way the size moves. */
function directions({ growth, equilibria }: Solution, end: number): Mark[] {
  const bounds = [...equilibria().flatMap(({ size }) => (size < end ? size : [])), end];
  return bounds.slice(1).flatMap((to, i) => {
    const middle = (bounds[i] + to) / 2;
    const way = (Math.sign(change(growth, middle)) * end) / 1000;
    const points = [-way, 0, way].map((along) => [middle + along, 0] as const);
    return way && to - bounds[i] > end / 16 ? arrow(points, {}) : [];
  });
}

function balanceSentence(scene: Scene): string {
  const { solution, words } = scene;
  const { growth, equilibria, longRun } = solution;
  const [, low, high] = equilibria().map(({ size }) => words.number(size, 'count'));
  const { stable } = equilibria()[equilibria().length - 1];
  if (high) return words.t(stable ? 'sayTwo' : 'sayTwoUnstable', { low, high });
  if (low) return words.t(stable ? 'sayOne' : equilibria()[0].stable ? 'sayBrink' : 'sayOneUnstable', { size: low });
  const isOverdone = growth.quota + growth.effort > 0 && longRun().kind === 'extinct' && solution.initial > 0;
  return isOverdone ? words.t('sayTooMuch') : fateSentence(scene);
}

/** Growth and harvest against size. They cross at the equilibria. */
export const rate: View = {
  headline: 'maximumYield',
  caveat: lastHarvest,
  chart(scene) {
    const { solution, words } = scene;
    const { growth, observed, equilibria } = solution;
    const reach =
      growth.model === 'exponential'
        ? 2 * Math.max(scaleOf(solution), equilibria()[1]?.size ?? 0)
        : 1.15 * growth.capacity;
    const [, end] = sliderTo(reach);
    const sizes = evenly(0, end, 120);
    const [added, taken] = [surplus, harvest].map((of) => sizes.map((size) => of(growth, size)));
    const most = maximumYield(growth) || undefined;
    const isHarvested = growth.quota + growth.effort > 0;
    return lines({
      x: { ...sizeAxis(words, observed), values: sizes },
      y: {
        label: words.t('aYear'),
        unit: 'count',
        fit: most ? [-0.3 * most, 1.4 * most, growth.quota] : [0, ...added, ...taken],
      },
      series: [
        { label: words.t('added'), named: 'note', colour: colours.accent, width: 2.5, values: added },
        ...(isHarvested ? [{ label: words.t('taken'), named: 'note', dash: DASHED, values: taken } as const] : []),
      ],
      marks: [
        rule('y', 0),
        ...directions(solution, end),
        ...equilibriumDots(scene, (size) => [size, surplus(growth, size)]),
      ],
    });
  },
  sentence(scene) {
    const { t, number } = scene.words;
    const most = maximumYield(scene.solution.growth);
    return [balanceSentence(scene), most && t('sayYield', { most: number(most, 'count') })].filter(Boolean).join(' ');
  },
};
