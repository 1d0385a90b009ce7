import { editDistance } from '../input/edit-distance.js';

const said = new WeakMap<Element, Set<string>>();

/** Tells the author something in the console, once for each element. */
export function warn(element: Element, message: string): void {
  const messages = said.get(element) ?? new Set();
  if (!messages.has(message)) console.warn(`<${element.localName}>: ${message}`);
  said.set(element, messages.add(message));
}

/** " Did you mean …?", if one of the choices is close. */
export function suggestion(text: string, choices: readonly string[]): string {
  const distances = choices.map((choice) => editDistance(text.slice(0, 40).toLowerCase(), choice.toLowerCase()));
  const least = Math.min(...distances);
  return least <= Math.ceil(text.length / 3) ? ` Did you mean "${choices[distances.indexOf(least)]}"?` : '';
}
