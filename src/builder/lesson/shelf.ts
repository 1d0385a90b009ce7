import { attributeOf } from '../../lessons/lesson.js';
import type { FigureDeclaration } from '../declarations.js';
import { partOf } from '../dom.js';
import {
  type Draft,
  type SavedDraft,
  deleteDraft,
  draftFrom,
  figuresOf,
  isFigure,
  saveDraft,
  savedDraft,
  savedIds,
} from './draft.js';

const WHEN = new Intl.DateTimeFormat('en-GB', { day: 'numeric', month: 'short', hour: 'numeric', minute: 'numeric' });

export const blankDraft = (): Draft => draftFrom([{ tag: 'population-pyramid', attributes: [], data: [], source: [] }]);

/** The drafts that this browser keeps. Each change is stored at once, and nothing that is opened takes another's place. */
export class Shelf {
  readonly #root: ParentNode;
  readonly #declarations: readonly FigureDeclaration[];
  readonly #menu: HTMLSelectElement;
  /** The drafts that the browser would not keep. */
  readonly #unkept = new Map<string, SavedDraft>();
  #present?: Draft;

  /** @param open Puts another draft in the builder, or the same one as another tab has changed it. */
  constructor(root: ParentNode, declarations: readonly FigureDeclaration[], open: (draft: Draft) => void) {
    this.#root = root;
    this.#declarations = declarations;
    this.#menu = partOf(root, '#drafts');
    this.#menu.addEventListener('change', () => open(this.#saved(this.#menu.value) ?? blankDraft()));
    partOf(root, '#new').addEventListener('click', () => open(blankDraft()));
    partOf(root, '#delete').addEventListener('click', () => {
      const id = this.#present?.id ?? '';
      deleteDraft(id);
      this.#unkept.delete(id);
      open(this.#all[0] ?? blankDraft());
      this.#say('Deleted. Undo brings it back.');
    });
    const catchUp = (): void => {
      const [present, saved] = [this.#present, this.#saved(this.#present?.id)];
      if (present && saved && JSON.stringify(saved.blocks) !== JSON.stringify(present.blocks)) open(saved);
      else if (present) this.show(present);
    };
    addEventListener('storage', catchUp);
    addEventListener('pageshow', ({ persisted }) => persisted && catchUp());
    addEventListener('beforeunload', (event) => this.#unkept.size && event.preventDefault());
  }

  /** That of this tab, after a reload or Back; or else the last that was worked on. */
  get last(): Draft | undefined {
    return this.#saved(history.state?.draft) ?? this.#all[0];
  }

  save(draft: Draft): void {
    const isKept = saveDraft(draft);
    if (isKept) this.#unkept.delete(draft.id);
    else this.#unkept.set(draft.id, { ...draft, savedAt: Date.now() });
    this.show(draft);
  }

  /** Says which draft is open. */
  show(draft: Draft): void {
    this.#present = draft;
    const all = this.#all;
    const isSaved = all.some(({ id }) => id === draft.id);
    // A link that was opened must not come back at a reload, in place of what has been made of it.
    if (isSaved && (history.state?.draft !== draft.id || location.hash.includes('tag=')))
      history.replaceState({ draft: draft.id }, '', location.pathname + location.search);
    const options = all.map((one) => new Option(`${this.#titleOf(one)} (${WHEN.format(one.savedAt)})`, one.id));
    this.#menu.replaceChildren(...(isSaved ? [] : [new Option('A new draft', draft.id)]), ...options);
    this.#menu.value = draft.id;

    const unread =
      savedIds().length + [...this.#unkept.keys()].filter((id) => !savedIds().includes(id)).length - all.length;
    if (this.#unkept.has(draft.id))
      this.#say(
        'This browser will not keep this draft: it is full, or stores nothing. Save the HTML file before you leave.',
        true,
      );
    else if (unread)
      this.#say(`This builder cannot open ${unread} of your drafts, which a later version may have stored.`, true);
    else this.#say(isSaved ? 'Kept in this browser.' : '');
  }

  /** The latest first. */
  get #all(): SavedDraft[] {
    const ids = new Set([...savedIds(), ...this.#unkept.keys()]);
    return [...ids].flatMap((id) => this.#saved(id) ?? []).sort((a, b) => b.savedAt - a.savedAt);
  }

  #saved(id = ''): SavedDraft | undefined {
    return (
      this.#unkept.get(id) ??
      savedDraft(
        id,
        this.#declarations.map(({ tag }) => tag),
      )
    );
  }

  #titleOf(draft: Draft): string {
    const [figure] = figuresOf(draft);
    const [heading] = draft.blocks.flatMap(
      (block) => (!isFigure(block) && block.tag === 'h2' && block.texts.text) || [],
    );
    const title =
      heading ?? attributeOf(figure, 'caption') ?? this.#declarations.find(({ tag }) => tag === figure.tag)?.title;
    return title.slice(0, 40);
  }

  #say(text: string, isError = false): void {
    const status = partOf(this.#root, '#kept');
    if (status.textContent !== text) status.textContent = text;
    status.classList.toggle('error', isError);
  }
}
