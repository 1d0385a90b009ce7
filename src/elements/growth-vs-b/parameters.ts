import { type Parameter, limited } from '../../figure/parameter.js';
import { readNumber, writeNumber } from '../../input/number.js';
import { readPairs, writePairs } from '../../input/pairs.js';
import { imitationParameters } from '../shared/imitation/parameters.js';

/** A place and its observed growth rate. */
export interface Observation {
  label: string;
  growthRate: number;
}

/** A comma after a rate ends a mark too, unless quotes say that it is part of a name. */
const withSemicolons = (text: string): string =>
  text.includes('"') ? text : text.replace(/(:[^:;\p{L}]*[\d%‰]), ?(?=\p{L})/gu, '$1;');

const observations: Parameter<readonly Observation[]> = {
  default: [],
  read: (text, thousands) =>
    readPairs(withSemicolons(text), 'Chad: 3.3%').map(([label, rate]) => ({
      label,
      growthRate: limited(readNumber(rate, thousands), rate, { least: -0.5, most: 0.5 }),
    })),
  write: (marks) => writePairs(marks.map(({ label, growthRate }) => [label, writeNumber(growthRate)])),
};

export const parameters = {
  ...imitationParameters,
  /** Observed growth rates to place on the curve: `Chad: 3.3%; Côte d'Ivoire: 2.4%`. */
  marks: observations,
};

export const presets = {
  /** The paper's figure 1, with the three countries that its section 4 compares. */
  'figure-1': {
    marks: "Chad: 3.3%; Côte d'Ivoire: 2.4%; Central African Republic: 2.2%",
    // A browser can name a region in any language.
    facts: { regions: ['TD', 'CI', 'CF'] },
  },
};
