// Lee and Carter's (1992) model of death rates: ln m(x, t) = aₓ + bₓkₜ, with k a random walk that drifts.
import { type Matrix, type Vector, dot, scaled, sum } from '../../numerics/vectors.js';

export interface LeeCarter {
  /** For each age group: the mean of its log rates, and its share of their change. The shares add up to 1. */
  ax: number[];
  bx: number[];
  /** For each of `years`. They add up to 0. */
  kt: number[];
  years: Vector;
  /** The mean and the standard deviation of k's change in a year. */
  drift: number;
  sigma: number;
  /** The share of the log rates' variation through time that bₓkₜ accounts for. */
  explained: number;
}

/** The way in which some rows differ most, with a length of 1: their first right singular vector, by the power method. */
function mainDirection(rows: Matrix): number[] {
  const lengths = rows.map((row) => dot(row, row));
  let direction = [...rows[lengths.indexOf(Math.max(...lengths))]];
  for (let turn = 0; turn < 1000; turn++) {
    const next = direction.map(() => 0);
    for (const row of rows) {
      const along = dot(row, direction);
      for (let i = 0; i < next.length; i++) next[i] += along * row[i];
    }
    const [before, length] = [direction, Math.sqrt(dot(next, next))];
    direction = scaled(next, 1 / length);
    if (direction.every((value, i) => Math.abs(value - before[i]) < 1e-12)) break;
  }
  return direction;
}

/**
 * Nothing if the rates' rises and falls cancel, so that the bₓ cannot add up to 1. Years that are not one apart count
 * as in Li, Lee and Tuljapurkar (2004).
 * @param logRates For each of three years or more, a row of ages.
 */
export function leeCarter(logRates: Matrix, years: Vector): LeeCarter | undefined {
  const ax = logRates[0].map((_, i) => logRates.reduce((total, row) => total + row[i], 0) / years.length);
  const rest = logRates.map((row) => row.map((value, i) => value - ax[i]));
  const variation = sum(rest.map((row) => dot(row, row)));
  const isConstant = variation < 1e-20;
  const direction = isConstant ? ax.map(() => 1) : mainDirection(rest);
  const total = sum(direction);
  if (!(Math.abs(total) > 1e-6)) return undefined;
  const kt = rest.map((row) => (isConstant ? 0 : total * dot(row, direction)));

  const span = years[years.length - 1] - years[0];
  const drift = (kt[kt.length - 1] - kt[0]) / span;
  const gaps = years.slice(1).map((year, i) => year - years[i]);
  const surprises = gaps.map((gap, i) => kt[i + 1] - kt[i] - drift * gap);
  const sigma = Math.sqrt(dot(surprises, surprises) / (span - dot(gaps, gaps) / span));
  const explained = isConstant ? 1 : dot(kt, kt) / total ** 2 / variation;
  return { ax, bx: scaled(direction, 1 / total), kt, years, drift, sigma, explained };
}

/** Of the normal distribution, 95% is within so many standard deviations. */
const NINETY_FIVE = 1.959964;

/**
 * k in a year, and how far its 95% limits are from that: for the walk's own luck, and for the error in its drift.
 * Among the fitted years it has no limits, and before them no value.
 */
export function indexIn({ kt, years, drift, sigma }: LeeCarter, year: number): { k: number; margin: number } {
  const last = years.length - 1;
  const ahead = year - years[last];
  if (ahead >= 0) {
    const margin = NINETY_FIVE * sigma * Math.sqrt(ahead + ahead ** 2 / (years[last] - years[0]));
    return { k: kt[last] + ahead * drift, margin };
  }
  const next = years.findIndex((one) => one > year);
  const part = (year - years[next - 1]) / (years[next] - years[next - 1]);
  return { k: kt[next - 1] + part * (kt[next] - kt[next - 1]), margin: NaN };
}

export const ratesFor = ({ ax, bx }: LeeCarter, k: number): number[] => ax.map((mean, i) => Math.exp(mean + bx[i] * k));
