import { type TemplateResult, html, nothing, svg } from 'lit';
import { formatField, isPercent } from '../../i18n/numbers.js';
import { spans } from '../../charts/svg.js';
import { marked, unmarked } from '../../i18n/rich-text.js';
import { parseNumber, writeNumber } from '../../input/number.js';
import { asTyped } from '../editor.js';
import type { Setting } from '../settings.js';
import { snapped } from '../snapped.js';
import { rich } from './rich.js';

export const textOf = (event: Event): string => (event.target as HTMLInputElement).value;

/** The reason why what the reader typed in a field was not taken. */
export function reason({ editor }: Setting, field: string): TemplateResult | typeof nothing {
  const draft = editor.drafts.get(field);
  return draft ? html`<p class="reason" id="${field}-reason" role="alert">${draft.message}</p>` : nothing;
}

/** A setting's value as its field shows it. */
export function shownText({ value, parameter, words }: Setting): string {
  if (typeof value === 'number') return formatField(words.locale, value, parameter.unit);
  const numbers = Array.isArray(value) && value.every((item) => typeof item === 'number');
  if (numbers) return value.map((item) => formatField(words.locale, item)).join(' ');
  const isPath = Array.isArray(value) && value.every((point) => point.length === 2 && typeof point[1] === 'number');
  if (isPath && parameter.slider)
    return value.map(([year, level]) => `${year}: ${formatField(words.locale, level)}`).join('; ');
  return value === undefined || value === null ? '' : parameter.write(value);
}

export function field(setting: Setting): TemplateResult {
  const { name, parameter, editor, words } = setting;
  const draft = editor.drafts.get(name);
  const shown = draft?.text ?? shownText(setting);
  const onChange = (event: Event): void => {
    const text = textOf(event);
    // Lit writes a field only when its text changes, and what was typed may lead back to the same value.
    (event.target as HTMLInputElement).value = shown;
    editor.commit(
      { [name]: !text.trim() && parameter.default === undefined ? null : asTyped(parameter, text) },
      name,
      text,
    );
  };
  return html`<input type="text" id=${name} autocomplete="off" spellcheck="false" .value=${shown}
    aria-label=${unmarked(words.titled(words.t(name), parameter.unit === 'share' ? undefined : parameter.unit))}
    aria-invalid=${draft ? 'true' : nothing} aria-describedby=${draft ? `${name}-reason` : nothing} @change=${onChange}>`;
}

/** The farthest values that each element's sliders have had to reach, so that their ends hold still during a drag. */
const reaches = new WeakMap<object, Map<string, number[]>>();

function endsOf({ editor, name, value, slider: [from, to, step] = [0, 1, 1], parameter }: Setting): number[] {
  const reach = reaches.get(editor) ?? new Map<string, number[]>();
  const [lowest = Infinity, highest = -Infinity] = parameter.role === 'time' ? [] : (reach.get(name) ?? []);
  const number = value as number;
  const far = [
    number < from ? snapped(number, step, Math.floor) : lowest,
    number > to ? snapped(number, step, Math.ceil) : highest,
  ];
  reaches.set(editor, reach.set(name, [Math.min(far[0], lowest), Math.max(far[1], highest)]));
  return [Math.min(from, lowest, far[0]), Math.max(to, highest, far[1]), step];
}

function thresholds({ marks }: Setting, from: number, to: number): TemplateResult | typeof nothing {
  if (!marks) return nothing;
  const inRange = Object.entries(marks).filter(
    (mark): mark is [string, number] => mark[1] !== null && mark[1] >= from && mark[1] <= to,
  );
  const ticks = inRange
    .sort((a, b) => a[1] - b[1])
    .map(([label, value], i) => {
      const x = `${((100 * (value - from)) / (to - from)).toFixed(2)}%`;
      // Two labels turn their backs on each other, so that they cannot collide however close they come.
      const anchor = inRange.length < 2 ? 'middle' : i ? 'start' : 'end';
      return svg`<line x1=${x} x2=${x} y2="6" /><text x=${x} dx=${{ start: 2, middle: 0, end: -2 }[anchor]} y="17" text-anchor=${anchor}>${spans(marked(label), 12)}</text>`;
    });
  return html`<svg class="thresholds" aria-hidden="true">${ticks}</svg>`;
}

/** The value that each element's slider had when it was last pressed. */
const pressedAt = new WeakMap<object, number>();

export function slider(setting: Setting): TemplateResult {
  const { name, parameter, editor, words, value } = setting;
  const [from, to, step] = endsOf(setting);
  // The thumb of a refused drag stays under the finger.
  const refused = parseNumber(asTyped(parameter, editor.drafts.get(name)?.text ?? ''));
  const onInput = (event: Event): void => {
    const wanted = Number(textOf(event));
    editor.propose({ [name]: writeNumber(wanted) }, name, formatField(words.locale, wanted, parameter.unit));
  };
  // The thumb jumps to a finger as it lands, even one that goes on to scroll the page.
  const onPointer = ({ type }: PointerEvent): void => {
    const before = pressedAt.get(editor);
    if (type === 'pointerdown') pressedAt.set(editor, value as number);
    else if (before !== undefined && before !== value) editor.commit({ [name]: writeNumber(before) });
  };
  return html`<div class="slider">
    <input type="range" min=${from} max=${to} step=${step} .value=${String(refused >= from && refused <= to ? refused : value)}
      aria-label=${unmarked(words.t(name))} aria-valuetext=${words.amount(value as number, parameter.unit)}
      @pointerdown=${onPointer} @pointercancel=${onPointer} @input=${onInput} @change=${() => editor.finish()}>
    ${thresholds(setting, from, to)}
  </div>`;
}

function menu({ name, parameter, editor, words, value }: Setting): TemplateResult {
  return html`<select id=${name} @change=${(event: Event) => editor.commit({ [name]: textOf(event) })}>
    ${parameter.choices?.map((choice) => html`<option value=${choice} .selected=${choice === value}>${unmarked(words.t(`${name}.${choice}`))}</option>`)}
  </select>`;
}

export function unitText({ parameter: { unit }, words }: Setting): string {
  return words.has(`unit.${unit}`) ? words.t(`unit.${unit}`) : isPercent(unit) ? '%' : '';
}

/** A label with a slider and its typed field, a menu, or a text field. */
export function standardControl(setting: Setting): TemplateResult {
  const { name, parameter, words, value } = setting;
  const isNumber = typeof value === 'number';
  return html`<div part="control" class="control ${isNumber ? 'number' : ''}">
    <label for=${name}>${rich(words.t(name))}</label>
    <span class="entry">${parameter.choices ? menu(setting) : field(setting)}${isNumber ? unitText(setting) : nothing}</span>
    ${isNumber && setting.slider ? slider(setting) : nothing}
    ${reason(setting, name)}
  </div>`;
}

export const control = (setting: Setting): TemplateResult => (setting.parameter.control ?? standardControl)(setting);
