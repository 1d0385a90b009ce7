import { type Vector, sum } from '../../numerics/vectors.js';
import { type Steps, finish } from '../../runtime/steps.js';
import { isNonNegative, requireThat } from '../require.js';
import { type Lattice, classesFor, latticeOf, meanRates, stableShares } from '../schedules/lattice.js';
import { scaleRates } from '../schedules/schedule.js';
import { STEPS_AT_ONCE, finalBirths, normalise, transport, trimmed } from '../schedules/transport.js';
import { type System, criticalFertility, fertilityAt, outlook } from './threshold.js';

/** The population at one time, by single year of age, the last being open. */
export interface Frame {
  time: number;
  shares: number[];
  /** The logarithm of the size, relative to the start. */
  logTotal: number;
}

const latticeFor = ({ mortality, patterns }: System, ages = 0): Lattice =>
  latticeOf(mortality, 1, Math.max(ages, 101, classesFor([mortality, ...patterns], 1)));

const daughtersOn = (lattice: Lattice, system: System, beta: number): number[] =>
  meanRates(lattice, scaleRates(fertilityAt(system, beta), system.femaleShare));

function padded(start: Vector, { ages }: Lattice): number[] {
  requireThat(start.every(isNonNegative) && sum(start) > 0, 'a starting population with someone in it');
  return ages.map((_, x) => start[x] ?? 0);
}

/** The shares by single year of age after a long past at β children per woman. */
export function stablePopulation(system: System, beta: number): number[] {
  return stableShares(latticeFor(system), outlook(system, beta).growthRate ?? 0);
}

/** Follows women by single year of age from `start`, and keeps the first year, every `stride`-th and the last. */
export function simulate(system: System, beta: number, start: Vector, years: number, stride = 1): Frame[] {
  return finish(simulateInSteps(system, beta, start, years, stride));
}

export function* simulateInSteps(
  system: System,
  beta: number,
  start: Vector,
  years: number,
  stride: number,
): Steps<Frame[]> {
  requireThat(Number.isInteger(years) && years >= 0, 'whole years');
  const lattice = latticeFor(system, start.length);
  const people = padded(start, lattice);
  const [groups, daughters] = [[people], [trimmed(daughtersOn(lattice, system, beta))]];
  normalise(groups);
  const frames = [{ time: 0, shares: [...people], logTotal: 0 }];
  for (let time = 1, logTotal = 0; time <= years; time++) {
    if (time % STEPS_AT_ONCE === 1) yield;
    transport(lattice, groups, daughters);
    logTotal += Math.log(normalise(groups));
    if (time % stride === 0 || time === years) frames.push({ time, shares: people.slice(), logTotal });
  }
  return frames;
}

/** The size at which `start` levels off under β_cr, over its present size. */
export function momentum(system: System, start: Vector): number | null {
  const critical = criticalFertility(system);
  if (critical === null) return null;
  const lattice = latticeFor(system, start.length);
  const births = finalBirths(lattice, daughtersOn(lattice, system, critical), padded(start, lattice));
  return births && (births * sum(lattice.personYears)) / sum(start);
}
