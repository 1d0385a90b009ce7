import type { Snapshot } from './link-format.js';

const NAMED: Record<string, string | undefined> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Text on one line that is safe in an attribute or an element, and that means nothing to Markdown, a shortcode or a template. */
export const escaped = (text: string): string =>
  text.replace(/[&<>"\r\n\t`\\[\]{]/g, (sign) => NAMED[sign] ?? `&#${sign.charCodeAt(0)};`);

/**
 * One line, with no block and no text in it: an editor would push a block out of the element, and would curl the quotes
 * and join the lines of a text.
 */
export function markupOf({ tag, attributes, data, source }: Snapshot): string {
  const [first, ...others] = source;
  const all = first === undefined ? attributes : [...attributes, ['src', first]];
  const start = [tag, ...all.map(([name, text]) => `${name}="${escaped(text)}"`)].join(' ');
  const children = [
    ...others.map((url) => `<source src="${escaped(url)}" />`),
    ...data.map((text) => `<data value="${escaped(text.replace(/\r\n/g, '\n'))}"></data>`),
  ];
  // TinyMCE empties a paragraph that has no text at all.
  return `<${start}>${children.join('')}${children.length ? '&nbsp;' : ''}</${tag}>`;
}
