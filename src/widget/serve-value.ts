import type { Result, Scene } from '../figure/definition.js';
import type { Attempt, Figure } from '../figure/figure.js';
import { resultText } from '../figure/results.js';
import { type Setting, asTyped, settingOf, shownText } from '../figure/settings.js';
import { unmarked } from '../i18n/rich-text.js';
import { writeNumber } from '../input/number.js';
import { spelling } from '../input/text.js';
import type { LiveValue } from '../page/live-value.js';
import type { Interaction } from './interaction.js';

type Unlabelled = Omit<LiveValue, 'label'>;

/** The field of a value in a sentence, which is none of the figure's own. */
const IN_PROSE = 'prose';

function ofResult(name: string, result: Result, scene: Scene): Unlabelled {
  const { solution, time, words } = scene;
  const value = result.of(solution, time);
  const text = resultText(name, result, scene, 'number');
  if (typeof value === 'number') return { text, value: value * (result.scale?.(solution) ?? 1) };
  if (typeof value === 'boolean')
    return { text, value: value ? 'yes' : 'no', canBe: (word) => /^(yes|no)$/.test(word) };
  return { text, value, canBe: result.unit === 'word' ? (word) => words.has(`${name}.${word}`) : undefined };
}

function ofParameter(setting: Setting, interaction?: Interaction): Unlabelled {
  const {
    name,
    value,
    slider,
    words,
    parameter: { choices, unit },
  } = setting;
  if (choices && value)
    return { text: unmarked(words.t(`${name}.${value as string}`)), value, canBe: (word) => choices.includes(word) };
  if (typeof value !== 'number') return { text: shownText(setting), value };
  const text = words.exact(value, unit);
  if (!interaction) return { text, value };
  const propose = (next: number | string): string | undefined => {
    const isTyped = typeof next === 'string';
    interaction.propose({ [name]: isTyped ? asTyped(setting, next) : writeNumber(next) }, IN_PROSE);
    // The reason must be known now, to stand in the sentence.
    if (isTyped) interaction.checkNow();
    const refusal = interaction.refusals.get(IN_PROSE)?.message;
    interaction.refusals.delete(IN_PROSE);
    return refusal;
  };
  return {
    text,
    value,
    edit: { value, slider, propose, finish: () => interaction.finish() },
  };
}

/** The value of that name; none while the figure has none; or, for a name that it lacks, the names that it has. It can be edited only with an `interaction`. */
export function serveValue(figure: Figure, wanted: string, interaction?: Interaction): Attempt<LiveValue | string[]> {
  const { parameters, results } = figure.definition;
  const names = [...Object.keys(parameters), ...Object.keys(results).filter((name) => results[name].unit)];
  const name = names.find((known) => spelling(known) === spelling(wanted));
  if (!name) return { value: names };
  return figure.attempt((scene): LiveValue => ({
    label: unmarked(scene.words.t(parameters[name]?.label ?? name)),
    ...(name in parameters ? ofParameter(settingOf(figure, name), interaction) : ofResult(name, results[name], scene)),
  }));
}
