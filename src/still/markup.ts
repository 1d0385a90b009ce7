// A still picture is made of inline elements alone. Markdown puts a figure inside a <p>, and a block would be thrown out of both.
import { escapedXml, svgElement } from '../charts/svg.js';
import { runsOf, unmarked } from '../i18n/rich-text.js';

/** @param kinds Its classes, without their prefix. */
export function span(kinds: string, content: string, attributes: Record<string, string | undefined> = {}): string {
  const classes = kinds.trim().replace(/\S+/g, 'still-$&') || undefined;
  // HTML would take <span/> for a start tag.
  return svgElement(
    /^(values|results|compared|notes)/.test(kinds) ? 'small' : 'span',
    { class: classes, ...attributes },
    content || ' ',
  );
}

/** A line of its own, with styles or without. Nothing, for no content. */
export const block = (kinds: string, content: string, attributes?: Record<string, string | undefined>): string =>
  content && `${span(kinds, content, attributes)}<br/>`;

/**
 * Unseen. It keeps room for a part of the live figure.
 * @param text What it is as wide as. It is no part of the page's text, and so stays out of excerpts.
 */
export const room = (kinds: string, text?: string): string =>
  span(`room ${kinds}`, '', { hidden: 'hidden', 'data-text': text && unmarked(text) });

/** A message with its symbols in italics and its subscripts lowered. */
export const rich = (message: string): string =>
  runsOf(message)
    .map(({ text, italic, subscript }) =>
      subscript || italic ? svgElement(subscript ? 'sub' : 'i', {}, escapedXml(text)) : escapedXml(text),
    )
    .join('');

/**
 * Markup that reads the same in every encoding, and that no template language takes for its own. XML has no names for
 * most characters, so they go by number.
 */
export const inAscii = (markup: string): string =>
  markup.replace(/[^ -~]|\{(?=[{%])/gu, (sign) => `&#${sign.codePointAt(0)};`);
