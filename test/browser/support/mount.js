import { expect } from 'chai';

const holders = [];
let warnings = [];
console.warn = (message) => warnings.push(String(message));

/** The console warnings so far. A test that leaves one untaken fails. */
export function takeWarnings() {
  const taken = warnings;
  warnings = [];
  return taken;
}

/** Puts markup in a column at the top of the page, waits for its elements, and gives the first. */
export async function mount(markup, { width = 640 } = {}) {
  const holder = document.createElement('div');
  holder.style.width = `${width}px`;
  holder.innerHTML = markup;
  document.body.prepend(holder);
  holders.push(holder);
  scrollTo(0, 0);
  await settled(holder);
  return holder.firstElementChild;
}

/** Waits for every element in a part of the page. */
export async function settled(root = document.body) {
  for (const element of root.querySelectorAll('*')) await element.updateComplete;
}

/** The first node in an element's shadow root that matches, and all that do. */
export const inside = (element, selector) => element.shadowRoot.querySelector(selector);
export const allInside = (element, selector) => [...element.shadowRoot.querySelectorAll(selector)];

afterEach(() => {
  for (const holder of holders.splice(0)) holder.remove();
  expect(takeWarnings().join('\n'), 'unexpected warnings').to.equal('');
});
