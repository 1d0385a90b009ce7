// One step of Dormand and Prince's (1980) explicit method of order 5, with its error.

/** Writes y′ to `out`. */
export type Slopes = (time: number, y: number[], out: number[]) => void;

/** When each stage is taken, and the weights of the stages before it. The last is at the step's result. */
const TIMES = [1 / 5, 3 / 10, 4 / 5, 8 / 9, 1, 1];
const WEIGHTS = [
  [1 / 5],
  [3 / 40, 9 / 40],
  [44 / 45, -56 / 15, 32 / 9],
  [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
  [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
  [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],
];
const ERRORS = [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40];

/** Its arrays are written over by the next step. */
export interface Step {
  y: number[];
  slope: number[];
  error: number[];
  /** The step times the fastest rate in the system. Near 3, it is stiffness that keeps steps short, and not accuracy. */
  stiffness(weights: number[]): number;
}

export function rungeKutta(
  slopes: Slopes,
  example: number[],
): (time: number, y: number[], slope: number[], h: number) => Step {
  const [trial, result, error, ...k] = Array.from({ length: 10 }, () => example.map(() => 0.5));
  let length = 0;
  const apart = (a: number[], b: number[], weights: number[]): number =>
    weights.reduce((most, weight, i) => Math.max(most, Math.abs(a[i] - b[i]) / weight), 0);
  const step: Step = {
    y: result,
    slope: k[6],
    error,
    stiffness: (weights) => (length * apart(k[6], k[5], weights)) / apart(result, trial, weights),
  };
  return (time, y, slope, h) => {
    [k[0], length] = [slope, h];
    for (let stage = 0; stage < 6; stage++) {
      const weights = WEIGHTS[stage];
      const at = stage < 5 ? trial : result;
      for (let i = 0; i < y.length; i++) {
        let total = 0;
        for (let j = 0; j <= stage; j++) total += weights[j] * k[j][i];
        at[i] = y[i] + h * total;
      }
      slopes(time + TIMES[stage] * h, at, k[stage + 1]);
    }
    for (let i = 0; i < y.length; i++) {
      let total = 0;
      for (let j = 0; j < 7; j++) total += ERRORS[j] * k[j][i];
      error[i] = h * total;
    }
    return step;
  };
}
