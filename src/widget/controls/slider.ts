import { type TemplateResult, html, nothing, svg } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import { live } from 'lit/directives/live.js';
import type { SliderRange } from '../../figure/parameter.js';
import { asTyped } from '../../figure/settings.js';
import { formatField } from '../../i18n/numbers.js';
import { marked, unmarked } from '../../i18n/rich-text.js';
import { parseNumber, writeNumber } from '../../input/number.js';
import { spans } from '../screen/picture.js';
import { textOf } from './fields.js';
import type { LiveSetting } from './live-setting.js';
import { snapped } from './snapped.js';

function thresholds(marks: NonNullable<LiveSetting['marks']>, from: number, to: number): TemplateResult {
  const inRange = Object.entries(marks)
    .filter((mark): mark is [string, number] => mark[1] !== null && mark[1] >= from && mark[1] <= to)
    .sort((a, b) => a[1] - b[1]);
  const ticks = inRange.map(([label, value], i) => {
    const x = `${((100 * (value - from)) / (to - from)).toFixed(2)}%`;
    // Two labels turn their backs on each other, so that they cannot collide however close they come.
    const [anchor, dx] = inRange.length < 2 ? ['middle', 0] : i ? ['start', 2] : ['end', -2];
    return svg`<line x1=${x} x2=${x} y2="6" />
      <text x=${x} dx=${dx} y="17" text-anchor=${anchor}>${spans(marked(label), 12)}</text>`;
  });
  return html`<svg class="thresholds" aria-hidden="true">${ticks}</svg>`;
}

class Slider extends Directive {
  /** How far past its usual ends this slider has had to reach. It stays that long until a reset, so as to hold still in a drag. */
  #reach = { of: '', low: Infinity, high: -Infinity };
  /** The thumb jumps to a finger as it lands, even one that goes on to scroll the page. */
  #undoPress?: () => void;

  render(setting: LiveSetting): TemplateResult {
    const { name, parameter, interaction, words, marks } = setting;
    const value = setting.value as number;
    const [from, to, step] = this.#ends(setting, value);
    // The thumb of a refused drag stays under the finger.
    const refused = parseNumber(asTyped(setting, interaction.refusals.get(name)?.text ?? ''));
    const thumb = refused >= from && refused <= to ? refused : Math.min(value, to);
    const onInput = (event: Event): void => {
      const wanted = Number(textOf(event));
      interaction.propose({ [name]: writeNumber(wanted) }, name, formatField(words.language, wanted, parameter.unit));
    };
    return html`<div class="slider">
      <input type="range" min=${from} max=${to} step=${step} .value=${live(String(thumb))}
        aria-label=${unmarked(words.t(name))} aria-valuetext=${words.exactAmount(value, parameter.unit)}
        @pointerdown=${() => (this.#undoPress = interaction.bookmark())} @pointercancel=${() => this.#undoPress?.()}
        @input=${onInput} @change=${() => interaction.finish()}>
      ${marks ? thresholds(marks, from, to) : nothing}
    </div>`;
  }

  #ends({ name, interaction, slider: [from, to, step] = [0, 1, 1] }: LiveSetting, value: number): SliderRange {
    const of = `${name} ${interaction.starts}`;
    if (this.#reach.of !== of) this.#reach = { of, low: Infinity, high: -Infinity };
    const reach = this.#reach;
    if (value < from) reach.low = Math.min(reach.low, snapped(value, step, Math.floor));
    if (value > to && value < Infinity) reach.high = Math.max(reach.high, snapped(value, step, Math.ceil));
    return [Math.min(from, reach.low), Math.max(to, reach.high), step];
  }
}

/** A parameter's slider, with its thresholds marked under it. */
export const slider = directive(Slider);
