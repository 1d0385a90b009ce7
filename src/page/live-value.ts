// How an element in the text finds its figure, and what it may ask of it. Each may come from another copy of the kit:
// only ever add to this.
import type { NamedValue } from '../figure/named-value.js';
import type { SliderRange } from '../figure/parameter.js';
import type { LessonFigure } from '../lessons/lesson-figure.js';
import { treesAround } from './enclosing-trees.js';

/** The key under which a figure serves its values. */
export const LIVE_VALUE: unique symbol = Symbol.for('demography-elements.value');

/** The key under which it serves exercises and steps. */
export const FOR_LESSONS: unique symbol = Symbol.for('demography-elements.lessons');

/** The key under which it serves the builder, which is always of the same release. */
export const FOR_BUILDER: unique symbol = Symbol.for('demography-elements.builder');

export interface LiveValue extends NamedValue {
  /** Present for a parameter that is a number. */
  edit?: {
    value: number;
    slider?: SliderRange;
    /** Sets a number, or text as a reader typed it. Gives the reason if that is refused. */
    propose(value: number | string): string | undefined;
    finish(): void;
  };
}

/** What a figure does in its page for an exercise or a step. */
export interface LessonControls {
  /** The figure as it is now. */
  now: LessonFigure;
  /** Whose numbers it has: undefined if they are everyone's, and empty until the student has given a name. */
  student?: string;
  /** The outcome of some work on `now`; or undefined, and the asker is told when it is worth asking again. */
  inTurn<T>(work: () => T): T | undefined;
  /** Undoes the reader's changes to some parameters. */
  putBack(names: readonly string[]): void;
  /** Moves to a list of settings. Resolves to the reason, if it cannot. */
  moveTo(settings: string): Promise<string | undefined>;
  /** Scrolls the chart into view; or the whole figure, and gives it the focus. */
  show(what: 'chart' | 'figure'): void;
}

export type Server = Element & {
  /** While long work goes on it gives undefined, unless the asker cannot wait. */
  [LIVE_VALUE]?(name: string, cannotWait?: boolean): LiveValue | string[] | null | undefined;
  /** Undefined until the code for lessons has come. A figure of the first release lacks it. */
  [FOR_LESSONS]?(): LessonControls | undefined;
};

/**
 * The element of that id, in an element's own tree or one around it. Where the same embed code has been pasted twice,
 * each exercise has the figure that comes last before it.
 */
export function figureCalled(id: string, asker: Element): Server | undefined {
  const isBefore = (one: Element): number => one.compareDocumentPosition(asker) & Node.DOCUMENT_POSITION_FOLLOWING;
  for (const root of id ? treesAround(asker) : []) {
    const all = [...root.querySelectorAll(`#${CSS.escape(id)}`)];
    if (all.length) return all.filter(isBefore).pop() ?? all[0];
  }
  return undefined;
}
