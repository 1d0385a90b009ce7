import type { Vector } from '../../numerics/vectors.js';
import type { Schedule } from '../schedules/schedule.js';

/** Two kinds of family that share one mortality. Fertility counts births of both sexes per woman per year. */
export interface Population {
  mortality: Schedule;
  fertilityHigh: Schedule;
  fertilityLow: Schedule;
  femaleShare: number;
}

/** Who imitates whom: each a pair of ages, from and to. */
export interface Bands {
  imitatorAges: Vector;
  imitatedAges: Vector;
}

/** The kernel that is b within the bands and 0 outside. */
export interface BandedImitation extends Bands {
  b: number;
}

/** b(x, y): how strongly people of age x in large families follow those of age y in small ones. */
export type Kernel = (x: number, y: number) => number;

/** `bistable`: two exponential solutions are stable, as when b₂ ≤ b ≤ b₁. */
export type Regime = 'none' | 'partial' | 'complete' | 'bistable';

export interface Thresholds {
  lambda1: number;
  lambda2: number;
  /** Above it, a few small families spread. Null if they never do. */
  b1: number | null;
  /** Above it, a few large families vanish. Null if they never do. */
  b2: number | null;
}

/** An exponential solution with both kinds of family. */
export interface Mixture {
  /** Π, the yearly rate at which people of the imitator ages switch. */
  force: number;
  b: number;
  growthRate: number;
  lowFertilityShare: number;
}

export interface LongRun extends Thresholds {
  regime: Regime;
  /** Null when bistable, since the start then decides. */
  growthRate: number | null;
  lowFertilityShare: number | null;
}
