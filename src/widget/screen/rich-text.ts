import { type TemplateResult, html } from 'lit';
import { runsOf } from '../../i18n/rich-text.js';

/** A message with its symbols in italics and its subscripts lowered. */
export function rich(message: string): (string | TemplateResult)[] {
  return runsOf(message).map(({ text, italic, subscript }) =>
    subscript ? html`<sub>${text}</sub>` : italic ? html`<i>${text}</i>` : text,
  );
}
