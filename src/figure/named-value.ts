// One of a figure's parameters or results, for whatever in the text names it.
import { unmarked } from '../i18n/rich-text.js';
import { WITHHELD } from '../i18n/words.js';
import { nameAmong } from '../input/text.js';
import type { AnyDefinition, Result, Scene } from './definition.js';
import type { Attempt, Figure } from './figure.js';
import { resultText } from './results.js';
import { type Setting, settingOf, shownText } from './settings.js';

/** It passes between copies of the kit: only ever add to this. */
export interface NamedValue {
  label: string;
  text: string;
  /** The number that `text` rounds; or a word's name, which is the same in every language. */
  value?: unknown;
  /** Present for a value that is one of some words: whether this is the name of one. */
  canBe?(word: string): boolean;
  /** The value is some points in time. */
  isPath?: boolean;
}

type Unlabelled = Omit<NamedValue, 'label'>;

/** The parameters, and the results that are one number or word. */
const valueNames = ({ parameters, results }: AnyDefinition): string[] => [
  ...Object.keys(parameters),
  ...Object.keys(results).filter((name) => results[name].unit),
];

/** The name that an author means, however it is spelt. */
export const valueCalled = (definition: AnyDefinition, wanted: string): string | undefined =>
  nameAmong(valueNames(definition), wanted);

export const labelOf = ({ definition, words }: Figure, name: string): string =>
  unmarked(words.t(definition.parameters[name]?.label ?? name));

function ofResult(name: string, result: Result, scene: Scene): Unlabelled {
  const { solution, time, words } = scene;
  const value = result.of(solution, time);
  const text = resultText(name, result, scene, 'number');
  if (typeof value === 'number') return { text, value: value * (result.scale?.(solution) ?? 1) };
  if (typeof value === 'boolean')
    return { text, value: value ? 'yes' : 'no', canBe: (word) => /^(yes|no)$/.test(word) };
  return { text, value, canBe: result.unit === 'word' ? (word) => words.has(`${name}.${word}`) : undefined };
}

function ofParameter(setting: Setting): Unlabelled {
  const { name, value, words, parameter } = setting;
  const { choices, unit } = parameter;
  if (choices && value)
    return { text: unmarked(words.t(`${name}.${value as string}`)), value, canBe: (word) => choices.includes(word) };
  if (typeof value === 'number') return { text: words.exact(value, unit), value };
  return { text: shownText(setting), value, isPath: parameter.editor === 'path' };
}

/** The value of that name; none while the figure has none; or, for a name that it lacks, the names that it has. */
export function namedValue(figure: Figure, wanted: string): Attempt<NamedValue | string[]> {
  const { parameters, results } = figure.definition;
  const name = valueCalled(figure.definition, wanted);
  // Until its equations have been read, a figure does not know its names.
  if (!name && figure.definition.declaring && !figure.scene) return { error: figure.error };
  if (!name) return { value: valueNames(figure.definition).map((known) => known.replace(/^:/, '')) };
  return figure.attempt((scene): NamedValue => ({
    label: labelOf(figure, name),
    ...(name in parameters ? ofParameter(settingOf(figure, name)) : ofResult(name, results[name], scene)),
    ...(scene.words.withheld?.names.includes(name) && { text: WITHHELD }),
  }));
}
