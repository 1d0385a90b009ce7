import { dot, scaled, sum } from '../../numerics/vectors.js';
import { type Steps, finish } from '../../runtime/steps.js';
import { isNonNegative, requireThat } from '../require.js';
import { type Lattice, classesFor, latticeOf, meanRates, stableShares } from '../schedules/lattice.js';
import { renewal } from '../schedules/life-table.js';
import { band, checkFertility, scaleRates } from '../schedules/schedule.js';
import { STEPS_AT_ONCE, normalise, transport, trimmed } from '../schedules/transport.js';
import { checkBands } from './long-run.js';
import type { BandedImitation, Kernel, Population } from './types.js';

export interface Run {
  /** The share of each age that starts in small families. The ages are those of the high-fertility stable population. */
  initialShare: number;
  years: number;
  /** The time step and the width of an age class, in years. The error falls with its square. */
  step?: number;
  /** Keep a frame every so many years, and the last. */
  stride?: number;
}

/** Both kinds by age class, as shares of everyone. The last class is open. */
export interface Frame {
  time: number;
  high: number[];
  low: number[];
  lowFertilityShare: number;
  /** The logarithm of the size, relative to the start. */
  logTotal: number;
}

/** Writes π by age class, from the shares of everyone that are in small families. */
type Force = (low: number[], force: Float64Array) => void;

/** Costs time in proportion to the number of ages. */
function bandedForce(lattice: Lattice, { b, imitatorAges, imitatedAges }: BandedImitation): Force {
  const [p, q] = [imitatorAges, imitatedAges].map((ages) => trimmed(meanRates(lattice, band(ages))));
  return (low, force) => {
    const strength = b * dot(q, low);
    for (let x = 0; x < p.length; x++) force[x] = p[x] * strength;
  };
}

/** Costs time in proportion to the square of the number of ages. */
function kernelForce({ ages, width }: Lattice, kernel: Kernel): Force {
  const rows = ages.map((x) => ages.map((y) => kernel(x + width / 2, y + width / 2)));
  requireThat(rows.flat().every(isNonNegative), 'a kernel that is finite and not negative');
  return (low, force) => rows.forEach((row, x) => (force[x] = dot(row, low)));
}

/**
 * Moves to small families those who imitate during one step, in the classes from one up to another. It takes the trapezium
 * rule along each characteristic, with π at the end of the step extrapolated from the last two.
 */
function convert(
  [high, low]: number[][],
  now: Float64Array,
  earlier: Float64Array,
  step: number,
  from: number,
  to: number,
): void {
  // Within a band, class after class meets the same imitation.
  let exposure = 0;
  let share = 0;
  for (let x = from; x < to; x++) {
    const met = (step * ((x ? now[x - 1] : 0) + Math.max(2 * now[x] - earlier[x], 0))) / 2;
    if (met !== exposure) share = -Math.expm1(-(exposure = met));
    const converts = high[x] * share;
    high[x] -= converts;
    low[x] += converts;
  }
}

/** Follows both kinds of family along the characteristics, for two age bands or any kernel. */
export function simulate(population: Population, imitation: BandedImitation | Kernel, run: Run): Frame[] {
  return finish(simulateInSteps(population, imitation, run));
}

export function* simulateInSteps(
  population: Population,
  imitation: BandedImitation | Kernel,
  run: Run,
): Steps<Frame[]> {
  const { initialShare, years, step = 0.5, stride = 1 } = run;
  const steps = Math.round(years / step);
  requireThat(initialShare >= 0 && initialShare <= 1, '0 ≤ initialShare ≤ 1');
  requireThat(steps >= 0 && Math.abs(steps * step - years) < 1e-9, 'years that are a whole number of steps');
  const { mortality, fertilityHigh, fertilityLow, femaleShare } = population;
  const daughters = [fertilityHigh, fertilityLow].map((fertility) => scaleRates(fertility, femaleShare));
  daughters.forEach(checkFertility);
  const banded = typeof imitation !== 'function';
  if (banded) checkBands(imitation);
  requireThat(!banded || isNonNegative(imitation.b), 'b ≥ 0');
  const bands = banded ? [band(imitation.imitatorAges), band(imitation.imitatedAges)] : [];
  // The open class meets the imitation of the class before it too, so both must lie past the bands.
  const classes = classesFor([mortality, ...daughters, ...bands, band([0, 100])], step);
  const lattice = latticeOf(
    mortality,
    step,
    banded && imitation.imitatorAges[1] > (classes - 2) * step ? classes + 1 : classes,
  );
  const forceOf = banded ? bandedForce(lattice, imitation) : kernelForce(lattice, imitation);
  const a = daughters.map((rate) => trimmed(meanRates(lattice, rate)));

  const start = stableShares(lattice, renewal(mortality, daughters[0]).growthRate ?? 0);
  const [high, low] = [scaled(start, 1 - initialShare), scaled(start, initialShare)];
  // Nobody imitates after the class that follows the band.
  const reach = banded ? Math.min(Math.ceil(imitation.imitatorAges[1] / step) + 1, high.length) : high.length;
  const kinds = [high, low];
  let logTotal = 0;
  const frameAt = (time: number, lowFertilityShare: number): Frame => ({
    time,
    high: high.slice(),
    low: low.slice(),
    lowFertilityShare,
    logTotal,
  });

  const frames = [frameAt(0, sum(low) / (sum(high) + sum(low) || 1))];
  const stepsPerFrame = Math.max(1, Math.round(stride / step));
  let [earlier, now] = [new Float64Array(low.length), new Float64Array(low.length)];
  forceOf(low, earlier);
  for (let done = 1; done <= steps; done++) {
    if (done % STEPS_AT_ONCE === 1) yield;
    forceOf(low, now);
    transport(lattice, kinds, a, () => convert(kinds, now, earlier, step, 1, reach));
    convert(kinds, now, earlier, step, 0, 1);
    [earlier, now] = [now, earlier];
    const total = normalise(kinds);
    logTotal += Math.log(total);
    if (done % stepsPerFrame === 0 || done === steps) frames.push(frameAt(done * step, sum(low)));
  }
  return frames;
}
