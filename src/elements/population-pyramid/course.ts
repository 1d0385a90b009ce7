// A pyramid's years.
import { outsideSpan } from '../../input/errors.js';
import type { Conditions, Step } from '../../models/projection/cohort-component.js';
import { type Pyramid, between, total } from '../../models/projection/pyramid.js';
import type { Task } from '../../runtime/task.js';

export interface Frame {
  year: number;
  pyramid: Pyramid;
  /** Its total, in the table's units. */
  people: number;
}

export interface Course {
  /** `observed` plays a table's own years; `projected` starts from a table or a country; `model` from a stable population. */
  kind: 'observed' | 'projected' | 'model';
  startYear: number;
  endYear: number;
  width: number;
  /** Absent for observed history. */
  conditionsIn?(year: number): Conditions;
  /** The first year's. It takes no projecting. */
  start(): Pyramid;
  frames: Task<Frame[]>;
  /** The year in which the first of the steps starts. */
  firstStep: number;
  /** A step that would run past the last year is left out, and not cut short. */
  isWholeSteps?: boolean;
  steps(): Step[];
}

export const frameOf = (year: number, pyramid: Pyramid): Frame => ({ year, pyramid, people: total(pyramid) });

/** The pyramid in any year, interpolated if it falls between two frames. */
export function pyramidIn(frames: Frame[], year: number): Pyramid {
  const after = frames.findIndex((frame) => frame.year >= year);
  if (after < 1 || frames[after].year === year) return frames[after < 0 ? frames.length - 1 : after].pyramid;
  const [from, to] = frames.slice(after - 1);
  return between(from.pyramid, to.pyramid, (year - from.year) / (to.year - from.year));
}

export function checkYear(name: string, year: number, least: number, most: number): number {
  if (year >= least && year <= most) return year;
  throw outsideSpan(name, year, least, most);
}

/** Whether there are births and deaths to show. It takes no projecting. */
export const hasSteps = ({ kind, firstStep, endYear, width, isWholeSteps }: Course): boolean =>
  kind !== 'observed' && endYear - firstStep > (isWholeSteps ? width - 1 : 0);
