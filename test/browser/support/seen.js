// What a reader sees of a figure.
import { allInside, inside } from './mount.js';

/** A text with plain single spaces. */
export const spaced = (text) => text.replace(/\s+/g, ' ').trim();

export const textOf = (node) => node && spaced(node.textContent);

export const sentenceOf = (element) => textOf(inside(element, '[part~=sentence]'));
export const notesOf = (element) => textOf(inside(element, '[part~=notes]'));
export const chartOf = (element) => inside(element, '[part~=chart] > svg');
export const labelsOf = (element) => [...chartOf(element).querySelectorAll('text')].map(textOf);
export const reasonsOf = (element) => allInside(element, '.reason').map(textOf);

/** The typed field for a parameter, by its property's name. */
export const fieldOf = (element, name) => element.shadowRoot.getElementById(name);
export const sliderOf = (element, name) =>
  fieldOf(element, name).closest('[part~=control]').querySelector('[type=range]');

export const buttonOf = (element, name) =>
  allInside(element, 'button').find((button) => (button.getAttribute('aria-label') ?? textOf(button)) === name);

/** A list of terms and values, such as the readouts or the read-off, as an object. */
export const pairsOf = (element, part) =>
  Object.fromEntries(
    allInside(element, `[part~=${part}] dt`).map((term) => [textOf(term), textOf(term.nextElementSibling)]),
  );

/** The lines of a CSV, without the notes at its end. */
export const linesOf = (csv) =>
  csv
    .trim()
    .split('\r\n')
    .filter((line) => !/^"?# /.test(line));

/** The rows of `toCSV()` under its headings, as numbers. */
export const rowsOf = (element) =>
  linesOf(element.toCSV())
    .slice(1)
    .map((row) => row.split(',').map(Number));

/** The first trace of a failed calculation in a figure's text or drawing, with its surroundings. */
export const junkIn = (element) =>
  /.{0,40}(NaN|undefined|Infinity|\[object |\{\w+[|}]).{0,20}/.exec(
    inside(element, 'figure').innerHTML.replace(/<!--.*?-->/g, ''),
  )?.[0];

/** The events of these types that reach a node, as they come. */
export function eventsAt(node, ...types) {
  const events = [];
  for (const type of types) node.addEventListener(type, (event) => events.push(event.type));
  return events;
}
