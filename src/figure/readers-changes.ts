// A control moves one thing, from where it stands.
import type { InputError } from '../input/errors.js';
import type { Changes } from './definition.js';
import type { Figure } from './figure.js';
import { attributeFor, neutralText } from './parameter.js';
import { asTyped, settingOf, shownText } from './settings.js';
import { shownView } from './views.js';

/** Whether a text only says again what its control shows, which may be a rounded form of the value in force. */
function isAsShown(figure: Figure, name: string, text: string | null): boolean {
  if (text === null) return !figure.input.layers.edits.has(name);
  if (name === 'view') return !!figure.scene && text === shownView(figure, figure.scene);
  const setting = settingOf(figure, name);
  const shown = asTyped(setting, shownText(setting));
  const [one, other] = [text, shown].map((given) => neutralText(setting.parameter, given, figure.words.thousands));
  return text === shown || (one !== undefined && one === other);
}

/** All that is to be set for what a reader asks; or nothing, if that is so already. */
export function readersChanges(figure: Figure, asked: Changes): Changes | undefined {
  const [first, ...others] = Object.entries(asked);
  if (!first || (!others.length && isAsShown(figure, ...first))) return undefined;
  return { ...(figure.scene && figure.definition.alongWith?.(figure.scene, asked)), ...asked };
}

/** The fault that some changes lead to, in the model or in the look, unless only heavy work can find it. */
export function faultAfter(figure: Figure, changes: Changes): InputError | undefined {
  const { error, lookErrors } = figure.after(changes);
  const changed = Object.keys(changes).map(attributeFor);
  return error ?? lookErrors.find(({ place }) => changed.includes(place.name ?? ''));
}
