import { type TemplateResult, css, html } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import { writeNumber } from '../../input/number.js';
import { rich } from '../screen/rich-text.js';
import { field, reason } from './fields.js';
import type { Control, LiveSetting } from './live-setting.js';
import { slider } from './slider.js';

/** Seconds for a whole timeline, and the most for one step of a short one. */
const DURATION = 10;
const SLOWEST_STEP = 0.4;

/** The most seconds that one frame counts for, so that time does not leap after a stall or in a hidden tab. */
const LONGEST_FRAME = 0.2;

const ICONS = { play: 'M3 1l8 5-8 5z', pause: 'M2 1h3v10H2zM7 1h3v10H7z' };

/** Play, pause and scrub. Nothing ever plays unasked. */
class Player extends Directive {
  /** As last drawn. */
  #setting!: LiveSetting;
  /** The request for the next frame, while playing. */
  #request?: number;

  render(setting: LiveSetting): TemplateResult {
    this.#setting = setting;
    const { name, words } = setting;
    const action = this.#request ? 'pause' : 'play';
    return html`<div part="control player" class="player">
      <button aria-label=${words.t(action)} @click=${this.#request ? this.#pause : this.#play}>
        <svg viewBox="0 0 12 12" aria-hidden="true"><path d=${ICONS[action]} /></svg>
      </button>
      <div class="scrub" @pointerdown=${this.#pause} @focusin=${this.#pause}>
        ${slider(setting)}<label for=${name}>${rich(words.t(name))}</label>${field(setting)}
      </div>
      ${reason(setting, name)}
    </div>`;
  }

  /** Plays to the end; from the start, if it is there already. */
  readonly #play = ({ currentTarget }: Event): void => {
    const { interaction, name, value, slider: [start, end] = [0, 0] } = this.#setting;
    let shown = value as number;
    let position = shown < end ? shown : start;
    let before: number | undefined;
    const momentAsSet = (): string | undefined => interaction.figure.texts.get(name)?.text;
    let ours = momentAsSet();
    const advance = (now: number): void => {
      const { slider: [from, to, step] = [0, 0, 1] } = this.#setting;
      // A moment other than ours means that a reset, a script or a linked figure has taken over.
      if (momentAsSet() !== ours || !interaction.isOnScreen() || !(currentTarget as Node).isConnected)
        return this.#pause();
      // Time stands still until the last moment has been drawn.
      const seconds = interaction.isBusy ? 0 : Math.min((now - (before ?? now)) / 1000, LONGEST_FRAME);
      before = now;
      position += seconds * Math.max((to - from) / DURATION, step / SLOWEST_STEP);
      const last = shown;
      shown = position < to ? from + step * Math.floor((position - from) / step) : to;
      const refusal = shown !== last && interaction.propose({ [name]: writeNumber(shown) });
      ours = momentAsSet();
      if (refusal || shown === to) return this.#pause();
      this.#request = requestAnimationFrame(advance);
    };
    this.#request = requestAnimationFrame(advance);
    interaction.redraw();
  };

  readonly #pause = (): void => {
    if (!this.#request) return;
    cancelAnimationFrame(this.#request);
    this.#request = undefined;
    this.#setting.interaction.finish();
    this.#setting.interaction.redraw();
  };
}

const playerFor = directive(Player);

const styles = css`
  .player { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: 0 0.5em; align-items: center; font-size: 0.85em; }
  .player button { width: 36px; height: 36px; min-height: 0; border: 1px solid var(--_edge); border-radius: 50%; }
  .player button svg { display: block; width: 14px; margin: auto; fill: currentColor; }
  .scrub { display: flex; gap: 0.5em; align-items: center; }
  .scrub .slider { flex: 1; min-width: 0; }
  .scrub [type='text'] { width: 4.2em; text-align: end; }
  @media (pointer: coarse) { .player button { width: 44px; height: 44px; } }
  @media print { .player { display: none; } }
`;

/** The control of the moment shown: play, pause and a slider to scrub. */
export const player: Control = { render: (setting) => html`${playerFor(setting)}`, styles };
