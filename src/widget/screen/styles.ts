import { type CSSResult, css, unsafeCSS } from 'lit';
import { PALETTE } from '../../figure/palette.js';
import { arrangements } from './arrangement-styles.js';

const hues = (shade: number): CSSResult =>
  unsafeCSS(
    Object.entries(PALETTE)
      .map(([hue, shades]) => `--_${hue}:var(--demography-${hue},${shades[shade]});`)
      .join('') + `--_ink:${shade ? '255 255 255' : '0 0 0'};`,
  );

/** The look lives on <figure>, inside the shadow root, where a page's CSS reset cannot reach it. */
const frame = css`
  :host { display: block; width: 100%; min-width: 0; margin: 1.5em 0; }
  :host([hidden]) { display: none; }
  * { box-sizing: border-box; }
  figure {
    ${hues(0)}
    --_rule: rgb(var(--_ink) / 0.18);
    --_edge: rgb(var(--_ink) / 0.5);
    --_top: var(--demography-top, var(--_header, 0px));
    /* This column fills the room that there is, even in a flex row, and never asks for more. */
    display: grid; grid-template-columns: minmax(0, 200em); align-content: flex-start;
    position: relative; margin: 0; line-height: 1.4; text-align: start; text-indent: 0; text-transform: none;
    letter-spacing: normal; word-spacing: normal; white-space: normal; font-style: normal; font-weight: normal;
    overflow-wrap: break-word; break-inside: avoid; color-scheme: light;
  }
  .dark, .on-dark { ${hues(1)} color-scheme: dark; }
  .light, .dark { background: var(--_paper); padding: 0.75em; border-radius: 4px; }
  .light { color: #1b1c1f; }
  .dark { color: #e8e8ea; }
  .ruler { position: relative; top: calc(-1 * var(--_top)); transition: color 1ms; }
  .waiting { display: grid; place-items: center; height: 30em; }
  .unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
  p, dl, dd { margin: 0; }
  sub { line-height: 0; }
  :focus-visible { outline: 2px solid var(--_accent); outline-offset: 1px; }
  slot[hidden] { display: none; }
  figcaption { font-size: 0.9em; margin-bottom: 0.3em; unicode-bidi: plaintext; }
  .under { order: 1; }
  .error, .warning { padding: 0.5em 0.8em; border-inline-start: 3px solid var(--_error); }
  .error b { display: block; color: var(--_error); }
  .error small { display: block; margin-top: 0.5em; font-size: max(0.85em, 12px); }
  .warning { margin: 0.3em 0; font-size: 0.85em; }
  .notes, .values { font-size: max(0.8em, 12px); }
  .notes p { margin-bottom: 0.3em; }
  summary { width: fit-content; padding: 0.3em 0; cursor: pointer; list-style: none; }
  summary::-webkit-details-marker { display: none; }
  .values { display: none; }
`;

const chart = css`
  /* On a phone they close up, to keep to one line. */
  .tabs {
    display: flex; flex-wrap: wrap; gap: 0 max(7px, min(1em, var(--_tabGap))); margin-bottom: 0.5em;
    font-size: min(0.85em, max(12px, var(--_width) / 28));
  }
  .tabs button { border-bottom: 2px solid transparent; }
  .tabs [aria-selected='true'] { color: var(--_accent); border-color: currentColor; }
  .chart { position: relative; direction: ltr; touch-action: pan-y pinch-zoom; user-select: none; -webkit-user-select: none; }
  .chart > svg { display: block; width: 100%; }
  .drags { cursor: ew-resize; }
  .moves { cursor: crosshair; }
  dd, td, input { font-variant-numeric: tabular-nums; }
  .sentence { margin: 0.5em 0; min-height: calc(var(--_lines) * 1.4em); }
  .readouts {
    display: grid; grid-template-columns: repeat(auto-fit, minmax(9em, 1fr)); gap: 0.4em 0.8em;
    padding: 0.5em 0; font-size: 0.85em; border-top: 1px solid var(--_rule);
  }
  .readouts div { display: grid; align-content: space-between; }
  .readouts dd { font-weight: 600; }
  .narrow .readouts { grid-template-columns: minmax(0, 1fr); gap: 0.2em; }
  .narrow .readouts div { grid-template-columns: minmax(0, 1fr) auto; gap: 1em; }
`;

const controls = css`
  button, input, select, textarea { font: inherit; color: inherit; background: none; margin: 0; border: 0; }
  button { padding: 0; min-width: 24px; min-height: 32px; cursor: pointer; }
  [type='text'], select, textarea, .tools button, .boxed {
    min-height: 30px; padding: 0 0.45em; border: 1px solid var(--_edge); border-radius: 4px;
  }
  /* In Safari, the cut-off part of a long choice would make the page scroll sideways. */
  select { contain: paint; text-overflow: ellipsis; }
  option { background: var(--_paper); color: CanvasText; }
  [aria-invalid] { border-color: var(--_error); outline: 1px solid var(--_error); }
  [aria-disabled='true'] { opacity: 0.45; cursor: default; }
  .controls {
    display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 19em), 1fr)); gap: 0.5em 2em;
    align-items: start; padding: 0.6em 0 0.3em; font-size: 0.85em; border-top: 1px solid var(--_rule);
  }
  .control { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.1em 0.6em; align-items: center; }
  .number { grid-template-columns: minmax(0, 1fr) auto; }
  .choice { grid-template-columns: auto minmax(0, max-content); justify-content: space-between; }
  .entry { display: flex; gap: 0.4em; align-items: center; white-space: nowrap; }
  .entry > * { width: 100%; }
  .number [type='text'] { width: 4.8em; text-align: end; }
  .number.long [type='text'] { width: 8.5em; }
  .slider, .reason, .wide { grid-column: 1 / -1; }
  .slider { direction: ltr; }
  [type='range'] { display: block; width: 100%; height: 28px; accent-color: var(--_accent); cursor: pointer; touch-action: pan-y; }
  .thresholds { display: block; width: calc(100% - 16px); height: 20px; margin: -7px 8px 0; font-size: 12px; overflow: visible; pointer-events: none; }
  .thresholds line { stroke: currentColor; }
  .thresholds { fill: currentColor; }
  .reason { color: var(--_error); }
  .notice { margin: 0.3em 0; font-size: max(0.85em, 12px); }
  .under > .retry { margin: 0.4em 0.8em; font-size: max(0.85em, 12px); }
  .controls .notice { font-size: 1em; }
  .footer, .tools { display: flex; flex-wrap: wrap; gap: 0 1em; align-items: center; font-size: max(0.8em, 12px); }
  .tools { gap: 0.4em; margin-bottom: 0.6em; }
  .reset { margin-inline-start: auto; }
  .toggle::after {
    content: ''; display: inline-block; margin: 0 0.4em 0.2em; padding: 0.18em;
    border: solid; border-width: 0 1px 1px 0; transform: rotate(45deg);
  }
  .toggle[aria-expanded='true']::after, [open] > .toggle::after { transform: rotate(225deg); margin-bottom: 0; }
  textarea { height: 6em; margin-bottom: 0.6em; font-size: 0.8em; }
  .scroller { overflow: auto; max-height: 20em; }
  table { border-collapse: collapse; font: inherit; color: inherit; }
  th { font-weight: normal; }
  th, caption, [type='text'] { unicode-bidi: plaintext; }
`;

const media = css`
  @media (pointer: coarse) {
    button, [type='range'] { min-height: 40px; }
    summary { padding: 0.6em 0; }
    .tabs button { min-height: 36px; }
    /* iOS zooms the page in on a field with smaller text. */
    [type='text'], select { font-size: max(1em, 16px); min-height: 36px; }
  }
  @media (forced-colors: active) {
    .tabs [aria-selected='false'] { border-color: Canvas; }
    .chart > svg, .thresholds { color: CanvasText; }
    figure.dark { ${hues(0)} }
  }
  @media (forced-colors: active) and (prefers-color-scheme: dark) {
    figure:is(.light, .dark) { ${hues(1)} }
  }
  @media print {
    .tabs, .retry, .controls, .footer, .tools, .read-off, .data, textarea, summary, form, .student button { display: none !important; }
    .values { display: block; }
    .sentence, figure { min-height: 0 !important; }
    /* Browsers leave out backgrounds, and darken light text, but not in a picture. */
    figure:is(.dark, .on-dark) { ${hues(0)} color: #000; background: none; }
  }
`;

export const styles = [frame, chart, controls, arrangements, media];
