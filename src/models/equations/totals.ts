// Models whose total is free to be anything, and which so have no equilibrium that stands alone. Each is given a total.
import { sum } from '../../numerics/vectors.js';
import { type System, changeIn, isOfPopulations } from './system.js';

/** The name under which a system in shares has the growth of its total. */
export const GROWTH = 'total growth';

/** The changes in some state of no special kind, with so many times the people. */
const changesWith = (system: System, times: number): number[] =>
  changeIn(
    system,
    system.start.map((value, i) => times * (value + 0.37 * (i + 1))),
  );

/** Whether people only move between its classes, or births just make up for deaths. */
export function keepsTotal(system: System): boolean {
  const isKept = (changes: number[]): boolean => Math.abs(sum(changes)) < 1e-12 * sum(changes.map(Math.abs));
  return !system.isTimed && system.start.length > 1 && [1, 2.3].every((times) => isKept(changesWith(system, times)));
}

/** Whether twice the people would do just twice as much, while their total changes. */
export function isScaleFree(system: System): boolean {
  const [once, twice] = [1, 2].map((times) => changesWith(system, times));
  const size = sum(once.map(Math.abs));
  const isProportional = once.every((rate, i) => Math.abs(twice[i] - 2 * rate) < 1e-9 * size);
  return !system.isTimed && isProportional && isOfPopulations(system) && Math.abs(sum(once)) > 1e-9 * size;
}

/** The same system, but that any other total is drawn back to this one. Its start is scaled to it. */
export function withTotal(system: System, wanted = sum(system.start)): System {
  const { isDiscrete, start } = system;
  const pull = sum(changesWith(system, 1).map(Math.abs)) / sum(start.map((value, i) => value + 0.37 * (i + 1)));
  return {
    ...system,
    start: start.map((value) => (value * wanted) / sum(start)),
    rules(time, state, out) {
      system.rules(time, state, out);
      const [total, whole] = [sum(state), sum(out)];
      for (let i = 0; i < out.length; i++)
        out[i] = isDiscrete
          ? (out[i] * wanted) / whole
          : out[i] + (state[i] * (pull * (wanted - total) - whole)) / total;
    },
    reader: (name) => (name === GROWTH ? (_, state) => sum(changeIn(system, state)) / sum(state) : system.reader(name)),
  };
}
