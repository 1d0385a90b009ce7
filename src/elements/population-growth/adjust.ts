import type { Adjustment, Changes } from '../../figure/definition.js';
import type { SliderRange } from '../../figure/parameter.js';
import { parseNumber, writeNumber } from '../../input/number.js';
import { criticalQuota, maximumYield } from '../../models/growth/equilibria.js';
import { type Growth, isMap } from '../../models/growth/laws.js';
import { authorsScale, sliderTo } from '../shared/counts/by-year.js';
import { countryYearAdjustments } from '../shared/people/country-year.js';
import type { Scene, Solution } from './solution.js';

/** With no harvest, where Ricker's map starts to cycle, and where its doublings pile up into chaos (May 1974). */
const [FIRST_CYCLE, CHAOS] = [2, 2.6924];

export const MAP_RATES: SliderRange = [0.01, 4, 0.01];

const authors = ({ baseline, solution }: Scene): Solution => authorsScale(solution, baseline());

/** About the most that the population comes to. */
export function scaleOf({ growth, initial, observed }: Solution): number {
  const own = growth.model === 'exponential' ? initial : growth.capacity;
  return Math.max(own, initial, ...(observed?.counts ?? [])) || 1;
}

/** The controls stay those of the model that was asked for, even where its fit has given way to another. */
const modelAsked = ({ look }: Scene): Growth['model'] => look.model as Growth['model'];

function rateSlider(scene: Scene): SliderRange {
  const model = modelAsked(scene);
  if (isMap({ model }) && (model === 'ricker' || !scene.solution.observed)) return MAP_RATES;
  const [from, to, step] = sliderTo(3 * Math.abs(authors(scene).growth.r) || 1, 1);
  return [model === 'exponential' || authors(scene).growth.r <= 0 ? -to / 2 : from, to, step];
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
  const { r, capacity, alleeThreshold, quota, effort } = growth;
  const model = modelAsked(scene);
  const scale = scaleOf(authors(scene));
  const isPlain = !quota && !effort;
  const marks = { [t('cycles')]: isPlain ? FIRST_CYCLE : null, [t('chaos')]: isPlain ? CHAOS : null };
  return {
    ...countryYearAdjustments(scene, scene.solution.place),
    r: { value: rounded(r), slider: rateSlider(scene), marks: model === 'ricker' ? marks : undefined },
    capacity: {
      value: model === 'exponential' && capacity === Infinity ? undefined : rounded(capacity),
      slider: sliderTo(2 * scale, 1),
      idle: model === 'exponential',
    },
    alleeThreshold: { value: rounded(alleeThreshold), slider: sliderTo(0.8 * scale, 1), idle: model !== 'allee' },
    quota: { slider: quotaSlider(scene), marks: { [t('collapse')]: criticalQuota(growth) } },
    effort: {
      first: !!scene.solution.changing?.harvest.effort,
      slider: isMap(growth) ? undefined : sliderTo(1.4 * Math.abs(r) || 1),
    },
    initial: { value: rounded(initial), slider: sliderTo(1.5 * scale) },
    years: { value: years, slider: [1, sliderTo(Math.max(3 * authors(scene).years, 50))[1], 1] },
  };
}

export function alongWith({ solution: { growth, observed, unsettled }, look }: Scene, changes: Changes): Changes {
  // A decline is drawn as exponential already, and only that model can have such a rate.
  if (unsettled.length && parseNumber(changes.r ?? '') <= 0) return { model: 'exponential' };
  // The usual threshold is a share of the capacity, and would move with it.
  const wouldFollow = changes.capacity && growth.model === 'allee' && !observed && look.alleeThreshold === undefined;
  return wouldFollow ? { alleeThreshold: writeNumber(growth.alleeThreshold) } : {};
}
