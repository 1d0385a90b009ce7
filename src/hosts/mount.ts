import type { Snapshot } from '../figure/sharing/link-format.js';
import { FIGURES } from '../generated/tags.js';

/** Makes a figure from text that anyone may have written. Only our tags and their attributes get through. */
export function mount({ tag = '', attributes, data, source }: Snapshot): HTMLElement {
  const defined = FIGURES.includes(tag)
    ? (customElements.get(tag) as { observedAttributes?: string[] } | undefined)
    : undefined;
  if (!defined) throw new Error(`“${tag}” is not a figure. Choose from: ${FIGURES.join(', ')}.`);
  const element = document.createElement(tag);
  for (const [name, text] of attributes) {
    if (!defined.observedAttributes?.includes(name)) throw new Error(`<${tag}> has no attribute “${name}”.`);
    element.setAttribute(name, text);
  }
  if (source.length + data.length && !defined.observedAttributes?.includes('src'))
    throw new Error(`<${tag}> takes no table.`);
  for (const src of source) element.append(Object.assign(document.createElement('source'), { src }));
  for (const textContent of data) element.append(Object.assign(document.createElement('pre'), { textContent }));
  return element;
}
