import type { LitElement, ReactiveController } from 'lit';
import type { Words } from '../../../i18n/words.js';
import { modelTask } from '../../../lessons/messages.js';
import { FOR_LESSONS, LIVE_VALUE, type LessonControls, type Server, figureCalled } from '../../../page/live-value.js';
import { page } from '../../../page/shared.js';
import { Language } from '../../../widget/language.js';

const ENGLISH = { modelTask };

export type Linked = LitElement & { for?: string };

/** Keeps a task, a question or a step in touch with the figure that it names, and gives it its words. */
export class FigureLink implements ReactiveController {
  readonly #host: Linked;
  readonly #language: Language;

  constructor(host: Linked) {
    this.#host = host;
    this.#language = new Language(host, () => ENGLISH, this.#update);
    host.addController(this);
  }

  get words(): Words {
    return this.#language.words;
  }

  get figure(): Server | undefined {
    return figureCalled(this.#host.for ?? '', this.#host);
  }

  /** Undefined until the figure is ready for it. */
  get lesson(): LessonControls | undefined {
    return this.figure?.[FOR_LESSONS]?.();
  }

  /** An element with a hyphen in its tag may be a figure whose script is still to come. */
  get isMissing(): boolean {
    return !(this.figure?.localName.includes('-') ?? (!this.#host.isConnected || document.readyState === 'loading'));
  }

  /** The figure is from a release that knew no lessons. */
  get isTooOld(): boolean {
    const { figure } = this;
    return !!figure && LIVE_VALUE in figure && !(FOR_LESSONS in figure);
  }

  hostConnected(): void {
    page.watchers.add(this.#onChange);
    this.#host.ownerDocument.addEventListener('DOMContentLoaded', this.#update);
    this.#update();
  }

  hostDisconnected(): void {
    page.watchers.delete(this.#onChange);
    this.#host.ownerDocument.removeEventListener('DOMContentLoaded', this.#update);
  }

  readonly #update = (): void => this.#host.requestUpdate();

  readonly #onChange = (element?: Element): void => {
    if (element?.id === this.#host.for) this.#update();
  };
}
