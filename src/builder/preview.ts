// Between a live figure and its snapshot. The figure is the page's own kit's, so only its public members are used.
import type { Snapshot } from '../figure/sharing/link-format.js';
import type { FigureElement } from '../widget/figure-element.js';
import { make } from './dom.js';

export const createFigure = (tag = ''): FigureElement => document.createElement(tag) as FigureElement;

/** A figure as it is now, with the reader's changes. */
export function snapshotOf(figure: FigureElement): Snapshot {
  const [element] = make('template', { innerHTML: figure.toHTML() }).content.children;
  return {
    tag: element.localName,
    attributes: [...element.attributes].map(({ name, value }) => [name, value]),
    data: [...element.querySelectorAll('pre')].map((pre) => pre.textContent),
    source: [...element.querySelectorAll('source')].map((source) => source.getAttribute('src') ?? ''),
  };
}

/** Makes a figure show a snapshot. It touches only what differs, so the figure keeps its place and its open panels. */
export function showIn(figure: FigureElement, { attributes, data, source }: Snapshot): void {
  const wanted = new Map(attributes);
  figure.reset();
  for (const name of figure.getAttributeNames()) if (!wanted.has(name)) figure.removeAttribute(name);
  for (const [name, text] of wanted) if (figure.getAttribute(name) !== text) figure.setAttribute(name, text);
  const children = [
    ...source.map((src) => make('source', { src })),
    ...data.map((textContent) => make('pre', { textContent })),
  ];
  if (children.length !== figure.children.length || children.some((child, i) => !child.isEqualNode(figure.children[i])))
    figure.replaceChildren(...children);
}

/** A figure that is never shown, once it has its results. */
export async function trialOf(snapshot: Snapshot): Promise<FigureElement> {
  const trial = createFigure(snapshot.tag);
  showIn(trial, snapshot);
  await trial.updateComplete;
  return trial;
}
