// What exercises and steps need to know of a figure, with no DOM.
import { type Changes, isEdited } from '../figure/definition.js';
import { Figure, messagesOf } from '../figure/figure.js';
import { type NamedValue, labelOf, namedValue, valueCalled } from '../figure/named-value.js';
import { ownFilesOf, valueText } from '../figure/notes.js';
import { type SliderRange, attributeFor, isDeclared, neutralText } from '../figure/parameter.js';
import { describe } from '../figure/problem.js';
import { readersChanges } from '../figure/readers-changes.js';
import { resultText } from '../figure/results.js';
import { settingsFor } from '../figure/settings-list.js';
import { offeredControls, settingOf, unitText } from '../figure/settings.js';
import { readersParameters } from '../figure/common-parameters.js';
import { textOf } from '../figure/sharing/changes.js';
import { offeredViews, shownView } from '../figure/views.js';
import { type Unit, isPercent } from '../i18n/numbers.js';
import { unmarked } from '../i18n/rich-text.js';
import { InputError, asInputError, within } from '../input/errors.js';
import { nameAmong } from '../input/text.js';
import { lazy, memoEach } from '../runtime/memo.js';

/** A value with all that a question needs. It is never withheld. */
export interface Quantity extends NamedValue {
  unit?: Unit;
  /** The value with the words of its unit. */
  amount: string;
  /** Those words alone, where a reader does not type them: "per 1,000". */
  suffix: string;
  /** For a word: each that it can be, with its text. */
  choices?: [word: string, text: string][];
}

/** Something that the reader has changed. A file of their own is called `src`. */
export interface Change {
  name: string;
  /** Empty for one that only came along with another. */
  label: string;
}

/** A control that the reader is offered. */
export interface Offered {
  attribute: string;
  label: string;
  value: unknown;
  slider?: SliderRange;
  /** The texts of a menu. */
  options?: string[];
}

/** Why something that an author wrote cannot be used, in the figure's language. */
export interface Refused {
  reason: string;
}

const isSame = (one: unknown, other: unknown): boolean => JSON.stringify(one ?? null) === JSON.stringify(other ?? null);

/** The figure with none of the reader's changes. It must have the author's tables. */
export function authorsFigure(figure: Figure): Figure {
  const { definition, input, isChangedByReader } = figure;
  const layers = { ...input.layers, edits: input.layers.scripted };
  return isChangedByReader ? new Figure(definition, { ...input, layers, lateFault: undefined }) : figure;
}

/** A figure at one set of values. It passes between copies of the kit: only ever add to its members. */
export class LessonFigure {
  readonly #figure: Figure;
  readonly #authors: () => LessonFigure | undefined;

  /** @param authors The same figure as its author set it, if that is another and is known. */
  constructor(figure: Figure, authors?: () => LessonFigure | undefined) {
    this.#figure = figure;
    this.#authors = authors ?? (() => this);
  }

  /** Undefined where the reader's own file has been there from the start. */
  get authors(): LessonFigure | undefined {
    return this.#authors();
  }

  /** What the author wrote of its model. Progress is stored under it, so it must stay as it is. */
  get signature(): unknown[] {
    const { definition, input, parameters } = this.#figure;
    const texts = [...input.layers.attributes].filter(([name]) => parameters[name].role !== 'look');
    return [definition.tag, ...texts.map(([name, text]) => `${attributeFor(name)}=${text}`).sort()];
  }

  /** Its error, in words. */
  get fault(): string | undefined {
    const { checkedError, words } = this.#figure;
    return checkedError && describe(checkedError, words).message;
  }

  /** The controls of all its views. */
  get controls(): Offered[] {
    const figure = this.#figure;
    const views = figure.scene ? offeredViews(figure, figure.scene) : [];
    const names = new Set(views.flatMap((view) => Object.values(offeredControls(figure, view)).flat()));
    return [...names].flatMap((name) => {
      const { parameter, value, slider, options } = settingOf(figure, name);
      const offered = { attribute: attributeFor(name), label: labelOf(figure, name), value, slider };
      return parameter.role === 'look' ? [] : { ...offered, options: options?.map(([text]) => text) };
    });
  }

  /** The results and the parameters that its own equations declare, by the names that an exercise may ask for. */
  get declared(): { name: string; label: string }[] {
    const figure = this.#figure;
    const { definition, scene } = figure;
    const { results, parameters, shown } = definition;
    const parts = [...shown.readouts, ...Object.keys(results)].filter((name) => results[name].isPart);
    const known = parts.filter((name) => scene && results[name].of(scene.solution, 0) !== null);
    return [...new Set(known), ...Object.keys(parameters).filter(isDeclared)].map((name) => ({
      name: name.replace(/^:/, ''),
      label: labelOf(figure, name),
    }));
  }

  /** What the reader has changed, as the pairs of a list of settings. What only came along with it is left out. */
  get settings(): [attribute: string, text: string][] {
    const figure = this.#figure;
    const names = this.#edited.filter((name) => !this.#alongWith(this.#edited).includes(name));
    return names
      .filter((name) => name === 'view' || this.#differs(name))
      .map((name) => [attributeFor(name), textOf(figure, name)]);
  }

  /** As `namedValue` has it. */
  readonly value = memoEach((wanted: string): Quantity | string[] | undefined => {
    const figure = this.#open();
    const { definition, scene, words } = figure;
    const named = namedValue(figure, wanted).value;
    const name = valueCalled(definition, wanted);
    if (!named || Array.isArray(named) || !name || !scene) return named as string[] | undefined;
    const setting = name in definition.parameters ? settingOf(figure, name) : undefined;
    const declared = (setting?.parameter ?? definition.results[name]).unit;
    const unit = declared === 'word' ? undefined : declared;
    const amount = setting ? valueText(setting) : resultText(name, definition.results[name], scene, 'amount');
    const typed = !isPercent(unit) && words.has(`unit.${unit}`) ? words.t(`unit.${unit}`) : '';
    // A result may be shown in a unit of its own, such as days, and is still asked for in years.
    const suffix = setting?.suffix ? unitText(setting) : typed;
    return { ...named, unit, amount: unmarked(amount), suffix, choices: named.canBe && this.#choicesOf(name, named) };
  });

  /** The figure that a reader would get by entering a list of settings. */
  readonly with = memoEach((list: string): LessonFigure | Refused => {
    const asked = this.changesIn(list);
    if ('reason' in asked) return asked;
    const changes = readersChanges(this.#open(), asked.changes);
    return changes ? new LessonFigure(this.#open().after(changes), this.#authors) : this;
  });

  /** What a list of settings asks for, in texts that have been checked. */
  changesIn(list: string): { changes: Changes } | Refused {
    const { definition, parameters, words } = this.#figure;
    const settable = Object.fromEntries(readersParameters(definition).map((name) => [name, parameters[name]]));
    try {
      const texts = within({ name: 'set' }, () => settingsFor(settable, list));
      for (const [name, text] of texts)
        if (text) within({ name: attributeFor(name) }, () => parameters[name].read(text, words.thousands));
      return { changes: Object.fromEntries(texts.map(([name, text]) => [name, text || null])) };
    } catch (fault) {
      return this.#refused(asInputError(fault));
    }
  }

  /** Whether it has all that some changes ask for. */
  has(changes: Changes): boolean {
    const figure = this.#figure;
    const { parameters, scene, words, input } = figure;
    const holds = ([name, text]: [string, string | null]): boolean => {
      if (text === null) return !isEdited(figure.texts.get(name)?.origin);
      const [wanted, value] = [neutralText(parameters[name], text, words.thousands), figure.valueOf(name)];
      if (name === 'view') return !!scene && wanted === shownView(figure, scene);
      if (parameters[name].editor === 'country' && value)
        return input.countries?.(text) === input.countries?.(String(value));
      return wanted === figure.texts.get(name)?.text || (value != null && wanted === parameters[name].write(value));
    };
    return !!scene && Object.entries(changes).every(holds);
  }

  /**
   * What the reader has changed and may not have.
   * @param only The parameters that they may change.
   * @param watched The name of the task's value. A moment, or a thing that the author left open, counts only if it moves that.
   */
  changesBeyond(only: string, watched: string): Change[] | Refused {
    const figure = this.#figure;
    const { parameters } = figure.definition;
    const names = Object.keys(parameters);
    const allowed: string[] = [];
    for (const text of only.match(/[^\s,;]+/g) ?? []) {
      const name = nameAmong(names, text);
      if (!name)
        return this.#refused(
          new InputError('notChoice', { text, choices: names.map(attributeFor).join(', ') }, { name: 'only' }),
        );
      // The editor of a matrix writes it as two lists wherever it can.
      allowed.push(name, ...(parameters[name].replaces ?? []));
    }
    if (figure.input.tables.from === 'reader') return [{ name: 'src', label: unmarked(ownFilesOf(figure)) }];

    const along = this.#alongWith(this.#edited.filter((name) => allowed.includes(name)));
    const moves = (name: string): boolean => {
      const [now, then] = [figure, this.#without(name)].map(
        (one) => namedValue(one, watched).value as NamedValue | undefined,
      );
      return !isSame(now?.value, then?.value);
    };
    const isStated = (name: string): boolean =>
      name !== figure.timeName && (this.#authorsFigure?.valueOf(name) ?? null) !== null;
    return this.#edited
      .filter((name) => figure.parameters[name].role !== 'look' && ![...allowed, ...along].includes(name))
      .filter((name) => this.#differs(name) && (isStated(name) || moves(name)))
      .map((name) => ({ name, label: this.#alongWith(this.#edited).includes(name) ? '' : labelOf(figure, name) }));
  }

  get #authorsFigure(): Figure | undefined {
    const { authors } = this;
    return authors && authors.#figure;
  }

  /** The parameters that the reader has set. */
  get #edited(): string[] {
    return [...this.#figure.texts].flatMap(([name, { origin }]) => (origin === 'reader' ? name : []));
  }

  #differs(name: string): boolean {
    return !isSame(this.#figure.valueOf(name), this.#authorsFigure?.valueOf(name));
  }

  /** The parameters that the figure states of itself when a reader changes these. */
  #alongWith(names: readonly string[]): string[] {
    const { definition, scene, texts } = this.#figure;
    const first = this.#authorsFigure?.scene;
    if (!first || !scene) return [];
    return names.flatMap((name) =>
      [first, { ...first, time: scene.time }].flatMap((one) =>
        Object.keys(definition.alongWith?.(one, { [name]: texts.get(name)?.text ?? null }) ?? {}),
      ),
    );
  }

  readonly #without = memoEach((name: string): Figure => {
    const figure = this.#figure;
    return figure.after({ [name]: figure.input.layers.scripted.get(name) ?? null });
  });

  readonly #open = lazy((): Figure =>
    this.#figure.input.withhold ? this.#figure.withNothingWithheld() : this.#figure,
  );

  #choicesOf(name: string, { canBe }: NamedValue): Quantity['choices'] {
    const { definition, words } = this.#figure;
    const keys = Object.values(messagesOf(definition)).flatMap(Object.keys);
    const own = keys.filter((key) => key.startsWith(`${name}.`) && canBe?.(key.slice(name.length + 1)));
    return (own.length ? [...new Set(own)] : ['yes', 'no']).map((key) => [
      key.replace(/^\w+\./, ''),
      unmarked(words.t(key)),
    ]);
  }

  #refused(fault: InputError): Refused {
    return { reason: describe(fault, this.#figure.words).message };
  }
}
