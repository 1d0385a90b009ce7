import type { Figure } from '../figure/figure.js';
import { resultText } from '../figure/results.js';
import { asTyped, settingOf, shownText } from '../figure/settings.js';
import { unmarked } from '../i18n/rich-text.js';
import { writeNumber } from '../input/number.js';
import { spelling } from '../input/text.js';
import type { LiveValue } from '../page/live-value.js';
import type { Interaction } from './interaction.js';

/** The value of that name; null while the figure has none; or, for a name that it lacks, the names that it has. */
export function serveValue(figure: Figure, interaction: Interaction, wanted: string): LiveValue | string[] | null {
  const { parameters, results } = figure.definition;
  const names = [...Object.keys(parameters), ...Object.keys(results).filter((name) => results[name].unit)];
  const name = names.find((known) => spelling(known) === spelling(wanted));
  if (!name) return names;
  const live = figure.attempt((scene): LiveValue => {
    const label = unmarked(scene.words.t(parameters[name]?.label ?? name));
    if (!(name in parameters)) return { label, text: resultText(name, results[name], scene, 'number') };
    const setting = settingOf(figure, name);
    const { value, slider, parameter } = setting;
    if (parameter.choices && value) return { label, text: unmarked(scene.words.t(`${name}.${value as string}`)) };
    if (typeof value !== 'number') return { label, text: shownText(setting) };
    const propose = (next: number | string): string | undefined => {
      const refusal = interaction.propose({
        [name]: typeof next === 'number' ? writeNumber(next) : asTyped(setting, next),
      });
      interaction.drafts.delete(name);
      return refusal;
    };
    return {
      label,
      text: scene.words.exact(value, parameter.unit),
      edit: { value, slider, propose, finish: () => interaction.finish() },
    };
  });
  return live ?? null;
}
