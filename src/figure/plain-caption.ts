// A caption as one line of plain text, mathematics and all.
import { ELEMENT, type Markup, attributeOf, captionIn, elementsIn, textContentOf } from '../tables/sources/markup.js';

import type { Figure } from './figure.js';

/** The characters that Unicode has in a lowered and in a raised form, and those forms. */
const LOWERED = ['0123456789+−-=()aehijklmnoprstuvx', '₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ'];
const RAISED = ['0123456789+−-=()in′″∗*', '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ⁱⁿ′″**'];

/** With brackets, unless it is one number or one symbol. */
const grouped = (text = ''): string => (/^([\d.,]+|\p{L}[₀-₉]*|\(.[^()]*\))$/u.test(text) ? text : `(${text})`);

function scripted(text: string, sign: string, [plain, forms]: string[]): string {
  const letters = [...text.replaceAll(' ', '')].map((letter) => forms[plain.indexOf(letter)]);
  return letters.every(Boolean) ? letters.join('') : sign + grouped(text.trim());
}

const low = (text = ''): string => scripted(text, '_', LOWERED);
const high = (text = ''): string => scripted(text, '^', RAISED);
const withBoth = ([base = '', under, over]: string[]): string => `${base}${low(under)}${high(over)} `;

/** How the elements that are not read straight across are written on one line, from the texts of their children. */
const ON_ONE_LINE: Record<string, ((parts: string[]) => string) | undefined> = {
  sub: (parts) => low(parts.join('')),
  sup: (parts) => high(parts.join('')),
  br: () => ' ',
  msub: ([base = '', index]) => base + low(index),
  munder: ([base = '', index]) => base + low(index),
  msup: ([base, power]) => grouped(base) + high(power),
  msubsup: withBoth,
  munderover: withBoth,
  mover: ([base = '', accent]) =>
    base +
    ({ '¯': '\u0304', ˉ: '\u0304', '‾': '\u0304', '^': '\u0302', '~': '\u0303', '˙': '\u0307' }[accent] ??
      high(accent)),
  mfrac: ([above, below]) => `${grouped(above)}/${grouped(below)}`,
  msqrt: (parts) => `√${grouped(parts.join(''))}`,
  mroot: ([base, degree]) => `${high(degree)}√${grouped(base)}`,
  mtr: (cells) => cells.join(' '),
  mtable: (rows) => rows.join('; '),
  mo: ([sign = '']) => sign.replace(/[=<>≤≥≈≠→]/, ' $& ').replace(/[\u2061-\u2064]/, ''),
};

/** KaTeX and MathJax write each formula more than once, and its MathML is what is kept. */
function textIn(node: Markup, isInMath = false): string {
  if (node.nodeType !== ELEMENT) return textContentOf(node);
  const { localName = '' } = node;
  if (attributeOf(node, 'aria-hidden') === 'true' || /^(annotation(-xml)?|script|style)$/.test(localName)) return '';
  const isMath = isInMath || localName === 'math';
  const children = elementsIn(node);
  const parts = (isMath && children.length ? children : [...node.childNodes]).map((child) => textIn(child, isMath));
  return ON_ONE_LINE[localName]?.(parts) ?? parts.join('');
}

export const plainCaption = (caption: Markup): string => textIn(caption).replace(/\s+/g, ' ').trim();

export function captionOf(host: Markup, figure: Figure): string {
  const slotted = captionIn(host);
  return slotted ? plainCaption(slotted) : (figure.values.caption ?? '');
}
