import { sharesOf, tabulate } from '../../numerics/vectors.js';
import { requireThat } from '../require.js';
import { personYears, yearsLived } from './life-table.js';
import { type Schedule, checkMortality, mergeAges, ratesAt } from './schedule.js';

/**
 * Ages cut into classes as wide as a time step, the last one open, so that each step moves everyone up one class:
 * the transport equation along its characteristics.
 */
export interface Lattice {
  mortality: Schedule;
  width: number;
  /** Where each class starts. */
  ages: number[];
  /** Lₓ, per newborn. */
  personYears: number[];
  /** The share of each class alive one step later. */
  survival: number[];
}

/** ∫rate·l·e^(−rx) over each class. */
function integrateByClass(mortality: Schedule, starts: number[], rate: Schedule | null, r = 0): number[] {
  const ages = mergeAges([mortality.ages, starts, rate?.ages ?? []]);
  const years = personYears(ages, ratesAt(mortality, ages), r);
  const rates = rate && ratesAt(rate, ages);
  const totals = starts.map(() => 0);
  let at = 0;
  ages.forEach((age, i) => {
    if (age >= starts[at + 1]) at++;
    totals[at] += rates ? rates[i] * years[i] : years[i];
  });
  return totals;
}

export function latticeOf(mortality: Schedule, width: number, classes: number): Lattice {
  checkMortality(mortality);
  requireThat(width > 0 && Number.isInteger(classes) && classes > 1, 'two or more classes of some width');
  const starts = tabulate(classes + 1, (index) => index * width);
  const L = integrateByClass(mortality, starts, null);
  const last = classes - 1;
  const open = L[last] + L[classes];
  const survival = tabulate(classes, (x) => (x < last ? L[x] && L[x + 1] / L[x] : open && L[classes] / open));
  return { mortality, width, ages: starts.slice(0, classes), personYears: [...L.slice(0, last), open], survival };
}

/** The number of classes that reaches past every change of rate in these schedules. */
export function classesFor(schedules: readonly Schedule[], width: number): number {
  return Math.max(2, ...schedules.map(({ ages }) => Math.ceil(ages[ages.length - 1] / width - 1e-9) + 1));
}

/** The mean of a rate within each class, weighted by survivors. This keeps R₀ exact, so that nothing drifts. */
export function meanRates({ mortality, ages, personYears: L }: Lattice, rate: Schedule): number[] {
  return integrateByClass(mortality, ages, rate).map((total, x) => L[x] && total / L[x]);
}

/**
 * The size of the first class at the end of a step, for each birth a year during it. If that class has daughters
 * of its own, at the rate `firstRate`, they are counted too.
 */
export function newbornPerBirth({ personYears: [L0] }: Lattice, firstRate: number): number {
  requireThat(L0 * firstRate < 2, 'a step shorter than a generation');
  return L0 / (1 - (L0 * firstRate) / 2);
}

/** The shares by class of a population whose births have long grown at the rate r. */
export function stableShares({ mortality, ages }: Lattice, r: number): number[] {
  const years = integrateByClass(mortality, ages, null, r);
  // If births fall faster than the oldest die, the oldest are all that remains in the end.
  const endless = yearsLived(mortality.rates[mortality.rates.length - 1] + r, Infinity) === Infinity;
  return sharesOf(endless ? ages.map((_, x) => (x === ages.length - 1 ? 1 : 0)) : years);
}

/** Moves everyone up one class, in place, and leaves the first empty. */
export function age({ survival }: Lattice, people: number[]): void {
  const last = people.length - 1;
  const staying = people[last] * survival[last];
  for (let x = last; x > 0; x--) people[x] = people[x - 1] * survival[x - 1];
  people[last] += staying;
  people[0] = 0;
}
