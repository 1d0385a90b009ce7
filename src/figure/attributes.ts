import type { Texts } from './layers.js';
import { type Parameters, attributeFor, isDeclared } from './parameter.js';

export type Attribute = readonly [name: string, text: string];

/** What an author's attributes give. */
export interface ReadAttributes {
  texts: Texts;
  /** The parameters whose values were put together again, and which the author must check: HTML drops a repeated word. */
  rejoined: string[];
  /** The attributes that are no parameter's, and not plainly the host's own. */
  others: string[];
}

/** HTML's own, and those of frameworks. */
const OF_THE_HOST =
  /^(id|lang|dir|class|style|title|hidden|slot|part|role|inert|is|nonce|name|key|ref|tabindex|width|height)$|^(data-|aria-|on|_|[xv]-)/;

const CURLED_OPEN = /^[“”„″«‘’′]/;
const CURLED_CLOSE = /.[“”″»‘’′]$|^[”″»]$/;

/** Curled quotes do not quote in HTML, so fertility=”0 1 5″ arrives as three attributes. They are joined again. */
export function readAttributes(attributes: readonly Attribute[], parameters: Parameters): ReadAttributes {
  const names = new Map(
    Object.keys(parameters).flatMap((name) => (isDeclared(name) ? [] : [[attributeFor(name), name]])),
  );
  const texts = new Map<string, string>();
  const rejoined: string[] = [];
  const others: string[] = [];
  const unread = [...attributes];
  for (let next; (next = unread.shift());) {
    const [attribute, start] = next;
    const isCut = CURLED_OPEN.test(start) && !CURLED_CLOSE.test(start);
    const last = isCut ? unread.findIndex(([word, text]) => text || CURLED_CLOSE.test(word)) : -1;
    const rest = unread[last]?.[1] === '' ? unread.splice(0, last + 1).map(([word]) => word) : [];
    const name = names.get(attribute);
    if (name) texts.set(name, [start, ...rest].join(' '));
    else if (!OF_THE_HOST.test(attribute) || (attribute === 'data-table' && !('src' in parameters)))
      others.push(attribute);
    if (name && rest.length) rejoined.push(name);
  }
  for (const [name, text] of [...texts]) {
    const meant = parameters[name].meantFor?.(text, texts);
    if (meant && !texts.has(meant)) texts.set(meant, text).delete(name);
    for (const [declared, own] of parameters[name].spreads?.(text) ?? []) texts.set(declared, own);
  }
  return { texts, rejoined, others };
}
