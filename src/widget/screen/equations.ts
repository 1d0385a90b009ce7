import { type TemplateResult, css, html, mathml, nothing } from 'lit';
import type { Equation, Typeset } from '../../figure/definition.js';
import { runsOf } from '../../i18n/rich-text.js';
import { addStyles } from '../add-styles.js';
import { rich } from './rich-text.js';

const styles = css`
  .equations { display: grid; gap: 0.55em; max-width: 38em; margin: 0.8em 0; font-size: 0.9em; }
  .equations div { display: flex; flex-wrap: wrap; gap: 0.25em 1.5em; align-items: baseline; }
  .formula { display: flex; flex-wrap: wrap; gap: 0.3em 0.25em; align-items: baseline; min-width: 55%; padding-left: 1.5em; direction: ltr; }
  .meaning.long { width: 100%; }
  .formula > :first-child { margin-left: -1.5em; }
  math { font-family: inherit; }
  .symbol { font-style: italic; }
  .meaning { font-size: max(0.88em, 12px); opacity: 0.8; }
  /* Chrome before 109 knows no MathML. */
  .by-hand mspace { margin-left: 0.25em; }
  .by-hand :is(msub, msup) > :last-child { font-size: 0.75em; vertical-align: sub; }
  .by-hand msup > :last-child { vertical-align: super; }
`;

/** A number with its marks, a run of lowered or raised digits, a word such as "exp", or any one sign or space. */
const TOKENS = /\d([\d.,\u00a0\u202f]*\d)?|[₀-₉]+|[⁻⁰¹²³⁴-⁹]+|\p{L}+|./gu;

/** Signs have no room of their own around them: the formula's spaces give it. */
function tokenOf(text: string, italic = false): TemplateResult {
  if (/^\d/.test(text)) return mathml`<mn>${text}</mn>`;
  if (/^\s/.test(text)) return mathml`<mspace width=${text === '\u2009' ? '0.08em' : '0.25em'}></mspace>`;
  // Left to itself, a browser would set a symbol in a mathematical font, and not in the page's.
  if (/^\p{L}/u.test(text)) return mathml`<mi mathvariant="normal" class=${italic ? 'symbol' : nothing}>${text}</mi>`;
  return mathml`<mo lspace="0" rspace="0" stretchy="false" largeop="false">${text}</mo>`;
}

function tokensOf(formula: string): TemplateResult[] {
  const tokens: TemplateResult[] = [];
  const script = (text: string): TemplateResult =>
    mathml`<mrow>${text
      .normalize('NFKC')
      .match(TOKENS)
      ?.map((token) => tokenOf(token, token.length === 1))}</mrow>`;
  const lower = (index: string): unknown => tokens.push(mathml`<msub>${tokens.pop()}${script(index)}</msub>`);
  for (const { text, italic, subscript } of runsOf(formula)) {
    if (subscript) lower(text);
    else
      for (const token of (italic ? [...text] : text.match(TOKENS)) ?? []) {
        if (/[₀-₉]/.test(token)) lower(token);
        else if (/[⁻⁰¹²³⁴-⁹]/.test(token)) tokens.push(mathml`<msup>${tokens.pop()}${script(token)}</msup>`);
        else tokens.push(tokenOf(token, italic));
      }
  }
  return tokens;
}

function rowOf(parts: Typeset[]): TemplateResult {
  const typeset = (part: Typeset): TemplateResult | TemplateResult[] =>
    typeof part === 'string'
      ? tokensOf(part)
      : 'over' in part
        ? mathml`<mfrac>${rowOf(part.over)}${rowOf(part.under)}</mfrac>`
        : mathml`<msup>${rowOf(part.base)}${rowOf(part.power)}</msup>`;
  return mathml`<mrow>${parts.map(typeset)}</mrow>`;
}

/** A meaning of up to so many letters, such as a class's name, stands beside its formula. */
const LONGEST_ASIDE = 24;

/** Browsers do not break MathML into lines, so a formula is set in pieces that can wrap. */
export function equations(list: Equation[], host: Element): TemplateResult {
  addStyles(host, styles);
  const isUnknown = !('MathMLElement' in globalThis);
  const mathOf = ({ formula, pieces }: Equation): TemplateResult[] =>
    pieces && !isUnknown
      ? pieces.map((piece) => html`<math displaystyle="true">${rowOf(piece)}</math>`)
      : formula.split(/ (?== )| {2}/).map((piece) => html`<math>${tokensOf(piece)}</math>`);
  const equation = ({ meaning, ...one }: Equation): TemplateResult =>
    html`<div><p class="formula">${mathOf(one)}</p>${meaning ? html`<p class="meaning ${meaning.length > LONGEST_ASIDE ? 'long' : ''}">${rich(meaning)}</p>` : nothing}</div>`;
  return html`<div part="equations" class="equations ${isUnknown ? 'by-hand' : ''}">${list.map(equation)}</div>`;
}
