import { countryCountsCaveat, reachCaveat, unitCaveats } from '../shared/counts/by-year.js';
import type { Scene } from './solution.js';

type Said = (string | false | undefined)[];

export function caveats({ solution, words }: Scene): Said {
  const { growth, fitted, observed, place, years, isThresholdAssumed } = solution;
  const symbols = fitted.map((name) => words.t(`symbol.${name}`));
  const { years: counted = [0] } = observed ?? {};
  return [
    countryCountsCaveat(words, place),
    fitted.length > 0 && words.t('fitted', { names: symbols.join(', ') }),
    fitted.length > 0 && growth.quota + growth.effort > 0 && words.t('fittedWithoutHarvest'),
    fitted.length > 0 && reachCaveat(words, observed, counted[0] + years - counted[counted.length - 1]),
    isThresholdAssumed && words.t('thresholdAssumed'),
    ...unitCaveats(words, observed),
  ];
}

/** A logistic curve bends at half of its capacity, so counts that stop short of that hardly show one. */
function capacityDoubt({ solution: { growth, fitted, observed }, words }: Scene): string | false {
  if (!observed || !fitted.includes('capacity')) return false;
  const [least, most] = [Math.min(...observed.counts), Math.max(...observed.counts)];
  const [from, to, capacity] = [least, most, growth.capacity].map((size) => words.number(size, 'count'));
  return (growth.capacity > 2 * most || growth.capacity < least / 2) && words.t('farCapacity', { from, to, capacity });
}

export function warnings(scene: Scene): Said {
  const { solution, words, look } = scene;
  const names = solution.unsettled.map((name) => words.t(`symbol.${name}`)).join(', ');
  const model = words.t(`model.${look.model as typeof solution.growth.model}`);
  return [names && words.t('fittedInstead', { names, model }), capacityDoubt(scene)];
}

export const credits = ({ solution: { isCensus, place }, words: { t } }: Scene): Said => [
  isCensus && t('credit.census'),
  place && t('unCredit'),
];
