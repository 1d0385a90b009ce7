import type { Style } from '../charts/types.js';
import { common } from '../i18n/messages/common.js';
import { problems } from '../i18n/messages/problems.js';
import type { Sections, Words } from '../i18n/words.js';
import { type InputError, asInputError, outsideSpan } from '../input/errors.js';
import { clamp } from '../numerics/vectors.js';
import { lazy, memo } from '../runtime/memo.js';
import type { TableData } from '../tables/table-data.js';
import { type CommonValues, allParameters } from './common-parameters.js';
import type { Countries } from './countries.js';
import type { Tables } from './data/tables.js';
import {
  type Adjustment,
  type AnyDefinition,
  type Changes,
  type Declaring,
  type Scene,
  isAuthored,
} from './definition.js';
import { type Layers, type TextsInForce, textsInForce, undoing, withChanges } from './layers.js';
import { type Parameters, attributeFor, isDeclared } from './parameter.js';
import { settingsFor } from './settings-list.js';
import { type Answer, type Solver, solverFor } from './solver.js';

/** All that a figure is worked out from, beside its definition. */
export interface FigureInput {
  layers: Layers;
  tables: Tables;
  countries?: Countries;
  words: Words;
  /** The parameters whose attributes had curled quotes, and were put together again. */
  rejoined: readonly string[];
  /** The attributes that are no parameter's. */
  others: readonly string[];
  /** The file of a translation that could not be loaded. */
  missingLanguage?: string;
  /** A fault from outside, such as a link that cannot be read. */
  fault?: InputError;
  /** A fault that only heavy work brought out. The inputs are still read, but there is no scene. */
  lateFault?: InputError;
  /** While questions on the figure are open: the scene without their answers. */
  withhold?(figure: Figure, scene: Scene): Scene;
  /** For a figure with scenarios, fixed axes or annotations. */
  addOn?: AddOn;
}

/** One of the solutions that a figure compares: its own, a scenario's, or one that the reader has kept. */
export interface Run {
  name: string;
  figure: Figure;
  scene: Scene;
  /** How its line is drawn. Absent if the view has no line for it. */
  style?: Style;
}

/** What a figure shows of its solution. It is the definition itself, unless an add-on has more to show. */
export interface Display extends Pick<
  AnyDefinition,
  'views' | 'results' | 'check' | 'caveats' | 'notes' | 'credits' | 'subject' | 'warnings'
> {
  /** How to read a view. */
  about?(view: string, scene: Scene): string;
  /** In pixels. Many runs need more room than one. */
  leastHeight?: number;
  runs?(scene: Scene): Run[];
  /** The add-on's own attributes, as they must be for a copy of the figure to show the same. */
  restated?(): Record<string, string>;
  /** A copy needs the figure's tables, even if its own model no longer does. */
  needsTables?: boolean;
}

/** Code that only some figures need, and that adds to what they show. */
export interface AddOn {
  messages: Sections;
  /**
   * Gives nothing while something is loading, and throws any fault. The figure has no `scene` yet.
   * @param solver The same object for successive figures, to remember things by.
   */
  addTo(figure: Figure, scene: Scene, solver: Solver): { scene: Scene; display: Display } | undefined;
}

export interface Settling extends Declaring {
  /** The definition that some inputs declare, and those inputs without the values that it has no place for. */
  settle(input: FigureInput): [AnyDefinition, FigureInput];
}

/** What came of some work on a figure: a value, or the figure's fault, or neither while it is loading. */
export interface Attempt<T> {
  value?: T;
  error?: InputError;
}

/** Successive figures of one element share these, and so do not solve the same model twice. */
export interface Solvers {
  present: Solver;
  /** The figure for the author's own values. */
  before(definition: AnyDefinition, input: FigureInput): Figure;
}

export function solversFor(element: AnyDefinition): Solvers {
  const baseline = solverFor(element);
  const before: Solvers['before'] = memo(
    (definition, input) => new Figure(definition, input, { present: baseline, before }),
    (definition, { layers: { attributes, edits, scripted, group }, ...rest }) => [
      definition,
      group,
      ...Object.values(rest),
      ...[attributes, edits, scripted].flatMap((texts) => [texts.size, ...[...texts].flat()]),
    ],
  );
  return { present: solverFor(element), before };
}

/** The English messages of an element, with those of every figure. */
export const messagesOf = (
  { messages, moreWords, tables }: AnyDefinition,
  addOn?: AddOn,
  more?: Sections,
): Sections => ({
  common,
  problems,
  ...addOn?.messages,
  ...more,
  ...tables?.messages(),
  ...messages,
  ...(moreWords?.isHere && moreWords()),
});

/** A figure for one set of inputs, worked out with no DOM. Other inputs make another figure. */
export class Figure {
  /** With any parameters and results that its author has declared. */
  readonly definition: AnyDefinition;
  readonly input: FigureInput;
  readonly parameters: Parameters;
  readonly words: Words;
  /** The parameter that picks the moment shown. */
  readonly timeName?: string;
  readonly texts: TextsInForce;
  readonly values: Record<string, unknown> & CommonValues;
  /** Faults in values that only touch the look, which have given way to their defaults. */
  readonly lookErrors: InputError[];
  /** The tables by age, with the account of their use. It is there beside an error too. */
  readonly data?: TableData;
  /** What views and sentences work from. Absent while loading, and after an error. */
  readonly scene?: Scene;
  readonly display: Display;
  readonly error?: InputError;
  readonly #solvers: Solvers;
  readonly #solution?: unknown;

  constructor(element: AnyDefinition, given: FigureInput, solvers = solversFor(element)) {
    const [definition, input] = (element.declaring as Settling | undefined)?.settle(given) ?? [element, given];
    this.definition = definition;
    this.input = input;
    this.#solvers = solvers;
    this.words = input.words;
    this.parameters = allParameters(definition);
    this.timeName = Object.keys(this.parameters).find((name) => this.parameters[name].role === 'time');
    this.texts = this.#textsOf(input.layers);
    const { values, lookErrors, data, error, solved } = this.#ask(solvers.present, this.texts);
    this.values = values as Figure['values'];
    this.lookErrors = lookErrors;
    this.data = data;
    this.#solution = solved?.solution;
    const made = solved && !input.lateFault ? this.#sceneOf(solved.solution) : { error: input.lateFault ?? error };
    const shown = made.value && input.addOn ? this.#addedTo(made.value, input.addOn) : { ...made, display: definition };
    this.scene = shown.value;
    this.display = shown.display;
    this.error = shown.error;
  }

  /** How each parameter's control suits the solution. */
  readonly adjustments = lazy(
    (): Record<string, Adjustment | undefined> => (this.scene && this.definition.adjust?.(this.scene)) ?? {},
  );

  /** The scene of a rougher solution, to show while long work goes on. */
  readonly preview = lazy((): Scene | undefined => {
    const solution = this.scene && this.definition.preview?.(this.scene.solution);
    return this.scene && solution ? { ...this.scene, solution } : undefined;
  });

  /** The figure before the reader changed its model: here, or where its link was made. Absent if nobody has. */
  readonly before = lazy((): Figure | undefined => {
    const { definition, input, parameters, values } = this;
    const { edits, opening, attributes: now } = input.layers;
    const edited = [...edits.keys()].filter((name) => !parameters[name].role && edits.get(name) !== opening?.get(name));
    const stated = settingsFor(parameters, values.baseline as string | undefined);
    if (!edited.length && !stated.length) return undefined;

    const undone = Object.fromEntries(edited.map((name) => [name, opening?.get(name) ?? null]));
    const attributes = new Map([...now, ...stated]);
    for (const [name, text] of [...stated, ['baseline']]) if (!text) attributes.delete(name);
    const layers = { ...withChanges(definition, input.layers, undone), attributes };
    const before = this.#solvers.before(definition, { ...input, layers, lateFault: undefined, addOn: undefined });
    const differs = (name: string): boolean => JSON.stringify(before.values[name]) !== JSON.stringify(values[name]);
    return stated.length || edited.some(differs) ? before : undefined;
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
    return this.attempt(() => undefined).error;
  }

  /** The parameters that the tables give another way. */
  get replacedByTables(): string[] {
    const { layers, tables, words } = this.input;
    const parser = this.definition.tables;
    if (!parser || !tables.from) return [];
    const values = parser.valuesIn((name) => layers.edits.get(name) ?? layers.attributes.get(name));
    return parser.replaced(tables.content, values, words.thousands);
  }

  /** The figure that a reader's changes would give. */
  after(changes: Changes): Figure {
    const layers = withChanges(this.definition, this.input.layers, changes);
    return new Figure(this.definition, { ...this.input, layers, lateFault: undefined }, this.#solvers);
  }

  /** The value in force, which the element may have worked out itself. */
  valueOf(name: string): unknown {
    const { scene, values } = this;
    if (scene && name === this.timeName) return scene.time;
    const given = this.texts.has(name) ? values[name] : undefined;
    if ((Array.isArray(given) || isDeclared(name)) && this.adjustments()[name]?.isRefitted)
      return this.adjustments()[name]?.value;
    return given ?? this.adjustments()[name]?.value ?? values[name];
  }

  /** Does work on the scene, if there is one. A solve leaves heavy work until it is wanted, so a fault may first show here. */
  attempt<T>(work: (scene: Scene) => T): Attempt<T> {
    if (!this.scene) return { error: this.error };
    try {
      this.display.check?.(this.scene.solution, this.scene.time);
      return { value: work(this.scene) };
    } catch (fault) {
      return { error: asInputError(fault) };
    }
  }

  /** The same figure, with the fault that an attempt met in the place of its scene. */
  failedWith(lateFault: InputError): Figure {
    return new Figure(this.definition, { ...this.input, lateFault }, this.#solvers);
  }

  withNothingWithheld(): Figure {
    return new Figure(this.definition, { ...this.input, withhold: undefined }, this.#solvers);
  }

  #textsOf(layers: Layers): TextsInForce {
    const names = this.replacedByTables;
    return textsInForce(this.definition, layers, { from: names.length ? this.input.tables.from : undefined, names });
  }

  #ask(solver: Solver, texts: TextsInForce): Answer {
    const { tables, countries, fault, words } = this.input;
    return solver({
      definition: this.definition,
      texts,
      tables: fault ?? tables.content,
      countries,
      thousands: words.thousands,
    });
  }

  #addedTo(plain: Scene, addOn: AddOn): Attempt<Scene> & { display: Display } {
    try {
      const { scene, display = this.definition } = addOn.addTo(this, plain, this.#solvers.present) ?? {};
      return { value: scene, display };
    } catch (fault) {
      return { error: asInputError(fault), display: this.definition };
    }
  }

  #sceneOf(solution: unknown): Attempt<Scene> {
    const { definition, texts, values, words, timeName = '' } = this;
    const { layers } = this.input;
    const isEdited = [...layers.edits.keys()].some((name) => !this.parameters[name].role);

    const baseline = (): unknown => {
      const before = this.before();
      return before && before.#solution;
    };
    const { range: [from, to] = [0, 0], start = 0 } = definition.timeline?.(solution) ?? {};
    const wanted = (values[timeName] as number | undefined) ?? start;
    const time = clamp(wanted, from, to);
    // A reader who shortens the timeline takes the moment along; an author who misses it is told.
    if (time !== wanted && !isEdited && isAuthored(texts.get(timeName)?.origin))
      return { error: outsideSpan(attributeFor(timeName), wanted, from, to) };
    const scene = { solution, words, time, baseline, look: values };
    return { value: this.input.withhold?.(this, scene) ?? scene };
  }
}
