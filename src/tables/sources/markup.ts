/** As much of a DOM node as is needed to read an element's children, so that a parser in Node can stand in for a page. */
export interface Markup {
  readonly nodeType: number;
  /** Of a text. */
  readonly nodeValue: string | null;
  readonly childNodes: Iterable<Markup>;
  readonly parentNode?: Markup | null;
  readonly nextSibling?: Markup | null;
  /** Of an element. */
  readonly localName?: string;
  getAttribute?(name: string): string | null;
}

export const ELEMENT = 1;
export const TEXT = 3;

export const attributeOf = (node: Markup, name: string): string | undefined => node.getAttribute?.(name) ?? undefined;

export const elementsIn = (node: Markup): Markup[] =>
  [...node.childNodes].filter(({ nodeType }) => nodeType === ELEMENT);

export const textContentOf = (node?: Markup): string =>
  node?.nodeType === TEXT ? (node.nodeValue ?? '') : [...(node?.childNodes ?? [])].map(textContentOf).join('');

/** The elements under a node that pass a test, in order, and without those inside them. */
export const outermostIn = (node: Markup, test: (element: Markup) => boolean): Markup[] =>
  elementsIn(node).flatMap((child) => (test(child) ? child : outermostIn(child, test)));

export const isTableAttribute = (name: string): boolean => /^(src$|data-(table|src-))/.test(name);

/** The element that holds a caption with markup, however deeply Markdown has wrapped it. */
export const captionIn = (host: Markup): Markup | undefined =>
  outermostIn(host, (child) => attributeOf(child, 'slot') !== undefined).find(
    (child) => attributeOf(child, 'slot') === 'caption',
  );
