// Equations that are written inside an element, and that Markdown or an editor may have been at.
import { nameOfTable, numberedTexts } from './attributes.js';
import { type MarkupReader, onlyTables, textAfter } from './children.js';
import { ELEMENT, type Markup, attributeOf, textContentOf } from './markup.js';

/** The start of a line that says how something changes: `dN/dt`, `N'`, `N[t+1]` or `S -> I:`. */
const RULE =
  /^[ \t]*(d ?\S{1,40}? ?\/ ?dt|\S{1,40}?(['′’]|[[(]t ?\+ ?1[\])])(?= ?=)|\S{0,40} ?([-–—−]>|→) ?\S{0,40} ?:)(?![,;\t\p{L}])/mu;

/** A line that only gives a value: `r = 0.5 (0..2)`. */
const VALUE = /^[ \t]*\S{1,40} ?= ?[-−\d.,%]+ *($|[(;#])/m;

/** Whether a text has a statement, or the start of one, which no table of counts does. */
export const looksLikeEquations = (text: string): boolean =>
  [/^[^#"\n]{0,200}?(=(?!")|[-–—−]>|→|<-)/m, RULE].some((sign) => sign.test(text.slice(0, 4000)));

/** Where Markdown has taken a star for emphasis, or an author has set a symbol in italics. */
const [STAR, STARS] = ['\ufdd4', '\ufdd5'];

function textIn(node: Markup): string {
  const { localName = '' } = node;
  if (node.nodeType !== ELEMENT) return textContentOf(node);
  const isCode = localName === 'script' && !/^text\/(plain|x-)/.test(attributeOf(node, 'type') ?? '');
  if (isCode || attributeOf(node, 'slot') !== undefined || /^(table|noscript|style|svg)$/.test(localName)) return '';
  const text = [...node.childNodes].map(textIn).join('');
  if (/^(pre|script)$/.test(localName)) return looksLikeEquations(text) ? `\n${text}\n` : '';
  if (/^(em|i|var)$/.test(localName)) return STAR + text + STAR;
  if (localName === 'strong') return STARS + text + STARS;
  if (/^su[bp]$/.test(localName)) return localName === 'sub' ? `_{${text.replaceAll(STAR, '')}}` : `^(${text})`;
  return /^h\d$/.test(localName) ? `\n# ${text}\n` : /^(p|div|br|li)$/.test(localName) ? `\n${text}\n` : text;
}

/** A star is put back where a number follows it. Elsewhere a space multiplies as well, and spoils no `N(0)`. */
export function equationsInside(host: Markup): string | undefined {
  const text = [...host.childNodes]
    .map(textIn)
    .join('')
    .replace(/([\p{L}\d)\]])\ufdd5(?=[\p{L}\d(])/gu, '$1^')
    .replace(/([\p{L}\d)\]])\ufdd4+(?=\.?\d)/gu, '$1*')
    .replace(/([\p{L}\d)\]])\ufdd4+(?=[\p{L}(])/gu, '$1 ')
    .replace(/[\ufdd4\ufdd5]/g, '')
    .replace(/\s*\n\s*/g, '\n')
    .trim();
  // A WordPress shortcode hands on whatever it encloses as a table.
  return [text, ...numberedTexts(host, nameOfTable).map((table) => table.text)].find(looksLikeEquations);
}

export const withEquations: MarkupReader = {
  equationsIn: equationsInside,
  isEquations: looksLikeEquations,
  unreadAt(host, hasTables) {
    const after = textAfter(host).slice(0, 4000);
    if (RULE.test(after) || VALUE.test(after)) return 'equationsOutside';
    const hasText = !hasTables && [...host.childNodes].some((node) => textIn(node).trim());
    return hasText ? 'notEquations' : onlyTables.unreadAt(host, hasTables);
  },
};
