import { LitElement, type PropertyValues, type TemplateResult, css, html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { type Answer, type Faulty, answerOn, answerTo, isFaulty } from '../../lessons/exercises.js';
import type { Said } from '../../lessons/goal.js';
import { mark } from '../../lessons/marking.js';
import type { LessonControls } from '../../page/live-value.js';
import { page, tellWatchers } from '../../page/shared.js';
import { keepEventsInside } from '../../widget/contain-events.js';
import { register } from '../../widget/register.js';
import { restyle } from '../../widget/restyle.js';
import { Exercise } from '../shared/exercises/exercise.js';

const styles = css`
  form, fieldset { display: flex; flex-wrap: wrap; gap: 0.3em 0.5em; align-items: center; }
  form { margin-top: 0.3em; font-size: max(0.9em, 12px); }
  fieldset { gap: 0 1em; min-width: 0; margin: 0; padding: 0; border: 0; }
  fieldset label { display: flex; gap: 0.4em; align-items: center; min-height: 32px; }
  [type='radio'] { flex: none; margin: 0; accent-color: var(--demography-accent, auto); }
  [type='text'], form button {
    box-sizing: border-box; min-height: 32px; margin: 0; padding: 0 0.6em; font: inherit; color: inherit; background: none;
    border: 1px solid; border-radius: 4px;
  }
  [type='text'] { flex: 1 1 4em; width: 4em; max-width: 9em; }
  #unit:empty { display: none; }
  form button { cursor: pointer; }
  .remark:empty { margin: 0; }
  /* iOS zooms the page in on a field with smaller text. */
  @media (pointer: coarse) { [type='text'] { font-size: max(1em, 16px); } [type='text'], form button, fieldset label { min-height: 40px; } }
  @media print { form button { display: none; } [type='text'] { border-width: 0 0 1px; border-radius: 0; } }
`;

/**
 * A question whose answer is one of a figure's values. The figure withholds that value until the reader has it right.
 *
 * @fires complete - The answer is right. Bubbles.
 * @slot - What the reader is asked.
 * @slot hint - A hint, folded away.
 * @slot answer - The answer, folded away. The value itself is put before it.
 * @csspart mark - The box that is ticked.
 * @csspart status - Whether the question is done, and then its value.
 * @csspart field - The field in which the reader types, or the words to pick from.
 * @csspart remark - What is said of a wrong answer.
 * @csspart bar - The bar that leads back from the figure, on a small screen.
 * @csspart error - Why the question cannot be checked.
 *
 * @example
 * <population-growth id="stock" r="0.4" capacity="800"></population-growth>
 * <model-question for="stock" name="maximumYield" within="2%">
 *   What is the most that can be taken from this stock each year, for ever?
 *   <span slot="hint">Growth is fastest at half the capacity.</span>
 * </model-question>
 */
export class ModelQuestion extends LitElement {
  static override styles = [...Exercise.styles, styles];
  static override properties = { for: {}, name: {}, within: {}, set: {}, done: { type: Boolean, reflect: true } };

  /** The `id` of a figure. */
  declare for?: string;
  /** One of its parameters, or of its results that is a single number or word. */
  declare name?: string;
  /** How far off a right answer may be: a share of the value, as in `2%`, or an amount, as in `0.5`. By default 1%. */
  declare within?: string | number;
  /** Settings at which the question is asked, as in `quota=80`. Without them, it is about the author's own values. */
  declare set?: string;
  /** Whether it has been answered rightly. Setting it sends no event. */
  declare done: boolean;

  readonly #exercise = new Exercise(this, {
    goal: () => [this.name, this.within, this.set],
    work: () => this.#given?.text,
    resume: (text) => {
      this.#given = text ? { text, isStored: true } : undefined;
      this.#typed = text ?? '';
      this.#isOpened = this.done = false;
      for (const fold of this.renderRoot?.querySelectorAll('details') ?? []) fold.open = false;
      this.requestUpdate();
    },
  });
  #lesson?: LessonControls;
  #answer?: Answer | Faulty;
  #typed = '';
  /** What was last checked, and what was said of it. */
  #given?: { text: string; isStored?: boolean; verdict?: true | Said };
  #isOpened = false;
  /** What the figures were last told. */
  #told = '';

  constructor() {
    super();
    this.done = false;
  }

  /** @internal The figure need withhold nothing more for it. */
  get isSettled(): boolean {
    return this.done || this.#isOpened || isFaulty(this.#answer);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    (page.questions ??= new Set()).add(this);
    tellWatchers(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    page.questions?.delete(this);
    tellWatchers(this);
  }

  /** @internal */
  adoptedCallback(): void {
    restyle(this);
  }

  protected override createRenderRoot(): ShadowRoot {
    return keepEventsInside(super.createRenderRoot() as ShadowRoot);
  }

  protected override willUpdate(changed: PropertyValues): void {
    const exercise = this.#exercise;
    if (changed.get('done') && !this.done && !this.#given?.isStored) this.#given = undefined;
    const lesson = (this.#lesson = exercise.link.lesson);
    exercise.catchUp(lesson);
    const answer =
      exercise.faultOfFigure(true) ?? lesson?.inTurn(() => answerTo(this, lesson.now, exercise.link.words.thousands));
    // While the figure is at long work, the field stays.
    this.#answer = answer ?? (isFaulty(this.#answer) ? undefined : this.#answer);
    const given = this.#given;
    if (!given || given.verdict || !lesson || !answer || isFaulty(answer) || !exercise.hasOwnNumbers(lesson)) return;
    given.verdict = lesson.inTurn(() => this.#verdictOn(given.text, answer, lesson));
    if (given.verdict !== true || this.done) return;
    if (given.isStored) this.done = true;
    else exercise.complete();
  }

  protected override render(): TemplateResult {
    const { t } = this.#exercise.link.words;
    const [answer, fault] = isFaulty(this.#answer) ? [undefined, this.#answer] : [this.#answer];
    const value = answer && t('now', { name: answer.label, value: answer.amount });
    const isNamed = this.#lesson?.student !== '';
    return this.#exercise.render({
      status: this.done ? value : undefined,
      body: this.done || fault ? nothing : this.#form(answer, isNamed),
      fault,
      canClear: this.done,
      answer: this.#isOpened && !this.done && isNamed ? html`<p>${value}</p>` : nothing,
      onAnswerOpened: () => {
        this.#isOpened = true;
        this.requestUpdate();
      },
    });
  }

  protected override updated(): void {
    const state = [this.for, this.name, this.within, this.set, this.isSettled].join();
    if (state !== this.#told) tellWatchers(this);
    this.#told = state;
  }

  #form(answer: Answer | undefined, isNamed: boolean): TemplateResult {
    const { t, language } = this.#exercise.link.words;
    const verdict = this.#given?.verdict;
    const remark = !isNamed ? t('needsName') : typeof verdict === 'object' ? t(verdict.key, verdict.details) : '';
    const choice = ([word, text]: [string, string]): TemplateResult =>
      html`<label><input type="radio" name="answer" value=${word} .checked=${live(word === this.#typed)}>${text}</label>`;
    const field = answer?.choices
      ? html`<fieldset part="field" aria-label=${t('yourAnswer')} aria-describedby="text">${answer.choices.map(choice)}</fieldset>`
      : html`<label for="answer">${t('yourAnswer')}</label>
        <input part="field" id="answer" type="text" autocomplete="off" spellcheck="false" enterkeyhint="done"
          aria-describedby="text unit" .value=${live(this.#typed)}><span id="unit">${answer?.suffix}</span>`;
    return html`<form lang=${language} @input=${this.#onInput} @submit=${this.#onSubmit}>${field}<button>${t('check')}</button></form>
      <p part="remark" class="remark" role="status" lang=${language}>${remark}</p>`;
  }

  #verdictOn(text: string, answer: Answer, { now }: LessonControls): true | Said {
    const { language, thousands } = this.#exercise.link.words;
    const against = ({ wanted, value }: Answer): true | Said =>
      wanted ? mark(text, wanted, language) : text === value || { key: 'wrong' };
    const verdict = against(answer);
    if (verdict === true) return true;
    const present = answerOn(now, this, thousands);
    return present && !isFaulty(present) && against(present) === true ? { key: 'slip.changed' } : verdict;
  }

  /** What was said of the last try goes, so that a screen reader says it again if it holds for the next. */
  #onInput({ target }: Event): void {
    this.#typed = (target as HTMLInputElement).value;
    this.#given = undefined;
    this.requestUpdate();
  }

  async #onSubmit(event: Event): Promise<void> {
    event.preventDefault();
    const field = this.renderRoot.querySelector<HTMLInputElement>('[type=text], :checked');
    this.#typed = field?.value ?? '';
    if (!this.#typed.trim() || this.#lesson?.student === '') return;
    this.#given = { text: this.#typed };
    this.requestUpdate();
    await this.updateComplete;
    // The field goes once the answer is right, and the focus must not go with it.
    if (this.done) this.renderRoot.querySelector<HTMLElement>('[part=mark]')?.focus({ preventScroll: true });
  }
}

register('model-question', ModelQuestion);

declare global {
  interface HTMLElementTagNameMap {
    'model-question': ModelQuestion;
  }
}
