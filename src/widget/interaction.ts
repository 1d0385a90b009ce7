import type { ReactiveController } from 'lit';
import type { Changes } from '../figure/layers.js';
import { describe } from '../figure/problem.js';
import { sentenceOf } from '../figure/views.js';
import { unmarked } from '../i18n/rich-text.js';
import { inTime } from '../numerics/task.js';
import type { LiveFigure } from './live-figure.js';

/** What a reader typed that cannot be used, and why. */
export interface Draft {
  text: string;
  message: string;
}

/** How long a change may be checked for before it is made. */
const CHECK_MS = 30;

/** Carries out a reader's changes. One that is invalid stays in its field, and the figure stays as it was. */
export class Interaction implements ReactiveController {
  /** By field. */
  readonly drafts = new Map<string, Draft>();
  /** What screen readers were last told. */
  announcement = '';
  /** Whether a parameter's control is on screen. */
  isShowing: (name: string) => boolean = () => false;
  readonly #live: LiveFigure;
  #isMoving = false;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(live: LiveFigure) {
    this.#live = live;
    live.host.addController(this);
  }

  hostDisconnected(): void {
    clearTimeout(this.#timer);
  }

  /** The reader is in the middle of a change. What only paper shows can wait until it ends. */
  get isMoving(): boolean {
    return this.#isMoving;
  }

  redraw(): void {
    this.#live.host.requestUpdate();
  }

  /** Makes the changes, or keeps `text` as the field's draft and gives the reason. */
  propose(changes: Changes, field = Object.keys(changes)[0], text = changes[field] ?? ''): string | undefined {
    const { work } = this.#live;
    work.takeHold();
    const { figure } = this.#live;
    // A fault that takes long to find is left for the figure to show.
    const error = inTime(CHECK_MS, () => figure.after(changes).checkedError)?.value;
    if (error) return this.refuse(field, text, describe(error, figure.words).message);
    this.drafts.delete(field);
    this.#live.set(changes, 'reader');
    this.acted();
    work.letGo();
    return undefined;
  }

  /** Keeps a text in its field, with the reason beside it. */
  refuse(field: string, text: string, message: string): string {
    this.drafts.set(field, { text, message });
    this.redraw();
    return message;
  }

  /** A change that is complete in itself, such as a click or a typed value. */
  commit(changes: Changes, field?: string, text?: string): string | undefined {
    const reason = this.propose(changes, field, text);
    this.finish();
    return reason;
  }

  /** The reader has changed something. */
  acted(): void {
    this.#isMoving = true;
    clearTimeout(this.#timer);
    this.#emit('input');
  }

  /** The reader has let go. */
  finish(): void {
    if (!this.#isMoving) return;
    this.#isMoving = false;
    this.redraw();
    this.#live.settle();
    this.#emit('change');
    // A held arrow key finishes many changes a second, and only the last is worth hearing.
    if (this.#live.host.isConnected) this.#timer = setTimeout(() => this.#announce(), 500);
  }

  #announce(): void {
    const { figure } = this.#live;
    const said = inTime(0, () => figure.attempt((scene) => sentenceOf(figure, scene)));
    if (!said && this.#live.work.resuming) this.#timer = setTimeout(() => this.#announce(), 500);
    this.announcement = unmarked(said?.value ?? '');
    this.redraw();
  }

  #emit(type: string): void {
    this.#live.host.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  }
}
