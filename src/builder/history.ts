import { partOf } from './dom.js';

const MOST_STEPS = 200;

/** Undo and redo, by two buttons and by the usual keys. */
export class History<State> {
  readonly #buttons: Record<'undo' | 'redo', HTMLElement>;
  readonly #restore: (state: State) => void;
  readonly #past: State[] = [];
  #future: State[] = [];
  #present: State;
  /** Of the last change, for as long as the next may join it. */
  #cause?: unknown;

  /** @param root Holds demo/parts/history.html. */
  constructor(root: Document, first: State, restore: (state: State) => void) {
    this.#buttons = { undo: partOf(root, '#undo'), redo: partOf(root, '#redo') };
    this.#present = first;
    this.#restore = restore;
    this.#buttons.undo.addEventListener('click', () => this.#go(this.#past, this.#future));
    this.#buttons.redo.addEventListener('click', () => this.#go(this.#future, this.#past));
    root.addEventListener('keydown', this.#onKey);
    root.addEventListener('focusout', () => (this.#cause = undefined));
    this.#showButtons();
  }

  get present(): State {
    return this.#present;
  }

  /** @param cause The keys typed in one field make one step. */
  record(state: State, cause: unknown = {}): void {
    if (cause !== this.#cause) this.#past.push(this.#present);
    if (this.#past.length > MOST_STEPS) this.#past.shift();
    [this.#present, this.#future, this.#cause] = [state, [], cause];
    this.#showButtons();
  }

  /** For a change that is no step of its own, such as a look at another figure. */
  amend(state: State): void {
    [this.#present, this.#cause] = [state, undefined];
  }

  #go(from: State[], to: State[]): void {
    const state = from.pop();
    if (!state) return;
    to.push(this.#present);
    this.amend(state);
    this.#showButtons();
    this.#restore(state);
  }

  /** A button that has run out keeps the focus. */
  #showButtons(): void {
    this.#buttons.undo.setAttribute('aria-disabled', String(!this.#past.length));
    this.#buttons.redo.setAttribute('aria-disabled', String(!this.#future.length));
  }

  /** A field has an undo of its own. */
  readonly #onKey = (event: KeyboardEvent): void => {
    const key = event.key?.toLowerCase();
    const isInField = (event.composedPath()[0] as Element).matches?.(
      'textarea, input:not([type=range], [type=checkbox])',
    );
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y') || isInField) return;
    event.preventDefault();
    this.#buttons[key === 'y' || event.shiftKey ? 'redo' : 'undo'].click();
  };
}
