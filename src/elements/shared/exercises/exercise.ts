// What a task and a question have in common: the tick, the hint and the answer, the way to the figure, and progress.
import { type ReactiveController, type TemplateResult, css, html, nothing } from 'lit';
import { type Faulty, faultText } from '../../../lessons/exercises.js';
import { keyFor } from '../../../runtime/hash.js';
import { plainName } from '../../../lessons/vary.js';
import { warn } from '../../../page/console.js';
import type { LessonControls } from '../../../page/live-value.js';
import { havePageScriptsRun } from '../../../page/loading.js';
import { page } from '../../../page/shared.js';
import { FigureLink, type Linked } from './figure-link.js';
import { keepWork, workNow, workOnArrival } from './progress.js';
import { WayBack, textShownIn } from './way-back.js';

const styles = css`
  :host { display: block; margin: 0.75em 0; }
  :host([hidden]) { display: none; }
  .task { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: 0 0.6em; align-items: baseline; break-inside: avoid; }
  .task > :nth-child(n + 3) { grid-column: 2; }
  [part='mark'] { outline: none; }
  svg { flex: none; width: 1.1em; height: 1.1em; vertical-align: -0.2em; fill: none; stroke: currentColor; stroke-width: 1.5; }
  rect { opacity: 0.6; }
  svg.done { stroke: var(--demography-accent, currentColor); }
  path { stroke-width: 2.5; stroke-linecap: round; stroke-linejoin: round; }
  p { margin: 0.15em 0 0; font-size: max(0.85em, 12px); font-variant-numeric: tabular-nums; }
  .done .state { margin-inline-end: 0.8em; font-weight: 600; }
  .task:not(.done) .state { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
  .remark { font-style: italic; }
  [role='alert'] { padding-inline-start: 0.6em; border-inline-start: 3px solid var(--demography-error, currentColor); }
  summary { width: fit-content; padding: 0.3em 0; font-size: max(0.85em, 12px); cursor: pointer; }
  .quiet {
    margin: 0; padding: 0.3em 0; font: inherit; font-style: normal; color: inherit; background: none; border: 0;
    text-decoration: underline; text-underline-offset: 0.2em; cursor: pointer;
  }
  .remark .quiet { margin-block: -0.6em; }
  .more { display: flex; flex-wrap: wrap; gap: 0 1em; align-items: baseline; }
  .more > .quiet { font-size: max(0.85em, 12px); }
  .more > [open] { width: 100%; }
  .about { display: flex; gap: 0.6em; align-items: center; }
  .about > span { display: grid; min-width: 0; }
  .about .text { max-height: 20vh; overflow-y: auto; overflow-wrap: anywhere; }
  @media (pointer: coarse) { summary, .quiet { padding: 0.6em 0; } }
  @media print { details:not([open]), .quiet { display: none; } }
`;

const tick = (
  done: boolean,
): TemplateResult => html`<svg class=${done ? 'done' : ''} viewBox="0 0 18 18" aria-hidden="true">
  <rect x="1" y="1" width="16" height="16" rx="3"></rect><path d=${done ? 'M4.5 9.5l3 3 6-7' : nothing}></path></svg>`;

/** What differs between kinds of exercise. */
interface Kind {
  /** What the author asks for. Progress is stored under it. */
  goal(): unknown[];
  /** The reader's work so far, as it is stored. */
  work(): string | undefined;
  /** Takes up stored work; or, with none, starts afresh. */
  resume(work?: string): void;
}

/** The parts of one rendering. */
interface Shown {
  /** Beside the tick's own word. */
  status?: string;
  /** What stands in the reader's way, for the bar at the figure. */
  remark?: string;
  /** Under the author's text. */
  body?: unknown;
  fault?: Faulty;
  /** Whether the reader may take the tick away. */
  canClear: boolean;
  /** Before the author's own answer. */
  answer?: unknown;
  onAnswerOpened?(): void;
}

export class Exercise implements ReactiveController {
  static readonly styles = [styles, WayBack.styles];

  readonly link: FigureLink;
  readonly #host: Linked & { done: boolean };
  readonly #kind: Kind;
  readonly #wayBack: WayBack;
  /** Where the work is stored, whose it is, and what is there. */
  #record?: { key: string; student?: string; work?: string };
  #hasJustDone = false;
  #fault?: Faulty;

  constructor(host: Linked & { done: boolean }, kind: Kind) {
    this.#host = host;
    this.#kind = kind;
    this.link = new FigureLink(host);
    this.#wayBack = new WayBack(host, () => host.renderRoot.querySelector('[part=mark]'));
    host.addController(this);
  }

  /** What is wrong with the figure that it names, as far as that is known without its values. */
  faultOfFigure(needsLessons: boolean): Faulty | undefined {
    const { isMissing, isTooOld, words } = this.link;
    if (isMissing) return { fault: { key: 'noFigure', details: { text: this.#host.for ?? '' } } };
    return needsLessons && isTooOld
      ? { fault: { key: 'unchecked', details: { text: words.t('because.oldFigure') } } }
      : undefined;
  }

  /** Whether the figure has the numbers that the reader is to work with. A course's script may still name the student. */
  hasOwnNumbers(lesson?: LessonControls): boolean {
    return lesson?.student === undefined || (!!lesson.student && havePageScriptsRun());
  }

  /** Takes up stored work, once the figure is known; and again for each other student. Call it before judging. */
  catchUp(lesson?: LessonControls): void {
    if (!lesson || page.isInCourse || !havePageScriptsRun()) return;
    const student = lesson.student && plainName(lesson.student);
    const { localName, for: id } = this.#host;
    const goal = this.#kind.goal().map((part) => String(part ?? ''));
    const key = keyFor(localName, id, goal, lesson.now.signature, student);
    const before = this.#record;
    if (key === before?.key) return;
    const isAnothers = before && before.student !== student;
    const work = isAnothers ? workNow()?.[key] : before ? undefined : workOnArrival()?.[key];
    this.#record = { key, student, work };
    if (isAnothers || typeof work === 'string') this.#kind.resume(work);
  }

  /** The reader has done it just now. */
  complete(): void {
    this.#host.done = this.#hasJustDone = true;
  }

  hostUpdated(): void {
    const [host, record, work] = [this.#host, this.#record, this.#kind.work()];
    if (this.#fault) warn(host, faultText(this.#fault, this.link.words));
    if (record && record.work !== work && !page.isInCourse) keepWork(record.key, (record.work = work));
    if (!this.#hasJustDone) return;
    this.#hasJustDone = false;
    host.dispatchEvent(new Event('complete', { bubbles: true, composed: true }));
  }

  hostDisconnected(): void {
    // A site that changes its pages without loading them has gone on to another. The reader may come back.
    workOnArrival();
  }

  /** Lets a reader who is at the figure see the tick. */
  announceAtFigure(): void {
    const { figure } = this.link;
    if (figure) void this.#host.updateComplete.then(() => this.#wayBack.offer(figure));
  }

  render({ status, remark, body, fault, canClear, answer, onAnswerOpened }: Shown): TemplateResult {
    const host = this.#host;
    const { done } = host;
    const { t, language } = this.link.words;
    this.#fault = fault;
    const fold = (name: string, lead?: unknown, onOpened?: () => void): TemplateResult =>
      html`<details ?hidden=${![...host.children].some(({ slot }) => slot === name)}
        @toggle=${({ target }: Event) => (target as HTMLDetailsElement).open && onOpened?.()}>
        <summary lang=${language}>${t(name)}</summary>${lead}<slot name=${name} @slotchange=${() => host.requestUpdate()}></slot>
      </details>`;
    const quiet = (key: string, onClick: () => void): TemplateResult =>
      html`<button class="quiet" lang=${language} @click=${onClick}>${t(key)}</button>`;
    const about = (): TemplateResult =>
      html`${tick(done)}<span><span class="text">${textShownIn(host)}</span><b lang=${language}>${done ? t('done') : remark || status}</b></span>`;
    return html`<div class="task ${done ? 'done' : ''}">
      <span part="mark" tabindex="-1">${tick(done)}</span>
      <div id="text"><slot></slot></div>
      <p part="status" lang=${language}><span class="state" role="status">${t(done ? 'done' : 'notDone')}</span>
        ${status}</p>
      ${body}
      ${fault ? html`<p part="error" role="alert" lang=${language}>${faultText(fault, this.link.words)}</p>` : nothing}
      <div class="more">
        ${fault ? nothing : quiet('showFigure', this.#showFigure)}${canClear && !page.isInCourse ? quiet('clear', this.#clear) : nothing}
        ${fold('hint')}${fold('answer', answer, onAnswerOpened)}
      </div>
    </div>${this.#wayBack.render(about, t('back'), this.link.words)}`;
  }

  readonly #showFigure = (): void => {
    const { figure, lesson } = this.link;
    if (!figure) return;
    if (lesson) lesson.show('figure');
    else figure.scrollIntoView();
    this.#wayBack.offer(figure);
  };

  readonly #clear = (): void => {
    this.#kind.resume();
    this.#host.renderRoot.querySelector<HTMLElement>('.more .quiet')?.focus();
  };
}
