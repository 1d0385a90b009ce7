// A still picture is whole without these styles, which feeds drop and old browsers know only in part. They give it the
// picture that suits its column; and, where the live figure is to be expected, that figure's own room, so that nothing
// moves when it comes. The lengths are those of src/widget/screen.
import { PALETTE } from '../figure/palette.js';
import { LEAST_HEIGHTS } from '../figure/scenarios/add-on.js';
import { MIDDLE_SHADES } from './inks.js';

/** Towards the colour of the text, which makes a hue darker on a light page and lighter on a dark one. */
const hues = [...MIDDLE_SHADES].map(
  ([hue, shade]) =>
    `.still [color="${shade}"] { color: var(--demography-${hue}, color-mix(in srgb, ${shade} 86%, currentColor)); }`,
);

/** The element's own box is in a layer, so that the page's rules outrank it as they do the live element's. */
const anywhere = `
  @layer { :not(:defined, [hidden]):has(> .still) { display: grid; grid-template-columns: minmax(0, 200em); width: 100%; min-width: 0; margin: 1.5em 0; } }
  .still { display: block; container-type: inline-size; line-height: 1.4; text-align: start; text-indent: 0; white-space: normal; break-inside: avoid; }
  .still.still br { display: none; }
  .still sub { line-height: 0; }
  .still > *, .still-shown, .still-side, .still-shown > *, .still-side > * { display: block; }
  .still.still-light { color: #1b1c1f; background: var(--demography-paper, ${PALETTE.paper[0]}); }
  .still.still-dark { color: #e8e8ea; background: var(--demography-paper, ${PALETTE.paper[1]}); }
  .still-light, .still-dark { padding: 0.75em; border-radius: 4px; }
  .still .still-room, .still .still-tabs { display: none; }
  ${LEAST_HEIGHTS.map(([, pixels]) => `.still-${pixels} { --least: ${pixels}px; }`).join('')}
  .still-stage { container-type: inline-size; height: clamp(var(--least, 300px), 56cqw, 400px); }
  .still-stage svg[role] { display: block; width: 100%; max-width: 715px; height: 100%; margin: auto; }
  @container (min-width: 560px) { .still .still-narrow { display: none; } .still .still-wide { display: contents !important; } }
  .still-sentence { margin: 0.5em 0; }
  .still-equations, .still-caption { font-size: 0.9em; }
  .still-equations > * { display: block; margin: 0.55em 0; }
  .still-values, .still-results, .still-warning { font-size: 0.85em; }
  .still-values > *, .still-results > * { display: inline-block; margin-inline-end: 1.5em; }
  .still-values > .still-lines, .still-lines > span { display: block; }
  .still .still-compared { display: table; width: 100%; margin: 0.5em 0; font-size: max(0.85em, 12px); }
  .still-compared > span { display: table-row !important; }
  .still-compared > * > * { display: table-cell; padding: 0.15em 0 0.15em 0.7em; text-align: end; }
  .still-compared > * > :first-child { padding-inline-start: 0; text-align: start; }
  .still-headings > * { vertical-align: bottom; font-size: max(0.88em, 12px); line-height: 1.2; }
  .still-said { display: none; }
  .still-values > .still-unsaid { display: none; }
  .still-caption, .still-credits { margin-top: 0.4em; }
  .still-warning { margin: 0.3em 0; padding: 0.5em 0.8em; border-inline-start: 3px solid; }
  .still-notes { font-size: max(0.8em, 12px); }
  ${hues.join('')}
`;

/** The live figure's room. A feed or an e-book has no script, and gets none of this. */
const beforeLive = `
  :not(:defined):has(> .still) > :not([slot]) { display: none; }
  .still { --line: 30px; --thumb: 28px; --button: 32px; --fold: 28px; --tab: 32px; }
  .still .still-room { display: block !important; visibility: hidden; }
  .still-room::after { content: attr(data-text); }
  .still .still-spare { display: inline !important; }
  .still .still-tabs { display: flex; flex-wrap: wrap; gap: 0 7px; margin-bottom: 0.5em; font-size: min(0.85em, max(12px, 100cqw / 28)); line-height: var(--tab); }
  .still-stage { height: clamp(var(--least, 300px), 56cqw, 460px); }
  .still-player { height: calc(var(--button) + 4px); }
  .still-values, .still-results { display: grid; gap: 0.5em 2em; grid-template-columns: repeat(auto-fit, minmax(min(100%, 19em), 1fr)); align-items: start; padding: 0.6em 0 0.4em; border-top: 1px solid #8885; }
  .still-results { grid-template-columns: repeat(auto-fit, minmax(9em, 1fr)); gap: 0.4em 0.8em; padding: 0.6em 0 0.5em; }
  .still-results > * > *, .still-values > * > span { display: block; }
  .still-results > span { display: grid; margin: 0; }
  .still-values > span { display: block; margin: 0; min-height: calc(1.5em + var(--line)); }
  .still-values > .still-choice { min-height: var(--line); display: flex; justify-content: space-between; align-items: center; }
  .still-values > .still-number { display: grid; grid-template-columns: 1fr minmax(7em, auto); align-items: center; min-height: var(--line); }
  .still-number > :last-child { text-align: end; }
  .still-values > .still-slider { padding-bottom: calc(var(--thumb) + 1px); }
  .still-values > .still-marks { margin-bottom: 13px; }
  .still-values > .still-number.still-path { margin-bottom: var(--button); }
  .still-path:not(.still-number)::after { content: ''; display: block; max-width: 420px; aspect-ratio: 330 / 116; margin-bottom: calc(var(--line) - 1.3em); }
  .still-values > .still-lines { grid-column: 1 / -1; padding-bottom: 1em; line-height: 1.3; white-space: pre-wrap; }
  .still-values > .still-matrix { grid-column: 1 / -1; padding-bottom: calc(var(--button) + 2.8em); }
  .still-keep { height: calc(var(--button) + 0.5em); }
  .still-row { height: calc(var(--line) + 4px); }
  .still-credits { min-height: calc(var(--button) + var(--fold) + 2px); }
  @media (pointer: coarse) { .still { --line: 36px; --thumb: 40px; --button: 40px; --fold: 35px; --tab: 36px; } }
  @container (max-width: 28em) { NARROW }
  @container (min-width: 45em) { BESIDE }
  @media (pointer: coarse) { @container (min-width: 34em) { BESIDE } }
  .still-slide { font-size: min(1em, 16px); }
  :not(:defined, [hidden]):has(> .still-slide) { display: flex; flex-direction: column; max-height: 100%; min-height: 0; margin: 0; }
  .still.still-slide { display: flex; flex-direction: column; min-height: 0; }
  .still-slide > :is(.still-one, .still-two) { min-height: 0; overflow: hidden; }
  .still-slide .still-stage { max-height: 36cqw; }
`;

const NARROW = `.still-results { grid-template-columns: 1fr; gap: 0.2em; } .still-results > span { grid-template-columns: 1fr auto; gap: 1em; }`;

const BESIDE = `
  .still-two { --side: clamp(13em, 40cqw, 22em); display: grid; grid-template-columns: minmax(0, 1fr) var(--side); gap: 1.5em; }
  .still-two .still-stage { height: clamp(var(--least, 300px), 0.784 * (98.5cqw - var(--side) - 0.75em), 460px); }
  .still-two .still-values { padding-top: 0; border: 0; }
  .still-two .still-tools { height: var(--button); }
  .still-two ~ .still-credits { min-height: calc(var(--fold) + 6px); }
  ${NARROW.replaceAll('.still-results', '.still-two .still-results')}
`;

/** In capitals, the tag matches in HTML but not in XHTML, where no figure comes alive. */
const withScripts = `@media screen and (scripting: enabled) { :root:has(SCRIPT:is([src], [type=module])) {
  ${beforeLive.replace('NARROW', NARROW).replaceAll('BESIDE', BESIDE)}
} }`;

/** The same text for every figure. */
export const STILL_STYLES = (anywhere + withScripts)
  .replace(/\s+/g, ' ')
  .replace(/ ?([{};,>]) ?|(:) /g, '$1$2')
  .replaceAll(';}', '}');
