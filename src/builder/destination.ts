import type { Snapshot } from '../figure/sharing/link-format.js';
import type { FigureDeclaration } from './declarations.js';

type Typed = Pick<Snapshot, 'attributes' | 'data'>;

/** A figure as the author has typed it, right or wrong. */
export interface FigureDraft extends Typed {
  tag: string;
  /** What was typed for other kinds of figure, by tag; and for other examples, by tag and preset. */
  setAside: Record<string, Typed | undefined>;
}

/** A figure that is ready to be taken away. */
export interface Offer {
  declaration: FigureDeclaration;
  /** For a page or a frame of its own. */
  alone: Snapshot;
  /** With the attributes that matter among other figures. */
  inPage: Snapshot;
}

/** Where the builder's figure goes: to the site's lesson, or to a WordPress block. */
export interface Destination {
  /** The author has changed the figure. Changes in a row that have the same `cause` are undone together. */
  edited(draft: FigureDraft, cause: unknown): void;
  /** The last offer is out of date. */
  wait(): void;
  /** There is no offer while the figure has an error. */
  show(offer?: Offer): void;
}

export const draftOf = ({ tag = '', attributes = [], data = [], source = [] }: Partial<Snapshot>): FigureDraft => ({
  tag,
  attributes: [...attributes, ...source.map((address): [string, string] => ['src', address])],
  data,
  setAside: {},
});
