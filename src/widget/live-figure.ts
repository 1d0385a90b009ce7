import type { ReactiveControllerHost } from 'lit';
import type { AnyDefinition } from '../figure/definition.js';
import { Figure, type FigureInput, messagesOf, solversFor } from '../figure/figure.js';
import type { Changer, Changes } from '../figure/layers.js';
import { NO_TABLES, type TableReader } from '../figure/tables.js';
import type { InputError } from '../input/errors.js';
import type { Source } from '../input/sources.js';
import { memo } from '../numerics/memo.js';
import { tellWatchers } from '../page/shared.js';
import type { CountrySource } from './countries/source.js';
import { Language } from './language.js';
import { LongWork } from './long-work.js';
import type { TableOwner, TableSource } from './tables/source.js';
import { ValueStore } from './value-store.js';

export type Host = ReactiveControllerHost & HTMLElement;

interface Sources {
  sourceFor(owner: TableOwner): TableSource;
  countriesFor(...given: ConstructorParameters<typeof CountrySource>): CountrySource;
}

/** Gathers an element's inputs from its page, and gives the figure for them. It tells the element when they change. */
export class LiveFigure {
  readonly store: ValueStore;
  readonly language: Language;
  readonly tables?: TableSource;
  readonly countries?: CountrySource;
  readonly work = new LongWork(() => this.#notify());
  /** Told when a reader has finished a change, here or in the group. */
  readonly onSettled = new Set<() => void>();
  /** What was last set on this element itself, and not through its group. */
  lastSet?: Changes;
  /** A fault from outside the inputs, such as a link that cannot be read. Any change clears it. */
  #fault?: InputError;
  readonly #figureFor: (input: FigureInput) => Figure;

  /** @param sources For an element that takes data. */
  constructor(
    readonly host: Host,
    readonly definition: AnyDefinition,
    sources?: Sources,
  ) {
    const solvers = solversFor(definition);
    this.#figureFor = memo((input: FigureInput) => new Figure(definition, input, solvers), Object.values);
    // The table reader brings messages of its own.
    const english = memo(
      () => messagesOf(definition),
      () => definition.tables?.parts.map(({ isHere }) => isHere) ?? [],
    );
    this.language = new Language(host, english, () => this.#notify());
    this.store = new ValueStore({
      host,
      definition,
      thousands: () => this.language.words.thousands,
      onGroupChange: (settled) => (settled ? this.#tellSettled() : this.#notify()),
    });
    this.countries = sources?.countriesFor(definition.countryCode, () => this.#notify());
    this.tables = sources?.sourceFor({
      host,
      definition,
      reader: definition.tables as TableReader,
      textOf: (name) => this.store.textOf(name),
      attributeOf: (name) => this.store.attributes.texts.get(name),
      words: () => this.language.words,
      solve: () => void this.work.inTurn(() => this.figure),
      onChange: () => this.#notify(),
    });
  }

  /** The same object for as long as the inputs stay the same. */
  get figure(): Figure {
    const tables = this.tables?.current() ?? NO_TABLES;
    const { words } = this.language;
    return this.#figureFor({
      tables,
      countries: this.countries?.current(words.locale),
      layers: this.store.layers,
      rejoined: this.store.attributes.rejoined,
      words,
      missingLanguage: this.language.missingFile,
      fault: this.#fault,
    });
  }

  /** The figure; or nothing, while a long input is still being read. */
  get figureIfRead(): Figure | undefined {
    return this.work.advance(() => this.figure)?.value;
  }

  /** The figure for a script, which cannot wait for a long table to be sifted at leisure. */
  get figureNow(): Figure {
    this.tables?.hurry();
    return this.figure;
  }

  /** Does work on a figure that may turn out to have a fault. The element then shows that. */
  attempt<T>(work: (figure: Figure) => T, figure = this.figure): T {
    const { error } = figure;
    const outcome = work(figure);
    if (figure.error !== error) this.host.requestUpdate();
    return outcome;
  }

  set(changes: Changes, by: Changer): void {
    this.lastSet = changes;
    this.store.set(changes, by);
    this.changed();
  }

  /** Closes the reader's files, and undoes the reader's changes; or, for `script`, all that has been set. */
  reset(whose: Changer): void {
    this.tables?.open([]);
    this.lastSet = undefined;
    this.store.undo(whose);
    this.changed();
  }

  /** Puts a reader's files in the place of the author's tables, and of any values set that they give another way. */
  useFiles(sources: Source[]): void {
    if (!this.tables) return;
    this.tables.open(sources);
    this.set(Object.fromEntries(this.tables.replaced.map((name) => [name, null])), 'reader');
  }

  fail(fault: InputError): void {
    this.#fault = fault;
    this.#notify();
  }

  /** After any change to the inputs. */
  changed(): void {
    this.#fault = undefined;
    this.#notify();
  }

  /** After a reader has finished a change. */
  settle(): void {
    this.#tellSettled();
    this.store.settle();
  }

  #notify(): void {
    this.host.requestUpdate();
    tellWatchers(this.host);
  }

  #tellSettled(): void {
    for (const listener of this.onSettled) listener();
  }
}
