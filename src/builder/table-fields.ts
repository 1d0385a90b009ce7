import { type TableValues, tableValuesIn } from '../figure/data/parameters.js';
import { type Problem, describe } from '../figure/problem.js';
import { isShort } from '../tables/choosing/long-tables.js';
import type { Reading } from '../tables/report/reading.js';
import { readFiles } from '../widget/tables/files.js';
import { pacer } from '../widget/tables/pacer.js';
import { make, partOf } from './dom.js';
import { LongFiles } from './long-files.js';
import { showReading } from './reading-view.js';
import { messageOf, words } from './words.js';

/** What the tables' fields need of the rest of the form. */
interface Form {
  textOf(attribute: string): string | undefined;
  change(attribute: string, text: string): void;
  /** Files are being read, and what is on offer is out of date. */
  onOpening(): void;
  /** @param isAnother Other tables have taken the place of the last. */
  onTablesChange(isAnother: boolean): void;
}

const BY_AGE = 'age,mortality,fertility\n0,0.02,0\n15,0.003,0.15\n…';
const BY_YEAR = 'year,count\n2020,120\n2021,135\n…';

/** The long files that some rows are from, so that the author can choose again after an undo. */
const filesOf = new WeakMap<readonly string[], LongFiles>();

const headingsOf = (texts: readonly string[]): string => texts[0]?.trim().split('\n', 1)[0] ?? '';

/** The builder's tables: a text area for each, filled by pasting, by dropping files or by picking them. */
export class TableFields {
  /** The figure takes counts by year. */
  isByYear = false;
  readonly #section: HTMLElement;
  readonly #form: Form;
  readonly #picker: HTMLInputElement;
  /** Files that are too long for a text area. */
  #long?: LongFiles;
  /** Cancels the opening of files that is under way. */
  #opening?: AbortController;
  /** The first line, before the last change. */
  #headings = '';

  constructor(section: HTMLElement, form: Form) {
    this.#section = section;
    this.#form = form;
    this.#picker = partOf(section, '[type=file]');
    this.#listen();
  }

  get texts(): string[] {
    const texts = this.#long?.texts ?? this.#typed;
    if (this.#long) filesOf.set(texts, this.#long);
    return texts;
  }

  get hasAny(): boolean {
    return !!this.#long || this.#typed.length > 0;
  }

  /** Why long files give no rows yet. */
  get fault(): Problem | undefined {
    return this.#long?.fault && describe(this.#long.fault, words);
  }

  /** Whether long files must be read again for the form's `where`. */
  get isStale(): boolean {
    return !!this.#long && !this.#long.isSiftedFor(this.#values);
  }

  get #typed(): string[] {
    return [...this.#part('.texts').querySelectorAll('textarea')]
      .map(({ value }) => value)
      .filter((text) => text.trim());
  }

  get #values(): Partial<TableValues> {
    return tableValuesIn(this.#form.textOf);
  }

  /** Reads long files again. Gives false if it was cut short. */
  async sift(): Promise<boolean> {
    const isDone = (await this.#long?.sift(this.#values)) ?? true;
    if (isDone) this.#showProgress();
    return isDone;
  }

  /** Puts some texts, or else long files, in the place of all that is there. */
  write(texts: readonly string[], long = filesOf.get(texts)): void {
    this.#opening?.abort();
    this.#long?.cancel();
    this.#long = long;
    this.#headings = headingsOf(texts);
    this.#showProgress();
    this.#part('.texts').replaceChildren();
    this.#part('.remark').textContent = '';
    this.#part('.held').hidden = !long;
    this.#part('.held output').textContent = long?.names.join(', ') ?? '';
    this.#part('.add').hidden = !!long;
    if (!long) for (const text of texts.length ? texts : ['']) this.#addArea(text);
  }

  /**
   * Shows how the tables were read. Gives true if they only wait for the author to choose from them, which is no fault.
   * @param code Of the figure's error.
   */
  show(reading: Reading | null, code?: string): boolean {
    const { tables = [], choices: own = [] } = reading ?? {};
    const choices = [...own, ...(this.#long?.choices ?? [])];
    const open = code === 'severalGroups' ? choices.find(({ chosen }) => chosen === null) : undefined;
    this.#part('.question').textContent = open ? `The table has more than one “${open.name}”. Choose one below.` : '';
    showReading(this.#part('.reading'), {
      ...this.#values,
      tables,
      choices,
      words,
      isByYear: this.isByYear,
      change: this.#form.change,
    });
    return !!open;
  }

  #part(selector: string): HTMLElement {
    return partOf(this.#section, selector);
  }

  /** With no share, the bar is hidden. */
  readonly #showProgress = (share?: number): void => {
    this.#part('.busy').hidden = share === undefined;
    partOf<HTMLProgressElement>(this.#section, 'progress').value = share ?? 0;
  };

  #addArea(value = ''): HTMLElement {
    const list = this.#part('.texts');
    const title = list.children.length ? `Table ${list.children.length + 1}` : 'Paste a table, or drop a file here';
    const placeholder = this.isByYear ? BY_YEAR : BY_AGE;
    const area = make('textarea', { value, placeholder, rows: 6, wrap: 'off', spellcheck: false });
    list.append(make('label', {}, make('span', {}, title), area));
    return area;
  }

  async #open(files: FileList | null): Promise<void> {
    if (!files?.length) return;
    this.#opening?.abort();
    this.#opening = new AbortController();
    const { signal } = this.#opening;
    const hadAny = this.hasAny;
    this.#form.onOpening();
    try {
      const sources = await readFiles([...files], this.#form.textOf('lang') ?? 'en', pacer(signal, this.#showProgress));
      if (signal.aborted) return;
      if (sources.every(isShort)) this.write(sources.map(({ text }) => text));
      else this.write([], new LongFiles(sources, this.#showProgress));
      this.#form.onTablesChange(hadAny);
    } catch (fault) {
      if (signal.aborted) return;
      this.#part('.remark').textContent = messageOf(fault);
      this.#showProgress();
      this.#form.onTablesChange(false);
    }
    this.#picker.value = '';
  }

  #closeFiles(): void {
    const wereHeld = !!this.#long;
    this.write(wereHeld ? [] : this.#typed);
    this.#form.onTablesChange(wereHeld);
  }

  #listen(): void {
    this.#part('.texts').addEventListener('input', (event) => {
      const [before, now] = [this.#headings, (this.#headings = headingsOf(this.#typed))];
      // One key at a time mends a heading. Other headings all at once, or none, are the end of that table.
      const isTyped =
        /^(insertText|deleteContent)/.test((event as InputEvent).inputType) && Math.abs(now.length - before.length) < 2;
      this.#part('.remark').textContent = '';
      this.#form.onTablesChange(!!before && now !== before && !isTyped);
    });
    this.#picker.addEventListener('change', () => this.#open(this.#picker.files));
    this.#part('.pick').addEventListener('click', () => this.#picker.click());
    this.#part('.add').addEventListener('click', () => this.#addArea().focus());
    for (const button of ['.busy button', '.held button'])
      this.#part(button).addEventListener('click', () => this.#closeFiles());
    for (const type of ['dragover', 'drop'] as const)
      this.#section.addEventListener(type, (event) => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        if (type === 'drop') void this.#open(event.dataTransfer.files);
      });
  }
}
