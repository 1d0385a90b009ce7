import { list, number } from '../../figure/parameter.js';
import { MOST_STEPS } from '../../input/limits.js';
import { imitationParameters } from '../shared/imitation/parameters.js';

export const parameters = {
  ...imitationParameters,
  /** The time span: by default 2,500 years, since the paper's rates settle slowly, or 600 with one class. */
  years: number({
    default: undefined,
    unit: 'years',
    above: 0,
    most: MOST_STEPS,
    slider: [50, 5000, 50],
    isKept: false,
  }),
  /** The counts at the start: X₁ Y₁ X₂ Y₂, or P₁ P₂ with one class. By default a tenth are in small families. */
  initial: list({ default: undefined }),
};

const figure2 = { initial: '1 1 1 1', view: 'rescaled' };

export const presets = {
  /** The paper's figure 2a: b below b₁. */
  'figure-2a': { ...figure2, b: '0.025', years: '1000' },
  /** Figure 2b: b between the thresholds. */
  'figure-2b': { ...figure2, b: '0.035', years: '3000' },
  /** Figure 2c: b above b₂. */
  'figure-2c': { ...figure2, b: '0.05', years: '1000' },
};
