import type { Attempt, Figure } from '../figure/figure.js';
import { namedValue, valueCalled } from '../figure/named-value.js';
import { type Setting, asTyped, settingOf } from '../figure/settings.js';
import { writeNumber } from '../input/number.js';
import type { LiveValue } from '../page/live-value.js';
import type { Interaction } from './interaction.js';

/** The field of a value in a sentence, which is none of the figure's own. */
const IN_PROSE = 'prose';

function editOf(setting: Setting, interaction: Interaction): LiveValue['edit'] {
  const { name, value, slider } = setting;
  const propose = (next: number | string): string | undefined => {
    const isTyped = typeof next === 'string';
    interaction.propose({ [name]: isTyped ? asTyped(setting, next) : writeNumber(next) }, IN_PROSE);
    // The reason must be known now, to stand in the sentence.
    if (isTyped) interaction.checkNow();
    const refusal = interaction.refusals.get(IN_PROSE)?.message;
    interaction.refusals.delete(IN_PROSE);
    return refusal;
  };
  return typeof value === 'number' ? { value, slider, propose, finish: () => interaction.finish() } : undefined;
}

/** A named value, with the means to change it if it is a parameter that the reader may see. */
export function serveValue(figure: Figure, wanted: string, interaction: Interaction): Attempt<LiveValue | string[]> {
  const served = namedValue(figure, wanted);
  const name = valueCalled(figure.definition, wanted) ?? '';
  const isOpen = name in figure.definition.parameters && !figure.scene?.words.withheld?.names.includes(name);
  if (!served.value || !isOpen) return served;
  return { value: { ...(served.value as LiveValue), edit: editOf(settingOf(figure, name), interaction) } };
}
