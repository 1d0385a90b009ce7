// Makes figures and lessons from text that anyone may have written. Only our tags and their attributes get through.
import type { Snapshot } from '../figure/sharing/link-format.js';
import { FIGURES } from '../generated/tags.js';
import {
  type Lesson,
  PASSAGES,
  type Passage,
  attributeOf,
  isPassage,
  textsOf,
  wordsAround,
} from '../lessons/lesson.js';

const holding = (tag: string, properties: object): HTMLElement =>
  Object.assign(document.createElement(tag), properties);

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
  for (const src of source) element.append(holding('source', { src }));
  for (const textContent of data) element.append(holding('pre', { textContent }));
  return element;
}

function mountPassage(passage: Passage): HTMLElement {
  const element = holding(passage.tag, { textContent: passage.texts.text });
  for (const [name, text] of textsOf(passage, PASSAGES[passage.tag].attributes)) element.setAttribute(name, text);
  for (const [slot, textContent] of textsOf(passage, ['hint', 'answer']))
    element.append(holding('span', { slot, textContent }));
  if (passage.tag !== 'model-step') return element;
  const [paragraph, [before, after]] = [document.createElement('p'), wordsAround(passage)];
  paragraph.append(before, element, after);
  return paragraph;
}

/** A lone figure, or else a block that holds the lesson. Only there may a figure have an id, for its exercises to name. */
export function mountLesson(lesson: Lesson): HTMLElement {
  if (lesson.length === 1) return mount(lesson[0] as Snapshot);
  const holder = holding('div', { className: 'demography-lesson' });
  for (const block of lesson) {
    const id = !isPassage(block) && attributeOf(block, 'id');
    const element = isPassage(block)
      ? mountPassage(block)
      : mount({ ...block, attributes: block.attributes.filter(([name]) => name !== 'id') });
    holder.append(id ? Object.assign(element, { id }) : element);
  }
  return holder;
}
