const said = new WeakMap<Element, Set<string>>();

/** Tells the author something in the console, once for each element. */
export function warn(element: Element, message: string): void {
  const messages = said.get(element) ?? new Set();
  if (!messages.has(message)) console.warn(`<${element.localName}>: ${message}`);
  said.set(element, messages.add(message));
}
