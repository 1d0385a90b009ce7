import type { SliderRange } from '../figure/parameter.js';
import { treesAround } from './enclosing-trees.js';

/** The key under which a figure serves <model-value> and <model-task>. Each may come from another copy of the kit: only ever add to this. */
export const LIVE_VALUE: unique symbol = Symbol.for('demography-elements.value');

/** One parameter or result of a figure, ready for a sentence. */
export interface LiveValue {
  label: string;
  text: string;
  /** The number that `text` rounds; or a word's name, which is the same in every language. */
  value?: unknown;
  /** Present for a value that is one of some words: whether this is the name of one. */
  canBe?(word: string): boolean;
  /** Present for a parameter that is a number. */
  edit?: {
    value: number;
    slider?: SliderRange;
    /** Sets a number, or text as a reader typed it. Gives the reason if that is refused. */
    propose(value: number | string): string | undefined;
    finish(): void;
  };
}

/** While long work goes on it gives undefined, unless the asker cannot wait. */
type Server = Element & { [LIVE_VALUE]?(name: string, cannotWait?: boolean): LiveValue | string[] | null | undefined };

/** The element of that id, in an element's own tree or one around it. */
export const figureCalled = (id: string, asker: Element): Server | null | undefined =>
  treesAround(asker)
    .map((root) => root.getElementById?.(id))
    .find(Boolean);
