import { LitElement, type TemplateResult, css, html, nothing } from 'lit';
import { suggestion, warn } from '../../page/console.js';
import { LIVE_VALUE, type LiveValue, figureCalled } from '../../page/live-value.js';
import { page } from '../../page/shared.js';
import { keepEventsInside } from '../../widget/contain-events.js';
import { Language } from '../../widget/language.js';
import { register } from '../../widget/register.js';
import { restyle } from '../../widget/restyle.js';
import { type Fault, judge } from './goal.js';
import { modelTask } from './messages.js';

const styles = css`
  :host { display: block; margin: 0.75em 0; }
  :host([hidden]) { display: none; }
  .task { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: 0 0.6em; align-items: baseline; break-inside: avoid; }
  .task > :nth-child(n + 3) { grid-column: 2; }
  svg { width: 1.1em; height: 1.1em; vertical-align: -0.2em; fill: none; stroke: currentColor; stroke-width: 1.5; }
  rect { opacity: 0.6; }
  .done svg { stroke: var(--demography-accent, currentColor); }
  path { stroke-width: 2.5; stroke-linecap: round; stroke-linejoin: round; }
  p { margin: 0.15em 0 0; font-size: max(0.85em, 12px); font-variant-numeric: tabular-nums; }
  .done [role='status'] { margin-inline-end: 0.8em; font-weight: 600; }
  .task:not(.done) [role='status'] { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
  [role='alert'] { padding-inline-start: 0.6em; border-inline-start: 3px solid var(--demography-error, currentColor); }
  summary { width: fit-content; padding: 0.3em 0; font-size: max(0.85em, 12px); cursor: pointer; }
  @media (pointer: coarse) { summary { padding: 0.5em 0; } }
  @media print { details:not([open]) { display: none; } }
`;

const ENGLISH = { modelTask };

/** A slider that only sweeps through the goal earns nothing. It must be let go there, or rest for this long. */
const REST_MS = 600;
/** A late frame counts for no more than this, so that a stall is not taken for a rest. */
const FRAME_MS = 17;

/**
 * An exercise that ticks itself when a figure's value reaches its goal, and stays ticked.
 *
 * @fires complete - The goal has been reached. Bubbles.
 * @slot - What the reader is asked to do.
 * @slot hint - A hint, folded away.
 * @slot answer - The answer, folded away.
 * @csspart mark - The box that is ticked.
 * @csspart status - The value as it is now, and whether the task is done.
 * @csspart error - Why the task cannot be checked.
 *
 * @example
 * <growth-vs-b id="fig1"></growth-vs-b>
 * <model-task for="fig1" name="growthRate" min="0.9%" max="1.1%">
 *   Bring growth down to about 1% a year.
 *   <span slot="hint">More imitation means more small families.</span>
 * </model-task>
 */
export class ModelTask extends LitElement {
  static override styles = styles;
  static override properties = {
    for: {},
    name: {},
    min: {},
    max: {},
    equals: {},
    done: { type: Boolean, reflect: true },
  };

  /** The `id` of a figure. */
  declare for?: string;
  /** One of its parameters, or of its results that is a single number or word. */
  declare name?: string;
  /** The least number that will do. */
  declare min?: string | number;
  /** The greatest number that will do. */
  declare max?: string | number;
  /** The word that is wanted, as `results` has it, or `yes` or `no`; or one exact number. */
  declare equals?: string | number;
  /** Whether the goal has been reached. Setting it sends no event. */
  declare done: boolean;

  readonly #language = new Language(
    this,
    () => ENGLISH,
    () => this.requestUpdate(),
  );
  #listening?: AbortController;
  #live?: LiveValue;
  #fault?: Fault;
  /** The reader is in the middle of a change to some figure, which may move this task's through a group. */
  #isMoving = false;
  /** The request for the next frame of a rest. */
  #rest = 0;
  #hasJustDone = false;

  constructor() {
    super();
    this.done = false;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#listening = new AbortController();
    const options = { capture: true, signal: this.#listening.signal };
    page.watchers.add(this.#onChange);
    for (const type of ['input', 'change']) this.ownerDocument.addEventListener(type, this.#onReader, options);
    this.ownerDocument.addEventListener('DOMContentLoaded', () => this.requestUpdate(), options);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    page.watchers.delete(this.#onChange);
    this.#listening?.abort();
    cancelAnimationFrame(this.#rest);
    this.#isMoving = false;
  }

  /** @internal */
  adoptedCallback(): void {
    restyle(this);
  }

  protected override createRenderRoot(): ShadowRoot {
    return keepEventsInside(super.createRenderRoot() as ShadowRoot);
  }

  protected override willUpdate(): void {
    const verdict = this.#verdict();
    this.#fault = typeof verdict === 'object' ? verdict : undefined;
    this.#hasJustDone = verdict === true && !this.done && !this.#isMoving;
    if (this.#hasJustDone) this.done = true;
  }

  protected override render(): TemplateResult {
    const { t, language } = this.#language.words;
    const { done } = this;
    const [live, fault] = [this.#live, this.#fault];
    const fold = (name: string): TemplateResult =>
      html`<details ?hidden=${![...this.children].some(({ slot }) => slot === name)}>
        <summary lang=${language}>${t(name)}</summary><slot name=${name} @slotchange=${() => this.requestUpdate()}></slot>
      </details>`;
    return html`<div class="task ${done ? 'done' : ''}">
      <span part="mark"><svg viewBox="0 0 18 18" aria-hidden="true">
        <rect x="1" y="1" width="16" height="16" rx="3"></rect><path d=${done ? 'M4.5 9.5l3 3 6-7' : nothing}></path>
      </svg></span>
      <div><slot></slot></div>
      <p part="status" lang=${language}><span role="status">${t(done ? 'done' : 'notDone')}</span>
        ${live ? t('now', { name: live.label, value: live.text }) : nothing}</p>
      ${fault ? html`<p part="error" role="alert" lang=${language}>${t(fault.key, fault.details)}</p>` : nothing}
      ${fold('hint')}${fold('answer')}
    </div>`;
  }

  protected override updated(): void {
    const fault = this.#fault;
    if (fault) warn(this, this.#language.words.t(fault.key, fault.details) + (fault.details?.guess ?? ''));
    if (this.#hasJustDone) this.dispatchEvent(new Event('complete', { bubbles: true, composed: true }));
  }

  #verdict(): boolean | Fault {
    const { name = '', for: id = '' } = this;
    const figure = figureCalled(id, this);
    const live = figure?.[LIVE_VALUE]?.(name);
    this.#live = Array.isArray(live) ? undefined : (live ?? undefined);
    if (Array.isArray(live)) return { key: 'noValue', details: { text: name, guess: suggestion(name, live) } };
    if (live) return judge(live, this, this.#language.words.thousands);
    // An element with a hyphen in its tag may be a figure whose script is still to come.
    const mayCome = figure?.localName.includes('-') ?? (!this.isConnected || document.readyState === 'loading');
    return mayCome ? false : { key: 'noFigure', details: { text: id } };
  }

  readonly #onChange = (figure?: Element): void => {
    if (figure?.id === this.for) this.requestUpdate();
  };

  readonly #onReader = (event: Event): void => {
    if (!(LIVE_VALUE in event.composedPath()[0])) return;
    cancelAnimationFrame(this.#rest);
    this.#isMoving = event.type === 'input';
    this.#restFor(this.#isMoving ? REST_MS : 0);
  };

  #restFor(milliseconds: number): void {
    if (milliseconds <= 0) {
      this.#isMoving = false;
      return this.requestUpdate();
    }
    const before = performance.now();
    this.#rest = requestAnimationFrame(() =>
      this.#restFor(milliseconds - Math.min(performance.now() - before, FRAME_MS)),
    );
  }
}

register('model-task', ModelTask);

declare global {
  interface HTMLElementTagNameMap {
    'model-task': ModelTask;
  }
}
