import type { SliderRange } from '../figure/parameter.js';

/** The key under which a figure serves <model-value>. Each may come from another copy of the kit: only ever add to this. */
export const LIVE_VALUE: unique symbol = Symbol.for('demography-elements.value');

/** One parameter or result of a figure, ready for a sentence. */
export interface LiveValue {
  label: string;
  text: string;
  /** Present for a parameter that is a number. */
  edit?: {
    value: number;
    slider?: SliderRange;
    /** Sets a number, or text as a reader typed it. Gives the reason if that is refused. */
    propose(value: number | string): string | undefined;
    finish(): void;
  };
}
