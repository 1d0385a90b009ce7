// What the dialog and its frame say to each other. WordPress isolates the editor, so neither can reach into the other.
import type { Snapshot } from '../../../figure/sharing/link-format.js';

export interface Picture {
  png: Blob;
  /** In the page, where it has two pixels to each. */
  width: number;
  height: number;
  description: string;
}

/** The figure as it stands in the builder: for a frame of its own, and for a page. */
export interface Built {
  alone: Snapshot;
  inPage: Snapshot;
}

/** The builder answers each on the port that comes with it: the first again and again, and the second once. */
export type Request = { open: Partial<Snapshot> } | { draw: Snapshot };

/** While the figure is changing, or has an error, it has none of these. */
export interface Answer {
  built?: Built;
  picture?: Picture;
  fault?: string;
}
