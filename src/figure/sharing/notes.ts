// What is written out with a figure when it leaves the page, where nothing can be folded away.
import type { Scene } from '../definition.js';
import type { Figure } from '../figure.js';
import {
  aboutView,
  caveatsOf,
  creditsOf,
  doubtsOf,
  markupWarningsOf,
  ownFilesOf,
  present,
  remarksOf,
} from '../notes.js';

export const warningsOf = (figure: Figure, scene: Scene): string[] => [
  ...markupWarningsOf(figure),
  ...doubtsOf(figure, scene),
];

/** Whose data a view shows, and for when. */
export const subjectOf = ({ display }: Figure, scene: Scene, view: string): string[] =>
  present(display.subject?.(scene, view));

/** What must go with a view's numbers when they leave the page: whose they are, and who they are from. */
export function provenanceOf(figure: Figure, scene: Scene, view: string): string[] {
  const { display } = figure;
  const credits = present(display.credits?.(scene));
  return present([
    subjectOf(figure, scene, view).join(', '),
    ...remarksOf(figure, 'standIn'),
    // Numbers that bear someone's name must also say how they have been changed.
    ...((credits.length && display.caveats?.(scene)) || []),
    ...credits,
    ownFilesOf(figure),
  ]);
}

/** How to read the view, then caveats and credits. */
export const notesOf = (figure: Figure, scene: Scene, view: string): string[] => [
  aboutView(figure, scene, view),
  ...caveatsOf(figure, scene, view),
  ...creditsOf(figure, scene),
];
