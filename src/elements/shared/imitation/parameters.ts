import { type Limits, type Parameter, choice, number } from '../../../figure/parameter.js';

const meaning = 'imitation';

function rate(usual: number, from: number, to: number, limits: Limits = {}): Parameter<number> {
  return number({ default: usual, unit: 'rate', slider: [from, to, 0.0005], most: 1000, meaning, ...limits });
}

export const imitationParameters = {
  /** The fastest yearly rate at which adults of large families change to small ones. */
  b: { ...rate(0.035, 0, 0.06), slider: [0, 0.06, 0.0001] } as Parameter<number>,
  /** Births a year per adult in large families. It must exceed `a2`. */
  a1: rate(0.1, 0.01, 0.2),
  /** Births a year per adult in small families. */
  a2: rate(0.04, 0, 0.1),
  /** The yearly rate at which the young become adults: 5% is a childhood of 20 years. */
  c: rate(0.05, 0.01, 0.2, { above: 0, least: 1e-6, most: 1e9 }),
  /** Deaths a year per person: 2% is a life of 50 years. */
  m: rate(0.02, 0, 0.08),
  /** With one class: the growth rate of large families alone. It must exceed `r2`. */
  r1: rate(0.03, -0.02, 0.05, { least: -1000 }),
  /** With one class: the growth rate of small families alone. */
  r2: rate(0.006, -0.02, 0.05, { least: -1000 }),
  /** `two-class` has young people and adults; `one-class` has no ages. */
  model: choice({ default: 'two-class', choices: ['two-class', 'one-class'], meaning }),
};
