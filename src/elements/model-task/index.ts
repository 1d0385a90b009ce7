import { LitElement, type TemplateResult, html, nothing } from 'lit';
import { type Faulty, type Standing, isDone, isFaulty, standingOf } from '../../lessons/exercises.js';
import { LIVE_VALUE, type LessonControls } from '../../page/live-value.js';
import { keepEventsInside } from '../../widget/contain-events.js';
import { register } from '../../widget/register.js';
import { restyle } from '../../widget/restyle.js';
import { Exercise } from '../shared/exercises/exercise.js';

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
 * @csspart remark - What else must hold.
 * @csspart bar - The bar that leads back from the figure, on a small screen.
 * @csspart error - Why the task cannot be checked.
 *
 * @example
 * <growth-vs-b id="fig1"></growth-vs-b>
 * <model-task for="fig1" name="growthRate" min="0.9%" max="1.1%" only="b">
 *   Bring growth down to about 1% a year.
 *   <span slot="hint">More imitation means more small families.</span>
 * </model-task>
 */
export class ModelTask extends LitElement {
  static override styles = Exercise.styles;
  static override properties = {
    for: {},
    name: {},
    min: {},
    max: {},
    equals: {},
    only: {},
    also: {},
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
  /** The parameters that the reader may have changed, as in `b c`. */
  declare only?: string;
  /** Further ranges that must hold, as in `initial: 100..; lambda: ..1`. */
  declare also?: string;
  /** Whether the goal has been reached. Setting it sends no event. */
  declare done: boolean;

  readonly #exercise = new Exercise(this, {
    goal: () => [this.name, this.min, this.max, this.equals, this.only, this.also],
    work: () => (this.done ? '' : undefined),
    resume: (work) => (this.done = work !== undefined),
  });
  #listening?: AbortController;
  #lesson?: LessonControls;
  #outcome?: Standing | Faulty;
  /** The reader is in the middle of a change to some figure, which may move this task's through a group. */
  #isMoving = false;
  /** The reader has changed some figure, so a tick is their doing. */
  #hasActed = false;
  /** The request for the next frame of a rest. */
  #rest = 0;

  constructor() {
    super();
    this.done = false;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#listening = new AbortController();
    const options = { capture: true, signal: this.#listening.signal };
    for (const type of ['input', 'change']) this.ownerDocument.addEventListener(type, this.#onReader, options);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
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
    const exercise = this.#exercise;
    const lesson = (this.#lesson = exercise.link.lesson);
    exercise.catchUp(lesson);
    this.#outcome = exercise.faultOfFigure(!!this.only) ?? this.#judge(lesson);
    if (!this.#isReached || this.done || this.#isMoving) return;
    exercise.complete();
    if (this.#hasActed) exercise.announceAtFigure();
  }

  protected override render(): TemplateResult {
    const { t, language } = this.#exercise.link.words;
    const outcome = this.#outcome;
    const { value, unmet = [], forbidden = [] } = (!isFaulty(outcome) && outcome) || {};
    const names = forbidden.flatMap(({ label }) => label || []).join('; ');
    const remarks = this.#lesson?.student === '' ? [t('needsName')] : [...unmet, names && t('notOnly', { names })];
    const remark = this.done ? '' : remarks.join(' ').trim();
    const putBack = html`<button class="quiet" @click=${() => this.#lesson?.putBack(forbidden.map(({ name }) => name))}>${t('putBack')}</button>`;
    return this.#exercise.render({
      status: value && t(this.done && !this.#isReached ? 'sinceDone' : 'now', { name: value.label, value: value.text }),
      remark,
      body: remark
        ? html`<p part="remark" class="remark" lang=${language}>${remark} ${forbidden.length ? putBack : nothing}</p>`
        : nothing,
      fault: isFaulty(outcome) ? outcome : undefined,
      // While the goal is met, it would be ticked again at once.
      canClear: this.done && !this.#isReached,
    });
  }

  get #isReached(): boolean {
    const outcome = this.#outcome;
    return !!outcome && !isFaulty(outcome) && isDone(outcome) && this.#exercise.hasOwnNumbers(this.#lesson);
  }

  #judge(lesson?: LessonControls): Standing | Faulty | undefined {
    const { figure, words } = this.#exercise.link;
    if (!lesson) return standingOf(this, (name) => figure?.[LIVE_VALUE]?.(name), undefined, words);
    return lesson.inTurn(() => standingOf(this, (name) => figure?.[LIVE_VALUE]?.(name, true), lesson.now, words));
  }

  readonly #onReader = (event: Event): void => {
    if (!(LIVE_VALUE in event.composedPath()[0])) return;
    cancelAnimationFrame(this.#rest);
    this.#hasActed = true;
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
