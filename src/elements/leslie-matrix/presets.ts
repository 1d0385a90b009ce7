import type { leslieMatrix } from './messages.js';

/** What a preset knows of an animal, beyond its matrix. */
export interface Species {
  /** How many stages it has, and the message that names them. */
  stages: number;
  names: keyof typeof leslieMatrix;
  credit: keyof typeof leslieMatrix;
  /** The stage into which its young are born, counted from 0. All that enters it is births. */
  newborns: number;
}

export const presets = {
  /** Three ages that settle slowly. This is the default. */
  'three-ages': { fertility: '0 1 5', survival: '0.3 0.5' },
  /** Two ages, for Fortin's figure. */
  fortin: { fertility: '0.9 0.4', survival: '0.7', initial: '100 5', steps: '12', view: 'phase' },
  /** Loggerhead turtles by stage (Crouse, Crowder and Caswell 1987). */
  loggerhead: {
    matrix:
      '0 0 0 0 127 4 80; .6747 .737 0 0 0 0 0; 0 .0486 .661 0 0 0 0; 0 0 .0147 .6907 0 0 0; 0 0 0 .0518 0 0 0; 0 0 0 0 .8091 0 0; 0 0 0 0 0 .8091 .8089',
    initial: '2000 500 300 300 20 20 20',
    steps: '50',
    facts: { stages: 7, names: 'stages.loggerhead', credit: 'credit.loggerhead', newborns: 0 } satisfies Species,
  },
  /** Killer whales by stage (Caswell 2001, example 5.1). */
  'killer-whale': {
    matrix: '0 .0043 .1132 0; .9775 .9111 0 0; 0 .0736 .9534 0; 0 0 .0452 .9804',
    initial: '10 20 60 10',
    steps: '60',
    facts: { stages: 4, names: 'stages.killer-whale', credit: 'credit.killer-whale', newborns: 0 } satisfies Species,
  },
  /** A beetle that breeds only at age three, and so cycles for ever. */
  'cyclic-beetle': { fertility: '0 0 6', survival: '1/2 1/3', steps: '15' },
};

export function speciesOf(preset = ''): Species | undefined {
  return (presets as Record<string, { facts?: Species } | undefined>)[preset]?.facts;
}
