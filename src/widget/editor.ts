import type { ReactiveController } from 'lit';
import { isPercent } from '../i18n/numbers.js';
import { unmarked } from '../i18n/rich-text.js';
import type { Figure } from './figure.js';
import type { Changes } from './inputs.js';
import type { Parameter } from './parameter.js';
import { describe } from './problem.js';
import type { Viewport } from './viewport.js';

/** What a reader typed that cannot be used, and why. */
export interface Draft {
  text: string;
  message: string;
}

/** Beside a per cent sign, a bare number is per cent. */
export function asTyped({ unit }: Parameter, text: string): string {
  return isPercent(unit) && /^[^%‰％/]*[\d０-９]\s*$/.test(text) ? `${text.trim()}%` : text;
}

/** Carries out a reader's changes. One that is invalid stays in its field, and the figure stays as it was. */
export class Editor implements ReactiveController {
  /** By field. */
  readonly drafts = new Map<string, Draft>();
  /** What screen readers were last told. */
  announcement = '';
  /** Whether a parameter's control is on screen. */
  isShowing: (name: string) => boolean = () => false;
  readonly #figure: Figure;
  #unsettled = false;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    figure: Figure,
    readonly viewport: Viewport,
  ) {
    this.#figure = figure;
    figure.host.addController(this);
  }

  hostDisconnected(): void {
    clearTimeout(this.#timer);
  }

  /** The reader is in the middle of a change. What only paper shows can wait until it ends. */
  get isMoving(): boolean {
    return this.#unsettled;
  }

  redraw(): void {
    this.#figure.host.requestUpdate();
  }

  /** Makes the changes, or keeps `text` as the field's draft and gives the reason. */
  propose(changes: Changes, field = Object.keys(changes)[0], text = changes[field] ?? ''): string | undefined {
    const { error, words } = this.#figure.stateAfter(changes);
    if (error) return this.refuse(field, text, describe(error, words).message);
    this.drafts.delete(field);
    this.#figure.set(changes);
    this.acted();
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
    this.#unsettled = true;
    clearTimeout(this.#timer);
    this.#emit('input');
  }

  /** The reader has let go. */
  finish(): void {
    if (!this.#unsettled) return;
    this.#unsettled = false;
    this.redraw();
    this.#figure.settle();
    this.#emit('change');
    // A held arrow key finishes many changes a second, and only the last is worth hearing.
    if (this.#figure.host.isConnected) this.#timer = setTimeout(() => this.#announce(), 500);
  }

  #announce(): void {
    this.announcement = unmarked(this.#figure.attempt((scene) => this.#figure.definition.sentence(scene)) ?? '');
    this.redraw();
  }

  #emit(type: string): void {
    this.#figure.host.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  }
}
