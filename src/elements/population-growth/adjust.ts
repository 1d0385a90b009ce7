import type { Adjustment } from '../../figure/definition.js';
import type { SliderRange } from '../../figure/parameter.js';
import { criticalQuota, maximumYield } from '../../models/growth/equilibria.js';
import { isMap } from '../../models/growth/laws.js';
import { sliderTo } from '../shared/counted.js';
import type { Scene, Solution } from './solution.js';

/** With no harvest, where Ricker's map starts to cycle, and where its doublings pile up into chaos (May 1974). */
const [FIRST_CYCLE, CHAOS] = [2, 2.6924];

/** The sliders' ends follow the author's values, and so hold still while the reader's move. */
const authors = ({ baseline, solution }: Scene): Solution => baseline() ?? solution;

/** About the most that the population comes to. */
export function scaleOf({ growth, initial, observed }: Solution): number {
  const own = growth.model === 'exponential' ? initial : growth.capacity;
  return Math.max(own, initial, ...(observed?.counts ?? [])) || 1;
}

export function rateSlider(scene: Scene): SliderRange {
  const { model } = scene.solution.growth;
  if (isMap({ model }) && (model === 'ricker' || !scene.solution.observed)) return [0.01, 4, 0.01];
  const [from, to, step] = sliderTo(3 * Math.abs(authors(scene).growth.r) || 1, 1);
  return [model === 'exponential' ? -to / 2 : from, to, step];
}

export function quotaSlider({ solution }: Scene): SliderRange {
  const { growth } = solution;
  return sliderTo(1.4 * (maximumYield(growth) || scaleOf(solution) * Math.abs(growth.r) || 1));
}

/** A fitted value, for its field. */
const rounded = (value: number): number => Number(value.toPrecision(4));

export function adjust(scene: Scene): Record<string, Adjustment> {
  const { growth, initial, years } = scene.solution;
  const { t } = scene.words;
  const { model, r, capacity, alleeThreshold, quota, effort } = growth;
  const scale = scaleOf(authors(scene));
  const isPlain = !quota && !effort;
  const marks = { [t('cycles')]: isPlain ? FIRST_CYCLE : null, [t('chaos')]: isPlain ? CHAOS : null };
  return {
    r: { value: rounded(r), slider: rateSlider(scene), marks: model === 'ricker' ? marks : undefined },
    capacity: {
      value: capacity < Infinity ? rounded(capacity) : undefined,
      slider: sliderTo(2 * scale, 1),
      idle: model === 'exponential',
    },
    alleeThreshold: { value: rounded(alleeThreshold), slider: sliderTo(0.8 * scale, 1), idle: model !== 'allee' },
    quota: { slider: quotaSlider(scene), marks: { [t('collapse')]: criticalQuota(growth) } },
    effort: { slider: isMap(growth) ? undefined : sliderTo(1.4 * Math.abs(r) || 1) },
    initial: { value: rounded(initial), slider: sliderTo(1.5 * scale) },
    years: { value: years, slider: [1, sliderTo(Math.max(3 * authors(scene).years, 50))[1], 1] },
  };
}
