import { integral } from '../../numerics/quadrature.js';
import { rootBetween } from '../../numerics/roots.js';
import { type Vector, clamp, sum } from '../../numerics/vectors.js';
import { findLastIndex } from '../../runtime/arrays.js';
import { requireThat } from '../require.js';

/** The course of life of one newborn, by age group. */
export interface LifeTable {
  /** Where each group starts, from 0. */
  ages: Vector;
  /** Where the last group ends, with nobody left. Infinity if it is open. */
  end: number;
  /** lₓ: the share alive at the start of each group, from 1. */
  alive: Vector;
  /** Lₓ: the years lived in each group. */
  lived: Vector;
}

export function checkTable({ ages, end, alive, lived }: LifeTable): void {
  const isGroup = (age: number, i: number): boolean =>
    age < (ages[i + 1] ?? end) && alive[i] >= (alive[i + 1] ?? 0) && lived[i] >= 0 && lived[i] < Infinity;
  requireThat(
    ages[0] === 0 && alive[0] === 1 && ages.every(isGroup),
    'rising ages from 0, survivors that fall from 1, and the years lived in each group',
  );
}

export function groupAt({ ages }: LifeTable, age: number): number {
  requireThat(age >= 0, 'an age of 0 or more');
  return findLastIndex(ages, (from) => from <= age);
}

export const endOfGroup = ({ ages, end }: LifeTable, group: number): number => ages[group + 1] ?? end;

/** dₓ: the share of newborns who die in a group. */
export const dyingIn = ({ alive }: LifeTable, group: number): number => alive[group] - (alive[group + 1] ?? 0);

/** Where deaths thin out as e^(−zu) over u from 0 to 1, the mean of u. */
const meanPlace = (z: number): number => (Math.abs(z) < 1e-3 ? 0.5 - z / 12 : 1 / z - 1 / Math.expm1(z));

/** The z that gives a mean place. The search runs on z + 300, so that 0 is found as quickly as any other. */
const thinningFor = (place: number): number =>
  rootBetween((x) => meanPlace(x - 300) - clamp(place, 0.005, 0.995), 50, 550) - 300;

/**
 * Survivors within a group. Its deaths thin out, or thicken, at the steady pace that gives its years lived. That is a
 * constant death rate where the table came from one, and a straight line where those who die live half the interval.
 */
export function curveIn(table: LifeTable, group: number): (age: number) => number {
  const [from, alive, lived] = [table.ages[group], table.alive[group], table.lived[group]];
  const [width, dying] = [endOfGroup(table, group) - from, dyingIn(table, group)];
  if (!dying) return () => alive;
  if (width === Infinity) return (age) => alive * Math.exp((-(age - from) * alive) / lived);
  const z = thinningFor((lived / width - alive + dying) / dying);
  const gone = (u: number): number => (Math.abs(z) < 1e-9 ? u : Math.expm1(-z * u) / Math.expm1(-z));
  return (age) => alive - dying * gone(Math.min((age - from) / width, 1));
}

/** l(x): the share of newborns who reach an age. */
export function aliveAt(table: LifeTable, age: number): number {
  const group = groupAt(table, age);
  return age === table.ages[group] ? table.alive[group] : age < table.end ? curveIn(table, group)(age) : 0;
}

/** T(x): the years that a newborn lives beyond an age. */
export function yearsBeyond(table: LifeTable, age: number): number {
  const group = groupAt(table, age);
  const [from, to] = [table.ages[group], endOfGroup(table, group)];
  if (age === from) return sum(table.lived.slice(group));
  if (age >= to || !table.alive[group]) return 0;
  const curve = curveIn(table, group);
  const part = to < Infinity ? integral(curve, age, to) / integral(curve, from, to) : curve(age) / curve(from);
  return part * table.lived[group] + sum(table.lived.slice(group + 1));
}

/** The age at which only this share of newborns is left. */
export function ageLeaving(table: LifeTable, share: number): number {
  const group = findLastIndex(table.alive, (alive) => alive > share);
  const [from, to, alive] = [table.ages[group], endOfGroup(table, group), table.alive[group]];
  if (to === Infinity) return from + (table.lived[group] / alive) * Math.log(alive / share);
  const curve = curveIn(table, group);
  return curve(to) >= share ? to : rootBetween((age) => curve(age) - share, from, to);
}
