import type { Figure } from '../../figure/figure.js';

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
function textIn(node: Node): string {
  if (node.nodeType !== Node.ELEMENT_NODE) return node.nodeType === Node.TEXT_NODE ? (node.textContent ?? '') : '';
  const element = node as Element;
  if (element.matches('[aria-hidden=true], annotation, annotation-xml, script, style')) return '';
  const isFormula = element.children.length > 0 && element.closest('math');
  const parts = [...(isFormula ? element.children : element.childNodes)].map(textIn);
  return ON_ONE_LINE[element.localName]?.(parts) ?? parts.join('');
}

/** The caption as one line of plain text, mathematics and all. */
export function captionOf(host: Element, { values }: Figure): string {
  const slotted = host.querySelector('[slot=caption]');
  return slotted ? textIn(slotted).replace(/\s+/g, ' ').trim() : (values.caption ?? '');
}
