// Between a live figure and its snapshot. The figure is the page's own kit's, so only its public members are used.
import type { Snapshot } from '../figure/sharing/link-format.js';
import { nameOfAddress, nameOfTable, numberedTexts } from '../tables/sources/attributes.js';
import { isTableAttribute } from '../tables/sources/markup.js';
import { FigureElement } from '../widget/figure-element.js';
import { make } from './dom.js';

export const PREVIEW_ID = 'previewed';

export const createFigure = (tag = ''): FigureElement => document.createElement(tag) as FigureElement;

/** A figure as it is now, with the reader's changes. */
function snapshotOf(figure: FigureElement): Snapshot {
  const [element] = make('template', { innerHTML: figure.toHTML() }).content.children;
  return {
    tag: element.localName,
    attributes: [...element.attributes]
      .filter(({ name }) => !isTableAttribute(name))
      .map(({ name, value }) => [name, value]),
    data: numberedTexts(element, nameOfTable).map(({ text }) => text),
    source: numberedTexts(element, nameOfAddress).map(({ text }) => text),
  };
}

/** The same, with these attributes as its markup has them, whatever a reader's changes would make of them. */
export function snapshotKeeping(figure: FigureElement, ...kept: string[]): Snapshot {
  const { attributes, ...rest } = snapshotOf(figure);
  const own = [...figure.attributes].filter(({ name }) => kept.includes(name));
  const others = attributes.filter(([name]) => !kept.includes(name));
  return { ...rest, attributes: [...others, ...own.map(({ name, value }): [string, string] => [name, value])] };
}

/** Makes a figure show a snapshot. It touches only what differs, so the figure keeps its place and its open panels. */
export function showIn(figure: FigureElement, { attributes, data, source }: Snapshot): void {
  const wanted = new Map(attributes);
  figure.reset();
  for (const name of figure.getAttributeNames()) if (!wanted.has(name) && name !== 'id') figure.removeAttribute(name);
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

/** Lays a figure out unseen, in the plain type of embed.html, for as long as `use` takes. */
export async function offStage<T>(
  snapshot: Snapshot,
  width: number,
  use: (figure: FigureElement) => T,
): Promise<Awaited<T>> {
  const figure = createFigure(snapshot.tag);
  showIn(figure, snapshot);
  const stage = make('div');
  // Within the window, or it would not be drawn.
  stage.style.cssText = `position: fixed; top: 0; left: 0; height: 0; overflow: hidden; visibility: hidden; width: ${width}px; font: 16px system-ui, sans-serif; color: #1b1c1f; --demography-paper: initial`;
  stage.attachShadow({ mode: 'closed' }).append(figure);
  document.body.append(stage);
  try {
    await figure.updateComplete;
    return await use(figure);
  } finally {
    stage.remove();
  }
}
