import { type Parameters, attributeFor } from './parameter.js';
import { suggestion, warn } from './warn.js';

export type Texts = Map<string, string>;

/** Attributes that an author may well try on the wrong element. Any others may be the host's own. */
const OF_OTHER_ELEMENTS =
  /^(src|where|tfr|beta|fertility|mortality|migration|life-expectancy|years|steps|end-year|marks)$/;

const CURLED_OPEN = /^[“”„″«‘’′]/;
const CURLED_CLOSE = /.[“”″»‘’′]$|^[”″»]$/;

/**
 * The author's attributes, by property name.
 *
 * Curled quotes do not quote in HTML, so fertility=”0 1 5″ arrives as three attributes. They are joined again, and
 * named in `mended`: the parser drops a repeated word, so the author must check the result.
 */
export function readAttributes(element: Element, parameters: Parameters): { texts: Texts; mended: string[] } {
  const names = new Map(Object.keys(parameters).map((name) => [attributeFor(name), name]));
  const texts: Texts = new Map();
  const mended: string[] = [];
  const attributes = [...element.attributes];
  for (let attribute; (attribute = attributes.shift());) {
    const name = names.get(attribute.name);
    const pieces = [attribute.value];
    if (CURLED_OPEN.test(pieces[0]) && !CURLED_CLOSE.test(pieces[0])) {
      const last = attributes.findIndex((next) => next.value || CURLED_CLOSE.test(next.name));
      if (attributes[last]?.value === '') pieces.push(...attributes.splice(0, last + 1).map((next) => next.name));
    }
    if (name) texts.set(name, pieces.join(' '));
    if (name && pieces.length > 1) mended.push(name);
    const isStandard = attribute.name in element || /^(data-|aria-|on|_|class$|tabindex$|x-|v-)/.test(attribute.name);
    const guess = name || isStandard ? '' : suggestion(attribute.name, [...names.keys()]);
    if (guess || (!name && OF_OTHER_ELEMENTS.test(attribute.name)))
      warn(element, `there is no attribute "${attribute.name}".${guess}`);
  }
  return { texts, mended };
}
