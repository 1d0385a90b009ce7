import { type TemplateResult, css, html } from 'lit';
import { writeNumber } from '../../input/number.js';
import type { Editor } from '../editor.js';
import { type Declared, type Limits, type Parameter, number } from '../parameter.js';
import type { Setting } from '../settings.js';
import { field, reason, slider } from './fields.js';
import { rich } from './rich.js';

/** Seconds for a whole timeline, and the most for one step of a short one. */
const DURATION = 10;
const SLOWEST_STEP = 0.4;

/** The setting as it was last drawn, for each element that is playing. */
const playing = new WeakMap<Editor, Setting>();

const frames = new WeakMap<Editor, number>();

function pause(editor: Editor): void {
  cancelAnimationFrame(frames.get(editor) ?? 0);
  playing.delete(editor);
  editor.finish();
  editor.redraw();
}

/** Plays until the end, or until the reader or the page takes over. Nothing ever plays unasked. */
function play(setting: Setting): void {
  const { editor, name } = setting;
  let [position, last] = [setting.value as number, 0];
  if (position >= (setting.slider?.[1] ?? 0)) position = -Infinity;
  playing.set(editor, setting);
  const tick = (now: number): void => {
    const { slider: [from, to, step] = [0, 0, 1], value } = playing.get(editor) ?? {};
    if (value === undefined || !editor.isShowing(name)) return pause(editor);
    const speed = Math.max((to - from) / DURATION, step / SLOWEST_STEP);
    position = Math.max(position, from) + (last && (speed * Math.min(now - last, 200)) / 1000);
    last = now;
    const moment = position >= to ? to : from + step * Math.floor((position - from) / step);
    if (moment !== value) editor.propose({ [name]: writeNumber(moment) });
    if (moment < to) frames.set(editor, requestAnimationFrame(tick));
    else pause(editor);
  };
  frames.set(editor, requestAnimationFrame(tick));
  editor.redraw();
}

function player(setting: Setting): TemplateResult {
  const { editor, name, words } = setting;
  const isPlaying = playing.has(editor);
  if (isPlaying) playing.set(editor, setting);
  const takeOver = (): unknown => isPlaying && pause(editor);
  return html`<div part="control player" class="player">
    <button aria-label=${words.t(isPlaying ? 'pause' : 'play')} @click=${() => (isPlaying ? pause(editor) : play(setting))}>
      <svg viewBox="0 0 12 12" aria-hidden="true"><path d=${isPlaying ? 'M2 1h3v10H2zM7 1h3v10H7z' : 'M3 1l8 5-8 5z'} /></svg>
    </button>
    <div class="scrub" @pointerdown=${takeOver} @keydown=${takeOver}>
      ${slider(setting)}<label for=${name}>${rich(words.t(name))}</label>${field(setting)}
    </div>
    ${reason(setting, name)}
  </div>`;
}

export const playerStyles = css`
  .player { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: 0 0.5em; align-items: center; font-size: 0.85em; }
  .player button { width: 36px; height: 36px; min-height: 0; border: 1px solid var(--_edge); border-radius: 50%; }
  .player button svg { display: block; width: 14px; margin: auto; fill: currentColor; }
  .scrub { display: flex; gap: 0.5em; align-items: center; }
  .scrub .slider { flex: 1; min-width: 0; }
  .scrub [type='text'] { width: 4.2em; text-align: end; }
  @media print { .player { display: none; } }
`;

/** The parameter that picks the moment shown, with play, pause and a slider to scrub. */
export function moment(options: Omit<Declared<undefined>, 'default'> & Limits): Parameter<number | undefined> {
  return number({ ...options, default: undefined, role: 'time', control: player });
}
