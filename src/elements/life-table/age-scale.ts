import { nice, tickStep } from 'd3-array';
import type { SliderRange } from '../../figure/parameter.js';
import { ageLeaving } from '../../models/life-table/table.js';
import { clamp } from '../../numerics/vectors.js';
import type { Cohort } from './source.js';

/** The ages that a figure shows. They follow from its unaltered tables, and so hold still while a slider moves. */
export interface AgeScale {
  span: SliderRange;
  usualAge: number;
  /** Where the broad stages of life start. */
  stages: number[];
}

const PEOPLE: AgeScale = { span: [0, 110, 1], usualAge: 20, stages: [0, 5, 20, 65] };

function lastAgeOf({ table }: Cohort): number {
  if (table.end < Infinity) return table.end;
  return nice(0, Math.max(table.ages[table.ages.length - 1], ageLeaving(table, 0.01)), 10)[1];
}

export function ageScaleOf(own: Cohort, other = own): AgeScale {
  const { ages } = own.table;
  const [from, to] = own.known ?? [0, Math.max(lastAgeOf(own), lastAgeOf(other))];
  // A table that goes far beyond any person's life is of days, or of trees.
  if (own.isHuman && !own.known && ages[ages.length - 1] <= 130) return PEOPLE;
  const narrowest = Math.min(to, ...ages.slice(1).map((age, i) => Number((age - ages[i]).toPrecision(9))));
  const stride = tickStep(from, to, 4);
  return {
    span: [from, to, Math.min(Math.max(narrowest, tickStep(from, to, 200)), own.isHuman ? 1 : Infinity)],
    usualAge:
      own.fromAge && !own.reachesEnd ? to : clamp(own.isHuman ? PEOPLE.usualAge : (ages[1] ?? stride), from, to),
    stages: [0, 1, 2, 3].map((stage) => Number((stage * stride).toPrecision(9))).filter((age) => age < to),
  };
}
