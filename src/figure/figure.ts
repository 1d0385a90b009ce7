import { common } from '../i18n/messages/common.js';
import { problems } from '../i18n/messages/problems.js';
import type { Sections, Words } from '../i18n/words.js';
import type { Data } from '../input/account.js';
import { type InputError, asInputError, outsideSpan } from '../input/errors.js';
import { lazy } from '../numerics/memo.js';
import { clamp } from '../numerics/vectors.js';
import { type CommonValues, allParameters } from './common-parameters.js';
import type { Countries } from './countries.js';
import { type Adjustment, type AnyDefinition, type Scene, isAuthored } from './definition.js';
import { type Changes, type Layers, type TextsInForce, textsInForce, undoing, withChanges } from './layers.js';
import { type Parameters, attributeFor } from './parameter.js';
import { type Answer, type Solver, solverFor } from './solver.js';
import type { Tables } from './tables.js';

/** All that a figure is worked out from, beside its definition. */
export interface FigureInput {
  layers: Layers;
  tables: Tables;
  countries?: Countries;
  words: Words;
  /** The parameters whose attributes had curled quotes, and were put together again. */
  rejoined: readonly string[];
  /** The file of a translation that could not be loaded. */
  missingLanguage?: string;
  /** A fault from outside, such as a link that cannot be read. */
  fault?: InputError;
}

/** Successive figures of one element share these, and so do not solve the same model twice. */
export interface Solvers {
  present: Solver;
  /** For the author's own values. */
  baseline: Solver;
}

export const solversFor = (definition: AnyDefinition): Solvers => ({
  present: solverFor(definition),
  baseline: solverFor(definition),
});

/** The English messages of an element, with those of every figure. */
export const messagesOf = ({ messages, tables }: AnyDefinition): Sections => ({
  common,
  problems,
  ...tables?.messages(),
  ...messages,
});

/** A figure for one set of inputs, worked out with no DOM. Other inputs make another figure. */
export class Figure {
  readonly parameters: Parameters;
  readonly words: Words;
  /** The parameter that picks the moment shown. */
  readonly timeName?: string;
  readonly texts: TextsInForce;
  readonly values: Record<string, unknown> & CommonValues;
  /** Faults in values that only touch the look, which have given way to their defaults. */
  readonly slips: InputError[];
  /** The tables by age, with the account of their use. It is there beside an error too. */
  readonly data?: Data;
  /** What views and sentences work from. Absent while loading, and after an error. */
  scene?: Scene;
  error?: InputError;
  readonly #solvers: Solvers;

  constructor(
    readonly definition: AnyDefinition,
    readonly input: FigureInput,
    solvers = solversFor(definition),
  ) {
    this.#solvers = solvers;
    this.words = input.words;
    this.parameters = allParameters(definition);
    this.timeName = Object.keys(this.parameters).find((name) => this.parameters[name].role === 'time');
    this.texts = this.#textsOf(input.layers);
    const { values, slips, data, error, solved } = this.#ask(solvers.present, this.texts);
    this.values = values as Figure['values'];
    this.slips = slips;
    this.data = data;
    this.error = error;
    if (solved) this.#setScene(solved.solution);
  }

  /** How each parameter's control suits the solution. */
  readonly adjustments = lazy(
    (): Record<string, Adjustment | undefined> => (this.scene && this.definition.adjust?.(this.scene)) ?? {},
  );

  /** The scene of a rougher solution, to show while long work goes on. */
  readonly draft = lazy((): Scene | undefined => {
    const solution = this.scene && this.definition.draft?.(this.scene.solution);
    return this.scene && solution ? { ...this.scene, solution } : undefined;
  });

  /** Whether anything differs from what the author gave. */
  get isChanged(): boolean {
    const { layers, tables, fault } = this.input;
    return layers.edits.size > 0 || tables.from === 'reader' || !!fault;
  }

  /** Whether the Reset button has anything to undo. */
  get isChangedByReader(): boolean {
    const { layers, tables, fault } = this.input;
    const isUndone = ([name, text]: [string, string | null]): boolean => text !== (layers.edits.get(name) ?? null);
    return Object.entries(undoing(layers, 'reader')).some(isUndone) || tables.from === 'reader' || !!fault;
  }

  /** The error, even if it takes heavy work to find. */
  get checkedError(): InputError | undefined {
    this.attempt(() => undefined);
    return this.error;
  }

  /** The parameters that the tables give another way. */
  get #replacedByTables(): string[] {
    const { layers, tables, words } = this.input;
    const reader = this.definition.tables;
    if (!reader || !tables.from) return [];
    const values = reader.valuesIn((name) => layers.edits.get(name) ?? layers.attributes.get(name));
    return reader.replaced(tables.content, values, words.thousands);
  }

  /** The figure that a reader's changes would give. */
  after(changes: Changes): Figure {
    const layers = withChanges(this.definition, this.input.layers, changes);
    return new Figure(this.definition, { ...this.input, layers }, this.#solvers);
  }

  /** The value in force, which the element may have worked out itself. */
  valueOf(name: string): unknown {
    const { scene, values } = this;
    if (scene && name === this.timeName) return scene.time;
    return (this.texts.has(name) ? values[name] : undefined) ?? this.adjustments()[name]?.value ?? values[name];
  }

  /**
   * Does work on the scene, if there is one. A solve leaves heavy work until it is wanted, so a fault may first show
   * here. It then becomes the figure's error, and is not thrown.
   */
  attempt<T>(work: (scene: Scene) => T): T | undefined {
    try {
      if (!this.scene) return undefined;
      this.definition.check?.(this.scene.solution, this.scene.time);
      return work(this.scene);
    } catch (fault) {
      this.error = asInputError(fault);
      this.scene = undefined;
      return undefined;
    }
  }

  #textsOf(layers: Layers): TextsInForce {
    return textsInForce(this.definition, layers, { from: this.input.tables.from, names: this.#replacedByTables });
  }

  #ask(solver: Solver, texts: TextsInForce): Answer {
    const { tables, countries, fault, words } = this.input;
    return solver({ texts, tables: fault ?? tables.content, countries, thousands: words.thousands });
  }

  #setScene(solution: unknown): void {
    const { definition, texts, values, words, timeName = '' } = this;
    const { layers } = this.input;
    const edited = [...layers.edits.keys()].filter((name) => !this.parameters[name].role);
    const baseline = lazy(() => {
      const later = edited.filter((name) => layers.edits.get(name) !== layers.opening?.get(name));
      if (!later.length) return undefined;
      const changes = Object.fromEntries(later.map((name) => [name, layers.opening?.get(name) ?? null]));
      const undone = withChanges(definition, layers, changes);
      return this.#ask(this.#solvers.baseline, this.#textsOf(undone)).solved?.solution;
    });
    const { range: [from, to] = [0, 0], start = 0 } = definition.timeline?.(solution) ?? {};
    const wanted = (values[timeName] as number | undefined) ?? start;
    const time = clamp(wanted, from, to);
    // A reader who shortens the timeline takes the moment along; an author who misses it is told.
    if (time !== wanted && !edited.length && isAuthored(texts.get(timeName)?.origin))
      this.error = outsideSpan(attributeFor(timeName), wanted, from, to);
    else this.scene = { solution, words, time, baseline, look: values };
  }
}
