// A scenario that an author keeps with one press. A scenario follows the figure in all that it does not name, so as the
// author goes on to change the figure, it comes to name more.
import { readAttributes } from '../attributes.js';
import { textsOfPreset } from '../definition.js';
import type { Figure } from '../figure.js';
import type { Texts } from '../layers.js';
import { attributeFor } from '../parameter.js';
import { byAttribute, mainControls, nameOfPresent, presentTexts, refusalOf, wasKept } from './keeping.js';
import { type Entry, readEntries } from './list.js';
import { isKept, settable } from './variants.js';

/** The example that gives a figure's values, if naming it again would give the same. */
function exampleOf({ values, texts, input }: Figure): string | undefined {
  const isOverruled = !!values.country && texts.get('country')?.origin !== 'preset';
  return input.tables.from || isOverruled ? undefined : values.preset;
}

/** The text that holds a value which the author has not given. A blank leaves it to be worked out as it was. */
function standingText(figure: Figure, name: string): string {
  const { default: usual, write } = figure.parameters[name];
  const isExact = !figure.input.tables.from && !figure.values.country && !figure.values.preset;
  const value = usual ?? (isExact ? figure.valueOf(name) : undefined);
  const isPlain = (typeof value === 'number' || typeof value === 'string') && value === figure.valueOf(name);
  return figure.texts.get(name)?.text ?? (isPlain && !figure.adjustments()[name]?.idle ? write(value) : '');
}

/**
 * The settings that give a figure as it was. They name its controls in view too, so that a reader's moves leave it be.
 * @param given The attributes of the figure that it is now a scenario of.
 */
export function settingsToHold(kept: Figure, given?: Texts): Map<string, string> {
  const example = exampleOf(kept);
  const ofExample = textsOfPreset(kept.definition.presets[example ?? '']);
  const texts = presentTexts(kept);
  if (example) texts.set('preset', example);
  const { texts: others } = readAttributes([...(given ?? [])], kept.parameters);
  const inTheWay = settable(kept.parameters).filter((name) => isKept(kept, name) && others.has(name));
  for (const name of [...mainControls(kept), ...inTheWay])
    if (!texts.has(name) && !(example && ofExample.has(name))) texts.set(name, standingText(kept, name));
  // It follows the author's equations as they are mended, and holds its own only once another example has been chosen.
  const { by } = kept.definition.declaring ?? {};
  if (by && (!given || given.get('preset') === kept.values.preset))
    for (const name of [by, 'preset']) texts.delete(name);
  else if (by && !example) texts.set(by, String(kept.valueOf(by)));
  // It moves through time with the figure, until the author takes that to another moment.
  const { timeName = '' } = kept;
  const moment = given?.get(attributeFor(timeName));
  const isMoved =
    given && moment !== texts.get(timeName) && (moment || (kept.texts.get(timeName)?.origin ?? 'preset') !== 'preset');
  if (timeName && !isKept(kept, timeName) && !isMoved) texts.delete(timeName);
  return byAttribute(texts);
}

/** The present run as an entry for `scenarios`, unless it cannot be one; and what to tell the author. */
export function presentAsScenario(figure: Figure): { entry?: Entry; message: string } {
  const [others, settings] = [readEntries(figure.values.scenarios), settingsToHold(figure)];
  const refusal = refusalOf(figure, others, settings);
  if (refusal) return { message: refusal };
  const typed = [...presentTexts(figure).keys()].filter((name) => isKept(figure, name));
  const last = others.at(-1)?.settings;
  const changed = typed.filter((name) => last?.get(attributeFor(name)) !== settings.get(attributeFor(name)));
  // A value that is fitted to data would change with the data, and belie the name.
  const isHeld = (name: string): boolean => settings.get(attributeFor(name)) !== '';
  const label = nameOfPresent(figure, typed.length < 3 ? typed : changed, others.length + 1, isHeld);
  return { entry: { label, settings }, message: wasKept(figure, label) };
}
