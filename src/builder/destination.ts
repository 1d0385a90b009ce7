import type { Snapshot } from '../figure/sharing/link-format.js';
import type { FigureDeclaration } from './declarations.js';

/** A figure that is ready to be taken away. */
export interface Offer {
  declaration: FigureDeclaration;
  /** For a page or a frame of its own. */
  alone: Snapshot;
  /** With the attributes that matter among other figures. */
  inPage: Snapshot;
}

/** Where the builder's figure goes: to the site's forms, or to a WordPress block. */
export interface Destination {
  /** The last offer is out of date. */
  wait(): void;
  /** There is no offer while the figure has an error. */
  show(offer?: Offer): void;
}
