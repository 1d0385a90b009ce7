import { LitElement, type TemplateResult, css, html, nothing } from 'lit';
import { faultOfStep } from '../../lessons/exercises.js';
import { warn } from '../../page/console.js';
import type { LessonControls } from '../../page/live-value.js';
import { keepEventsInside } from '../../widget/contain-events.js';
import { register } from '../../widget/register.js';
import { restyle } from '../../widget/restyle.js';
import { FigureLink } from '../shared/exercises/figure-link.js';
import { WayBack, textShownIn } from '../shared/exercises/way-back.js';

const styles = css`
  [role='button'] {
    padding: 0.2em 0; text-decoration: underline; text-decoration-color: var(--demography-accent, currentColor);
    text-underline-offset: 0.2em; cursor: pointer;
  }
  /* A ring, which is filled while the step is in force. The joiner keeps it on the line of the first word. */
  [role='button']::before {
    content: '\\2060'; margin-inline-end: 0.3em; padding: 0 0.42em; font-size: 1em;
    background: radial-gradient(circle, var(--_inside, transparent) 0.24em, var(--demography-accent, currentColor) 0.26em 0.34em, transparent 0.37em);
  }
  [aria-pressed='true'] { --_inside: var(--demography-accent, currentColor); text-decoration-thickness: 2px; }
  [role='alert'] { margin-inline-start: 0.3em; padding-inline-start: 0.4em; font-size: 0.85em; font-style: italic; border-inline-start: 3px solid var(--demography-error, currentColor); }
  .about { overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
  @media (forced-colors: active) { [aria-pressed='true'] { font-weight: bold; } }
  @media print { [role='button'] { text-decoration: none; } [role='button']::before { display: none; } }
`;

/**
 * A phrase in the text that sets a figure, and shows when it is in force.
 *
 * @slot - The phrase.
 * @csspart phrase - The phrase, as a button.
 * @csspart bar - The bar that leads back from the figure, on a small screen.
 * @csspart error - Why the step cannot be taken.
 *
 * @example
 * <demo-transition id="fig1"></demo-transition>
 * <p>
 *   With <model-step for="fig1" set="b=2.5%">weak imitation</model-step> small families die out, and with
 *   <model-step for="fig1" set="b=5% view=shares">strong imitation</model-step> they take over.
 * </p>
 */
export class ModelStep extends LitElement {
  static override styles = [styles, WayBack.styles];
  static override properties = { for: {}, set: {} };

  /** The `id` of a figure. */
  declare for?: string;
  /** Attributes of the figure, each value running to the next name, as in `b=5% view=shares`. */
  declare set?: string;

  readonly #link = new FigureLink(this);
  readonly #wayBack = new WayBack(this, () => this.renderRoot.querySelector('[part=phrase]'));
  #fault?: string;
  /** Why the last try came to nothing. */
  #refusal?: string;
  /** The reader has pressed it before the figure was ready. */
  #isWanted = false;

  /** @internal */
  adoptedCallback(): void {
    restyle(this);
  }

  protected override createRenderRoot(): ShadowRoot {
    return keepEventsInside(super.createRenderRoot() as ShadowRoot);
  }

  protected override render(): TemplateResult {
    const { lesson, words } = this.#link;
    const { t, language } = words;
    const fault = (this.#fault = this.#faultIn(lesson));
    const reason = fault ?? this.#refusal;
    const error = reason
      ? html`<span part="error" role="alert" lang=${language}>${t('untaken', { text: reason })}</span>`
      : nothing;
    if (fault) return html`<slot></slot>${error}`;
    const bar = this.#wayBack.render(() => textShownIn(this), t('backToText'), words);
    return html`<span part="phrase" role="button" tabindex="0" aria-pressed=${this.#isInForce(lesson)}
      @click=${this.#take} @keydown=${this.#onKey}><slot></slot></span>${error}${bar}`;
  }

  protected override updated(): void {
    if (this.#fault) warn(this, this.#link.words.t('untaken', { text: this.#fault }));
    else if (this.#isWanted && this.#link.lesson) void this.#take();
  }

  #faultIn(lesson?: LessonControls): string | undefined {
    const { isMissing, isTooOld, words } = this.#link;
    if (isMissing) return words.t('because.noFigure', { text: this.for ?? '' });
    return isTooOld ? words.t('because.oldFigure') : lesson && faultOfStep(this.set, lesson.now, words);
  }

  #isInForce(lesson?: LessonControls): boolean {
    const asked = lesson?.now.changesIn(this.set ?? '');
    return !!asked && 'changes' in asked && !!lesson?.inTurn(() => lesson.now.has(asked.changes));
  }

  async #take(): Promise<void> {
    const { lesson, figure } = this.#link;
    this.#isWanted = !lesson;
    if (!lesson || !figure) return;
    lesson.show('chart');
    this.#wayBack.offer(figure);
    this.#refusal = await lesson.moveTo(this.set ?? '');
    this.requestUpdate();
  }

  #onKey(event: KeyboardEvent): void {
    if ((event.key !== 'Enter' && event.key !== ' ') || event.target !== event.currentTarget) return;
    event.preventDefault();
    void this.#take();
  }
}

register('model-step', ModelStep);

declare global {
  interface HTMLElementTagNameMap {
    'model-step': ModelStep;
  }
}
