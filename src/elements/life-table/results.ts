import type { Result } from '../../figure/definition.js';
import { causeShare, gompertz, withoutCause } from '../../models/life-table/causes.js';
import { contributions, remainingYears, summary } from '../../models/life-table/measures.js';
import { type LifeTable, aliveAt } from '../../models/life-table/table.js';
import type { Renewal } from '../../models/schedules/life-table.js';
import { ratesAt } from '../../models/schedules/schedule.js';
import { scaled, sum } from '../../numerics/vectors.js';
import { memoEach } from '../../runtime/memo.js';
import { type Moment, type Scene, type Solution, coversLife, coversOldAge, hasCause } from './solution.js';
import type { Cohort } from './source.js';
import { durationText, perYear, rateText } from './wording.js';

type Measure = Result<Solution, number | null>;

const summaryOf = memoEach(summary);

export const renewalOf = memoEach(({ renewal, table }: Cohort): Renewal | undefined => renewal?.(table));

/** A cohort's table without its cause, and the share of it who die of that. */
export const spared = memoEach(({ table, cause }: Cohort): { table: LifeTable; share: number } | undefined => {
  const shares = cause && ratesAt(cause, table.ages);
  return shares && { table: withoutCause(table, shares), share: causeShare(table, shares) };
});

/** Gompertz's line, for people. */
export const gompertzOf = memoEach(({ table, isHuman }: Cohort) => (isHuman ? gompertz(table) : undefined));

const hasBirths = ({ opening }: Solution): boolean => !!opening.own.renewal;

const measure = (result: Measure): Measure => result;

/** A result that is worked out in the table's unit of age. */
function duration(
  unit: 'age' | 'years',
  of: (moment: Moment, age: number) => number | null | undefined,
  applies = coversLife,
): Measure {
  return {
    unit,
    applies,
    of(solution, time) {
      const length = applies(solution) ? (of(solution.at(time), solution.age) ?? null) : null;
      return length && length / perYear(solution);
    },
    amount: (years, scene) => durationText(scene as Scene, years * perYear(scene.solution), unit),
  };
}

export const results = {
  /** The mean length of life, in years. Null, like the next four, for a table that leaves out the ages that it needs. */
  lifeExpectancy: duration('age', ({ own }) => sum(own.table.lived)),
  /** The mean years left at `age`. Null if nobody reaches it. */
  remainingYears: duration('years', ({ own }, age) => remainingYears(own.table, age), coversOldAge),
  /** The share who die in their first year. */
  infantMortality: measure({
    unit: 'perThousand',
    applies: ({ opening: { own } }) => own.isHuman && !own.known?.[0],
    of(solution, time) {
      const { table, known } = solution.at(time).own;
      return known?.[0] ? null : 1 - aliveAt(table, perYear(solution));
    },
  }),
  /** The age that half reach. */
  medianLifespan: duration('age', ({ own }) => summaryOf(own.table).medianLifespan),
  /** −∫l·ln l: the mean years that those who die still had to expect. */
  lifeDisparity: duration('years', ({ own }) => summaryOf(own.table).lifeDisparity),
  /** This life expectancy less that of `against`. Null without one. */
  difference: duration(
    'years',
    ({ own, other }) => other && sum(own.table.lived) - sum(other.table.lived),
    ({ comparison }) => !!comparison,
  ),
  /** The years that each age group adds to `difference` (Arriaga). */
  contributions: {
    of(solution: Solution, time: number): number[] | null {
      const { own, other } = solution.at(time);
      return other ? scaled(contributions(own.table, other.table), 1 / perYear(solution)) : null;
    },
  },
  /** Life expectancy if nobody died of the cause that `without` names. Null, like the next, without one. */
  lifeExpectancyWithout: duration('age', ({ own }) => sum(spared(own)?.table.lived ?? []), hasCause),
  /** The share of newborns who will die of that cause. */
  causeShare: measure({
    unit: 'share',
    applies: hasCause,
    of: (solution, time) => (hasCause(solution) ? (spared(solution.at(time).own)?.share ?? null) : null),
  }),
  /** How fast people's log hazard rises with each year of age, from 30 on. The risk doubles in ln 2 over it. Null with fewer than three closed groups. */
  gompertzSlope: measure({
    unit: 'rate',
    applies: ({ opening }) => opening.own.isHuman,
    of: (solution, time) => gompertzOf(solution.at(time).own)?.slope ?? null,
  }),
  /** R₀: daughters per newborn female. Null, like the next two, without births. */
  netReproductiveRate: measure({
    unit: 'decimal',
    applies: hasBirths,
    of: (solution, time) => renewalOf(solution.at(time).own)?.netReproductiveRate ?? null,
  }),
  /** Lotka's r, a year. */
  growthRate: measure({
    unit: 'rate',
    applies: hasBirths,
    of(solution, time) {
      const rate = renewalOf(solution.at(time).own)?.growthRate ?? null;
      return rate && rate * perYear(solution);
    },
    amount: (rate, scene) => rateText(rate, scene as Scene),
  }),
  /** ln R₀/r, in years. */
  generationTime: duration(
    'years',
    ({ own }) => renewalOf(own)?.generationTime,
    () => true,
  ),
};
