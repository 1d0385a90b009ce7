import { rootBetween } from '../../numerics/roots.js';
import { type Growth, change, checkGrowth, isMap, slopeOfChange, surplus } from './laws.js';

export interface Equilibrium {
  size: number;
  /** A population near it, on either side, comes back to it. */
  stable: boolean;
}

/** Growth and harvest this close, relatively, are taken as equal: a slider can land just where two equilibria meet. */
export const TIE = 1e-12;

/** Where growth less harvest has its one peak. Null if it only falls, and for exponential growth. */
function peakOf(growth: Growth): number | null {
  const { model, capacity, alleeThreshold } = growth;
  const steepest = model === 'allee' ? (capacity + alleeThreshold) / 3 : 0;
  if (model === 'exponential' || slopeOfChange(growth, steepest) <= TIE * growth.r) return null;
  return rootBetween((size) => slopeOfChange(growth, size), steepest, capacity);
}

/** The most that can be taken each year for ever. Null if there is no limit. */
export function maximumYield(growth: Growth): number | null {
  checkGrowth(growth);
  const peak = peakOf({ ...growth, quota: 0, effort: 0 });
  return peak === null ? (growth.r > 0 ? null : 0) : surplus(growth, peak);
}

/** The quota at which the two equilibria meet, beside the present effort. Null if there are never two. */
export function criticalQuota(growth: Growth): number | null {
  const peak = peakOf(growth);
  const most = peak === null ? 0 : change({ ...growth, quota: 0 }, peak);
  return most > 0 ? most : null;
}

function aboveZero(growth: Growth): Equilibrium[] {
  const { model, r, capacity, alleeThreshold, quota, effort } = growth;
  if (model === 'exponential') return quota && r > effort ? [{ size: quota / (r - effort), stable: false }] : [];
  const net = (size: number): number => change(growth, size);
  const peak = peakOf(growth);
  if (peak === null) return [];
  if (Math.abs(net(peak)) <= TIE * surplus(growth, peak)) return [{ size: peak, stable: false }];
  if (net(peak) < 0) return [];
  const size = rootBetween(net, peak, capacity);
  // A map that overshoots by more than it was out swings ever wider.
  const upper = { size, stable: !isMap(growth) || slopeOfChange(growth, size) >= -2 - TIE };
  if (!quota && model !== 'allee') return [upper];
  return [{ size: rootBetween(net, model === 'allee' ? alleeThreshold : 0, peak), stable: false }, upper];
}

/** The sizes at which a population stays, from 0 upwards. */
export function equilibria(growth: Growth): Equilibrium[] {
  checkGrowth(growth);
  const others = aboveZero(growth);
  // Where growth is just nil, crowding still brings a small population down.
  const slack = growth.model === 'exponential' ? 0 : TIE * growth.r;
  return [{ size: 0, stable: growth.quota > 0 || slopeOfChange(growth, 0) < slack }, ...others];
}
