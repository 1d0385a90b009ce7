import { nameOfAddress, nameOfTable } from '../../tables/sources/attributes.js';
import type { Snapshot } from './link-format.js';

const NAMED: Record<string, string | undefined> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/**
 * Text on one line that is safe in an attribute or an element, that means nothing to Markdown, a shortcode or a template,
 * and that reads the same in a page of any encoding.
 */
export const escaped = (text: string): string =>
  text.replace(/[&<>"\r\n\t`\\[\]{\u00a0-\u{10ffff}]/gu, (sign) => NAMED[sign] ?? `&#${sign.codePointAt(0)};`);

/** One line, with all in attributes: editors push children out of an element, and curl the quotes and join the lines of a text. */
export function markupOf({ tag, attributes, data, source }: Snapshot): string {
  const all = [
    ...attributes,
    ...source.map((address, i) => [nameOfAddress(i), address]),
    ...data.map((text, i) => [nameOfTable(i), text.replace(/\r\n/g, '\n')]),
  ];
  const start = [tag, ...all.map(([name, text]) => `${name}="${escaped(text)}"`)].join(' ');
  // Unless it is told otherwise, TinyMCE empties a paragraph that has no text, and the author's data would go with it.
  return `<${start}>${data.length + source.length ? '&nbsp;' : ''}</${tag}>`;
}
