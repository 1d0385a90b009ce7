import type { Snapshot } from './link-format.js';

/** Text that is safe in an attribute or an element. It has no blank line, at which Markdown would end the HTML. */
export function escaped(text: string): string {
  return text.replace(
    /[&<>"\r]|\n(?=[ \t]*(\n|$))|^\n/g,
    (sign) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' })[sign] ?? `&#${sign.charCodeAt(0)};`,
  );
}

export function markupOf({ tag, attributes, data, source }: Snapshot): string {
  const start = [tag, ...attributes.map(([name, text]) => `${name}="${escaped(text)}"`)].join(' ');
  const children = [
    ...source.map((url) => `<source src="${escaped(url)}">`),
    ...data.map((text) => `<pre>${escaped(text.replace(/\r\n/g, '\n'))}</pre>`),
  ];
  return `<${start}>${children.map((child) => `\n${child}`).join('')}${children.length ? '\n' : ''}</${tag}>`;
}
