import { LitElement, type TemplateResult, html, nothing } from 'lit';
import { clamp } from '../../numerics/vectors.js';
import { keepEventsInside } from '../../widget/guest.js';
import { LIVE_VALUE, type LiveValue } from '../../widget/live-value-key.js';
import { page } from '../../widget/page.js';
import { register } from '../../widget/register.js';
import { snapped } from '../../widget/snapped.js';
import { suggestion, warn } from '../../widget/warn.js';
import { styles } from './styles.js';

type Served = Element & { [LIVE_VALUE]?(name: string): LiveValue | string[] | null };

/** A drag of this many pixels crosses the whole slider. */
const TRAVEL = 300;

/**
 * A figure's parameter or result, live inside a sentence. Its content shows until there is a value.
 *
 * @slot - What stands in the sentence without the script, and while the figure has no value.
 * @csspart value - The number.
 * @csspart field - The field in which the reader types.
 */
export class ModelValue extends LitElement {
  static override styles = styles;
  static override properties = { for: {}, name: {}, editable: { type: Boolean } };

  /** The `id` of a figure. */
  declare for?: string;
  /** One of its parameters, or of its results that is a single number or word. */
  declare name?: string;
  /** The reader may drag a parameter, step it with the arrow keys, or click and type it. */
  declare editable?: boolean;

  #drag?: { x: number; from: number; moved: boolean };
  /** Present while the reader is typing. */
  #typing?: { text: string; reason?: string };

  override connectedCallback(): void {
    super.connectedCallback();
    page.watchers.add(this.#onChange);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    page.watchers.delete(this.#onChange);
  }

  protected override createRenderRoot(): ShadowRoot {
    return keepEventsInside(super.createRenderRoot() as ShadowRoot);
  }

  protected override render(): TemplateResult {
    const live = this.#live();
    if (!live) return html`<slot></slot>`;
    const { label, text, edit } = live;
    if (!edit || !this.editable) return html`<span part="value">${text}</span>`;
    if (this.#typing) {
      const { reason } = this.#typing;
      return html`<input part="field" type="text" aria-label=${label} aria-invalid=${!!reason} .value=${this.#typing.text}
        @keydown=${this.#onFieldKey} @blur=${this.#enter}>${reason ? html`<span role="alert">${reason}</span>` : nothing}`;
    }
    return html`<span part="value" role="spinbutton" tabindex="0" aria-label=${label} aria-valuenow=${edit.value} aria-valuetext=${text}
      @pointerdown=${this.#onPointer} @pointermove=${this.#onPointer} @pointerup=${this.#onPointer} @pointercancel=${this.#onPointer}
      @keydown=${this.#onKey}>${text}</span>`;
  }

  /** The figure, in this element's own tree or in any around it. */
  get #figure(): Served | null {
    let root = this.getRootNode() as Document | ShadowRoot;
    while (!root.getElementById?.(this.for ?? '') && root instanceof ShadowRoot)
      root = root.host.getRootNode() as Document;
    return root.getElementById?.(this.for ?? '') ?? null;
  }

  #live(): LiveValue | undefined {
    const { name = '' } = this;
    const live = this.#figure?.[LIVE_VALUE]?.(name);
    if (Array.isArray(live)) warn(this, `#${this.for} has no value called "${name}".${suggestion(name, live)}`);
    return Array.isArray(live) ? undefined : (live ?? undefined);
  }

  readonly #onChange = (element?: Element): void => {
    if (element && element.id === this.for) this.requestUpdate();
  };

  /** Sets the value to some steps away from another, within the slider's ends. */
  #move(
    { value, slider, propose }: NonNullable<LiveValue['edit']>,
    from: number,
    steps: (count: number) => number,
  ): void {
    const [low, high, step] = slider ?? [-Infinity, Infinity, 1];
    const moved = snapped(from + step * steps(slider ? (high - low) / step : TRAVEL), step);
    const next = clamp(moved, Math.min(low, from), Math.max(high, from));
    if (next !== value) propose(next);
  }

  #onPointer(event: PointerEvent): void {
    const edit = this.#live()?.edit;
    const drag = this.#drag;
    if (edit && event.type === 'pointerdown') {
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      this.#drag = { x: event.clientX, from: edit.value, moved: false };
    } else if (edit && drag && event.type === 'pointermove') {
      const distance = event.clientX - drag.x;
      drag.moved ||= Math.abs(distance) > 3;
      if (drag.moved) this.#move(edit, drag.from, (count) => (count * distance) / TRAVEL);
    } else if (drag) {
      this.#drag = undefined;
      if (drag.moved) edit?.finish();
      else if (event.type === 'pointerup') void this.#type({ text: this.#live()?.text ?? '' });
    }
  }

  #onKey(event: KeyboardEvent): void {
    const { edit, text = '' } = this.#live() ?? {};
    const steps = { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1, PageUp: 10, PageDown: -10 }[event.key];
    if (!edit || (!steps && !/^(Enter| |\d)$/.test(event.key))) return;
    event.preventDefault();
    if (!steps) return void this.#type({ text: /\d/.test(event.key) ? event.key : text }, !/\d/.test(event.key));
    this.#move(edit, edit.value, () => steps);
    edit.finish();
  }

  #onFieldKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.preventDefault();
    if (event.key === 'Enter') this.#enter(event);
    else void this.#type(undefined);
  }

  #enter(event: Event): void {
    if (!this.#typing) return;
    const text = (event.target as HTMLInputElement).value;
    const live = this.#live();
    const reason = text === live?.text ? undefined : live?.edit?.propose(text);
    live?.edit?.finish();
    this.#typing = reason ? { text, reason } : undefined;
    this.requestUpdate();
    if (!reason && event.type !== 'blur') void this.#type(undefined);
  }

  /** Swaps between the number and the field, taking the focus along. */
  async #type(typing: { text: string } | undefined, select = true): Promise<void> {
    this.#typing = typing;
    this.requestUpdate();
    await this.updateComplete;
    const control = this.renderRoot.querySelector<HTMLElement>('[part]');
    control?.focus();
    if (select && control instanceof HTMLInputElement) control.select();
  }
}

register('model-value', ModelValue);

declare global {
  interface HTMLElementTagNameMap {
    'model-value': ModelValue;
  }
}
