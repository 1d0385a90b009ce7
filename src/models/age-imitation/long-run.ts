import { rootBetween, rootOfDecreasing } from '../../numerics/roots.js';
import { type Vector, clamp, sum, tabulate } from '../../numerics/vectors.js';
import { isNonNegative, requireThat } from '../require.js';
import { lotkaRate, personYears, weightedYears } from '../schedules/life-table.js';
import { band, checkFertility, checkMortality, mergeAges, ratesAt, scaleRates } from '../schedules/schedule.js';
import type { BandedImitation, Bands, LongRun, Mixture, Population, Thresholds } from './types.js';

/** The model on intervals of age within which nothing changes, so that every integral has a closed form. */
interface Pieces {
  ages: Vector;
  mu: Vector;
  a1: Vector;
  a2: Vector;
  /** 1 in the imitator ages. */
  p: Vector;
  /** 1 in the imitated ages. */
  q: Vector;
}

export function checkBands({ imitatorAges, imitatedAges }: Bands): void {
  const isBand = (ages: Vector): boolean => ages.length === 2 && ages.every(isNonNegative) && ages[0] < ages[1];
  requireThat(isBand(imitatorAges) && isBand(imitatedAges), 'bands of two rising ages');
}

function piecesOf({ mortality, fertilityHigh, fertilityLow, femaleShare: k }: Population, bands: Bands): Pieces {
  checkMortality(mortality);
  [fertilityHigh, fertilityLow].forEach(checkFertility);
  checkBands(bands);
  const daughters = [scaleRates(fertilityHigh, k), scaleRates(fertilityLow, k)];
  const schedules = [mortality, ...daughters, band(bands.imitatorAges), band(bands.imitatedAges)];
  const ages = mergeAges(schedules.map((schedule) => schedule.ages));
  const [mu, a1, a2, p, q] = schedules.map((schedule) => ratesAt(schedule, ages));
  return { ages, mu, a1, a2, p, q };
}

/** The rate of leaving large families, by death or by imitation at the force Π. */
const exits = ({ mu, p }: Pieces, force: number): number[] => mu.map((rate, i) => rate + force * p[i]);

/** ∫S·l·e^(−λx) over each piece, where S(x) is the time spent in the imitator ages by age x. */
function exposedYears({ ages, mu, p }: Pieces, lambda: number, years: Vector): number[] {
  let S = 0;
  return years.map((lived, i) => {
    if (!p[i]) return S * lived;
    const width = ages[i + 1] - ages[i];
    const z = (mu[i] + lambda) * width;
    const centre = Math.abs(z) < 1e-4 ? 1 / 2 - z / 12 : 1 / z - 1 / Math.expm1(z);
    S += width;
    return (S - width * (1 - centre)) * lived;
  });
}

/** The force at which large families grow no faster than λ₂. Null if they have had too many children by then. */
function fullForce(pieces: Pieces, lambda2: number): number | null {
  const { ages, a1 } = pieces;
  return rootOfDecreasing((force) => weightedYears(a1, personYears(ages, exits(pieces, force), lambda2)) - 1, 0, 0.05);
}

const finite = (value: number): number | null => (Number.isFinite(value) ? value : null);

function thresholdsOf(pieces: Pieces): Thresholds & { lastForce: number | null } {
  const { ages, mu, a1, a2, q } = pieces;
  const [lambda1, lambda2] = [a1, a2].map((a) => lotkaRate(ages, mu, a) ?? NaN);
  requireThat(lambda1 > lambda2, 'births in both kinds, and faster growth in the first');
  const [high, low] = [personYears(ages, mu, lambda1), personYears(ages, mu, lambda2)];
  const exposed = exposedYears(pieces, lambda1, high);
  const lastForce = fullForce(pieces, lambda2);
  return {
    lambda1,
    lambda2,
    b1: finite(
      sum(high) /
        (weightedYears(q, exposed) +
          (weightedYears(q, high) * weightedYears(a2, exposed)) / (1 - weightedYears(a2, high))),
    ),
    b2: lastForce && finite((lastForce * sum(low)) / weightedYears(q, low)),
    lastForce,
  };
}

function mixtureAt(pieces: Pieces, force: number): Mixture {
  const { ages, mu, a1, a2, q } = pieces;
  const leaving = exits(pieces, force);
  const growthRate = lotkaRate(ages, leaving, a1) ?? NaN;
  const [everyone, unswayed] = [personYears(ages, mu, growthRate), personYears(ages, leaving, growthRate)];
  // θ is the share of births that are in large families.
  const theta = (1 - weightedYears(a2, everyone)) / (1 - weightedYears(a2, unswayed));
  const low = everyone.map((years, i) => years - theta * unswayed[i]);
  return {
    force,
    b: (force * sum(everyone)) / weightedYears(q, low),
    growthRate,
    lowFertilityShare: clamp(sum(low) / sum(everyone), 0, 1),
  };
}

/** All of the long run that does not depend on b. */
export interface Branch {
  pieces: Pieces;
  thresholds: Thresholds;
  lastForce: number | null;
  mixtures: Mixture[];
}

export function branchOf(population: Population, bands: Bands, count = 32): Branch {
  const pieces = piecesOf(population, bands);
  const { lastForce, ...thresholds } = thresholdsOf(pieces);
  const { b1, b2, lambda1, lambda2 } = thresholds;
  // Forces crowd towards 0, where the growth rate changes fastest.
  const reach = lastForce === null ? 1 : lastForce / (lastForce + 0.1);
  const forces = tabulate(count - 1, (i) => 0.1 / (count / (reach * (i + 1)) - 1));
  const mixtures = [
    ...(b1 === null ? [] : [{ force: 0, b: b1, growthRate: lambda1, lowFertilityShare: 0 }]),
    ...forces.map((force) => mixtureAt(pieces, force)).filter(({ b }) => b > 0 && b < Infinity),
    ...(b2 && lastForce ? [{ force: lastForce, b: b2, growthRate: lambda2, lowFertilityShare: 1 }] : []),
  ];
  return { pieces, thresholds, lastForce, mixtures };
}

/** The branch of mixed solutions, from b₁ to b₂ or as far as it goes. It is unstable where b falls along it. */
export function mixtures(population: Population, bands: Bands, count = 32): Mixture[] {
  return branchOf(population, bands, count).mixtures;
}

/** The thresholds, and the exponential solution that is stable at this b. */
export function longRun(population: Population, imitation: BandedImitation): LongRun {
  return longRunAt(imitation.b, branchOf(population, imitation));
}

/** Which outcome is stable at this b. That takes no search, as its growth rate does. */
export function regimeAt(b: number, { thresholds: { b1, b2 }, mixtures: branch }: Branch): LongRun['regime'] {
  requireThat(isNonNegative(b), 'b ≥ 0');
  const highHolds = b1 === null || b <= b1 * (1 + 1e-12);
  const lowHolds = b2 !== null && b >= b2 * (1 - 1e-12);
  // A branch that turns can also put a stable mixture beside one kind alone, with an unstable one between them.
  const divided = branch.some((one, i) => one.b >= b && branch[i + 1]?.b < b);
  if ((highHolds && lowHolds) || divided) return 'bistable';
  return highHolds ? 'none' : lowHolds ? 'complete' : 'partial';
}

export function longRunAt(b: number, whole: Branch): LongRun {
  const { pieces, lastForce, thresholds, mixtures: branch } = whole;
  const { b1, lambda1, lambda2 } = thresholds;
  const regime = regimeAt(b, whole);
  if (regime === 'bistable') return { ...thresholds, regime, growthRate: null, lowFertilityShare: null };
  if (regime === 'none') return { ...thresholds, regime, growthRate: lambda1, lowFertilityShare: 0 };
  if (regime === 'complete') return { ...thresholds, regime, growthRate: lambda2, lowFertilityShare: 1 };

  // Π never exceeds b. Where the formulas give no b, the oldest outlast the young and Π has gone too far.
  const excess = (force: number): number => (force ? (finite(mixtureAt(pieces, force).b) ?? 2 * b) : (b1 ?? 0)) - b;
  // The branch is known at some forces, and two of those may bracket this b already.
  const next = branch.findIndex((one) => one.b > b);
  const [from, to] =
    next > 0 && next < branch.length - 1
      ? [branch[next - 1].force, branch[next].force]
      : [0, Math.min(b, lastForce ?? b)];
  const { growthRate, lowFertilityShare } = mixtureAt(pieces, rootBetween(excess, from, to));
  return { ...thresholds, regime, growthRate, lowFertilityShare };
}
