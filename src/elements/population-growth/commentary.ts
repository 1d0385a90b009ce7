import { turnsOf } from '../../models/growth/course.js';
import { countryCountsCaveat, reachCaveat, unitCaveats, yearText } from '../shared/counts/by-year.js';
import type { Scene } from './solution.js';

type Said = (string | false | undefined)[];

export function caveats({ solution, words }: Scene): Said {
  const { growth, changing, fitted, observed, place, years, isThresholdAssumed } = solution;
  const symbols = fitted.map((name) => words.t(`symbol.${name}`));
  const { years: counted = [0] } = observed ?? {};
  return [
    countryCountsCaveat(words, place),
    fitted.length > 0 && words.t('fitted', { names: symbols.join(', ') }),
    fitted.length > 0 && (!!changing || growth.quota + growth.effort > 0) && words.t('fittedWithoutHarvest'),
    fitted.length > 0 && reachCaveat(words, observed, counted[0] + years - counted[counted.length - 1]),
    isThresholdAssumed && words.t('thresholdAssumed'),
    ...unitCaveats(words, observed),
  ];
}

/** For a view of the equilibria, which are those of the harvest in the end. */
export function lastHarvest({ solution: { changing, observed }, words }: Scene): string | false {
  return (
    !!changing?.until &&
    words.t('lastHarvest', { year: yearText(words, (observed?.years[0] ?? 0) + changing.until, observed) })
  );
}

/** A path in years from the start beside counts by the calendar, or the other way round, would not change on the chart at all. */
function harvestDoubt({ solution: { changing, years, observed }, words }: Scene): string | false {
  const turns = turnsOf(changing?.harvest ?? {});
  const [from, to] = [0, years].map((time) => words.number((observed?.years[0] ?? 0) + time, 'year'));
  return (
    turns.length > 1 &&
    (turns.every((time) => time <= 0) || turns.every((time) => time >= years)) &&
    words.t('harvestOutside', { from, to })
  );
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
  return [names && words.t('fittedInstead', { names, model }), capacityDoubt(scene), harvestDoubt(scene)];
}

export const credits = ({ solution: { isCensus, place }, words: { t } }: Scene): Said => [
  isCensus && t('credit.census'),
  place && t('unCredit'),
];
