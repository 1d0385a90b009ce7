// Much of a projection follows from its rates unless it is stated. A reader who moves a rate should move nothing else.
import type { Changes } from '../../figure/definition.js';
import { type Parameter, attributeFor } from '../../figure/parameter.js';
import { readSettings, writeSettings } from '../../figure/settings-list.js';
import { isPathText } from '../../input/path.js';
import type { Inputs } from './conditions.js';
import { SHAPING } from './parameters.js';
import type { Scene, Solution } from './solution.js';
import { followsUn } from './un-course.js';

const PATHS = ['tfr', 'lifeExpectancy', 'meanAge', 'migration'] as const;

const hasPath = (values: Inputs): boolean => PATHS.some((name) => typeof values[name] === 'object');

/** On a country, a reader's path departs from the UN's curve. One that takes over from the author's goes on as that did. */
function followingUn({ values }: Solution, changes: Changes): Changes {
  const [tfr, life] = (['tfr', 'lifeExpectancy'] as const).map((name) => {
    const isFollowing = followsUn(values, name);
    if (!(name in changes)) return isFollowing;
    return isPathText(changes[name] ?? '') && (values[name] === undefined || isFollowing);
  });
  const followUn = tfr ? (life ? 'both' : 'tfr') : life ? 'life-expectancy' : 'none';
  return followUn === values.followUn ? {} : { followUn };
}

/** The first and the last year would follow a path's points, and the last would follow the first. */
function holdingYears({ values, startYear, endYear }: Solution, changes: Changes): Changes {
  const movesPath = PATHS.some((name) => name in changes && (hasPath(values) || isPathText(changes[name] ?? '')));
  return {
    ...(movesPath && values.startYear === undefined && { startYear: String(startYear) }),
    ...((movesPath || Number(changes.startYear ?? NaN) < endYear) &&
      values.endYear === undefined && { endYear: String(endYear) }),
  };
}

/**
 * The people at the start stay those of the rates as they were. But constant rates in their first year are a picture
 * of a stable population, and to reshape that is just what their controls are for.
 */
function holdingStart({ solution: { kind, values, startYear }, time }: Scene, changes: Changes): Changes {
  const becomesPath = PATHS.some((name) => isPathText(changes[name] ?? ''));
  if (kind !== 'model' || !(values.startRates || hasPath(values) || becomesPath || time > startYear)) return {};
  const held = readSettings(values.startRates);
  const moved = Object.entries<Parameter>(SHAPING).filter(([name]) => name in changes && !held.has(attributeFor(name)));
  for (const [name, { write }] of moved) {
    const value = values[name as keyof typeof SHAPING];
    held.set(attributeFor(name), value === undefined ? '' : write(value));
  }
  return moved.length ? { startRates: writeSettings(held) } : {};
}

export function alongWith(scene: Scene, changes: Changes): Changes {
  const { solution } = scene;
  // Another country brings its own rates and years.
  if (solution.kind === 'observed' || 'country' in changes) return {};
  if (solution.un) return followingUn(solution, changes);
  return { ...holdingYears(solution, changes), ...holdingStart(scene, changes) };
}
