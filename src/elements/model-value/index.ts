import { LitElement, type TemplateResult, css, html, nothing } from 'lit';
import { suggestion } from '../../input/edit-distance.js';
import { clamp } from '../../numerics/vectors.js';
import { warn } from '../../page/console.js';
import { LIVE_VALUE, type LiveValue, figureCalled } from '../../page/live-value.js';
import { page } from '../../page/shared.js';
import { keepEventsInside } from '../../widget/contain-events.js';
import { snapped } from '../../widget/controls/snapped.js';
import { register } from '../../widget/register.js';
import { restyle } from '../../widget/restyle.js';

const styles = css`
  :host { font-variant-numeric: tabular-nums; }
  [part='value'] { white-space: nowrap; }
  [role='spinbutton'] {
    padding: 0.25em 0; font-weight: 600; text-decoration: underline; text-decoration-style: dashed; text-underline-offset: 0.2em;
    cursor: ew-resize; touch-action: pan-y; user-select: none; -webkit-user-select: none;
  }
  input { width: 5em; padding: 0 0.2em; font: inherit; color: inherit; background: none; border: 1px solid; border-radius: 3px; }
  [role='alert'] { margin-inline-start: 0.3em; font-size: 0.85em; font-style: italic; }
  @media print { [role='spinbutton'] { text-decoration: none; } }
`;

type Edit = NonNullable<LiveValue['edit']>;

/** By how many steps each key moves the value. Home and End go to the slider's ends. */
const STEPS: Record<string, number | undefined> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
  PageUp: 10,
  PageDown: -10,
  Home: -1e9,
  End: 1e9,
};

/** A drag of this many pixels crosses the whole slider. */
const TRAVEL = 300;

/**
 * A figure's parameter or result, live inside a sentence. Its content shows until there is a value.
 *
 * @slot - What stands in the sentence without the script, and while the figure has no value.
 * @csspart value - The number.
 * @csspart field - The field in which the reader types.
 *
 * @example
 * <demo-transition id="fig1"></demo-transition>
 * <p>
 *   With imitation at <model-value for="fig1" name="b" editable>3.5%</model-value>, the population grows
 *   <model-value for="fig1" name="growthRate">1.57%</model-value> a year.
 * </p>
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

  #drag?: { x: number; y: number; from: number };
  /** The last press became a drag, so the click that ends it is not a wish to type. */
  #dragged = false;
  #hasFoundFigure = false;
  /** It stands while the figure is at long work, so that a drag or a field is not taken from the reader. */
  #last?: LiveValue;
  /** Present while the reader is typing. */
  #typing?: { text: string; reason?: string };

  override connectedCallback(): void {
    super.connectedCallback();
    page.watchers.add(this.#onChange);
    document.addEventListener('DOMContentLoaded', this.#onChange);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    page.watchers.delete(this.#onChange);
    document.removeEventListener('DOMContentLoaded', this.#onChange);
  }

  /** @internal */
  adoptedCallback(): void {
    restyle(this);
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
      @click=${this.#onClick} @keydown=${this.#onKey}>${text}</span>`;
  }

  /** @param cannotWait For a reader's change, which must start from the latest value. */
  #live(cannotWait = false): LiveValue | undefined {
    const { name = '', for: id = '' } = this;
    const figure = figureCalled(id, this);
    this.#hasFoundFigure ||= !!figure;
    if (!this.#hasFoundFigure && this.isConnected && document.readyState !== 'loading')
      warn(this, `for="${id}" should be the id of a figure, and there is none of that id.`);
    const live = figure?.[LIVE_VALUE] ? figure[LIVE_VALUE](name, cannotWait) : null;
    if (live !== undefined) this.#last = Array.isArray(live) ? undefined : (live ?? undefined);
    if (!Array.isArray(live)) return this.#last;
    warn(this, `#${id} has no value called "${name}".${suggestion(name, live)}`);
    return undefined;
  }

  /** A figure has changed, or the page has been read to its end. */
  readonly #onChange = (cause?: Element | Event): void => {
    if (cause instanceof Event || cause?.id === this.for) this.requestUpdate();
  };

  /** Sets the value to some steps away from another, within the slider's ends. */
  #move({ slider, propose }: Edit, from: number, steps: (count: number) => number): void {
    const [low, high, step] = slider ?? [-Infinity, Infinity, 1];
    const moved = snapped(from + step * steps(slider ? (high - low) / step : TRAVEL), step);
    propose(clamp(moved, Math.min(low, from), Math.max(high, from)));
  }

  #onPointer(event: PointerEvent): void {
    const edit = this.#live(event.type === 'pointerdown')?.edit;
    const drag = this.#drag;
    if (edit && event.type === 'pointerdown' && !event.button) {
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      this.#drag = { x: event.clientX, y: event.clientY, from: edit.value };
      this.#dragged = false;
    } else if (edit && drag && event.type === 'pointermove') {
      const distance = event.clientX - drag.x;
      // A finger that sets off up or down is scrolling the page.
      this.#dragged ||= Math.abs(distance) > Math.max(3, Math.abs(event.clientY - drag.y));
      if (this.#dragged) this.#move(edit, drag.from, (count) => (count * distance) / TRAVEL);
    } else if (drag) {
      this.#drag = undefined;
      edit?.finish();
    }
  }

  /** A screen reader's click comes with no press. */
  #onClick(): void {
    if (!this.#dragged) this.#type({ text: this.#live()?.text ?? '' })?.select();
    this.#dragged = false;
  }

  #onKey(event: KeyboardEvent): void {
    const { key, altKey, ctrlKey, metaKey } = event;
    const { edit, text = '' } = this.#live(true) ?? {};
    if (!edit || altKey || ctrlKey || metaKey) return;
    const steps = STEPS[key];
    if (steps && (edit.slider || Math.abs(steps) <= 10)) {
      this.#move(edit, edit.value, () => steps);
      edit.finish();
    } else if (key === 'Enter' || key === ' ') this.#type({ text })?.select();
    else if (/^[\d.,-]$/.test(key)) this.#type({ text: key })?.setSelectionRange(1, 1);
    else return;
    event.preventDefault();
  }

  #onFieldKey(event: KeyboardEvent): void {
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    if (event.key === 'Enter') this.#enter(event);
    if (event.key === 'Escape' || !this.#typing) this.#type(undefined);
  }

  #enter(event: Event): void {
    if (!this.#typing) return;
    const text = (event.target as HTMLInputElement).value;
    const live = this.#live(true);
    const reason = text === live?.text ? undefined : live?.edit?.propose(text);
    live?.edit?.finish();
    this.#typing = reason ? { text, reason } : undefined;
    this.requestUpdate();
  }

  /** Swaps between the number and the field, taking the focus along. It does so at once, or a phone shows no keyboard. */
  #type(typing: { text: string } | undefined): HTMLInputElement | null {
    this.#typing = typing;
    this.requestUpdate();
    this.performUpdate();
    this.renderRoot.querySelector<HTMLElement>('[part]')?.focus();
    return this.renderRoot.querySelector('input');
  }
}

register('model-value', ModelValue);

declare global {
  interface HTMLElementTagNameMap {
    'model-value': ModelValue;
  }
}
