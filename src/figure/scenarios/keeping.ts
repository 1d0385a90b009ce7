// The runs that a reader keeps, as changes to the text of `kept`; and both lists as a copy of the figure must have them.
import { unmarked } from '../../i18n/rich-text.js';
import { withoutIsolates } from '../../i18n/direction.js';
import type { Figure } from '../figure.js';
import { attributeFor, neutralText } from '../parameter.js';
import { offeredControls } from '../settings.js';
import { attributesOf, hasOutgrownTables } from '../sharing/snapshot.js';
import { shownView } from '../views.js';
import { type Entry, MOST_SCENARIOS, readEntries, writeEntries } from './list.js';
import { nameFor } from './runs.js';
import type { LeftOut, Solved } from './solving.js';
import { TABLE, isKept, markOfTables, settable } from './variants.js';

/** The text of `kept` after a change, if it could be made; and the key of what to tell the reader. */
export interface Outcome {
  kept?: string;
  message?: string;
}

export const keptIn = ({ values }: Figure): Entry[] => readEntries(values.kept, 'kept');

function isTaken(figure: Figure, label: string): boolean {
  const all = [...readEntries(figure.values.scenarios), ...keptIn(figure), { label: figure.words.t('ownRun') }];
  return all.some((entry) => entry.label.toLowerCase() === label.toLowerCase());
}

/** All that makes the present run, as a link would state it. */
function presentSettings(figure: Figure): Map<string, string> {
  const { parameters, definition, input } = figure;
  const table = hasOutgrownTables(figure) ? undefined : markOfTables(input.tables);
  const names = settable(parameters).filter(
    (name) =>
      isKept(figure, name) &&
      (table ?? (name === 'where' ? !input.tables.from : !(name in (definition.tables?.parameters ?? {})))),
  );
  const stated = new Map(attributesOf(figure));
  const settings = names
    .map(attributeFor)
    .flatMap((attribute) => (stated.get(attribute) ? [[attribute, stated.get(attribute) ?? ''] as const] : []));
  return new Map([...settings, ...(table ? [[TABLE, table] as const] : [])]);
}

/** It goes by what the reader has changed; or, if that is nothing, by what they are most likely to change. */
function nameOfPresent(figure: Figure): string {
  const { parameters, texts, scene, words } = figure;
  const isOffered = (name: string): boolean => isKept(figure, name) && !figure.adjustments()[name]?.hidden;
  const changed = settable(parameters).filter((name) => texts.get(name)?.origin === 'reader' && isOffered(name));
  const [first] = scene ? offeredControls(figure, shownView(figure, scene)).first.filter(isOffered) : [];
  const name = withoutIsolates(unmarked(nameFor(figure, changed.length || !first ? changed : [first]) ?? '')).replace(
    /\s/g,
    ' ',
  );
  const numbered = (number: number): string => {
    const label = words.t('keptRun', { number });
    return isTaken(figure, label) ? numbered(number + 1) : label;
  };
  return name && !isTaken(figure, name) ? name : numbered(keptIn(figure).length + 1);
}

export function keepPresent(figure: Figure): Outcome {
  const { t } = figure.words;
  const [kept, settings] = [keptIn(figure), presentSettings(figure)];
  const same = kept.find((entry) => String([...(entry.settings ?? [])]) === String([...settings]));
  if (same) return { message: t('keptAlready', { name: t('quoted', { name: same.label }) }) };
  if (kept.length + readEntries(figure.values.scenarios).length >= MOST_SCENARIOS)
    return { message: t('keptFull', { most: MOST_SCENARIOS }) };
  const label = nameOfPresent(figure);
  return {
    kept: writeEntries([...kept, { label, settings }]),
    message: t('wasKept', { name: t('quoted', { name: label }) }),
  };
}

export function renameKept(figure: Figure, index: number, typed: string): Outcome {
  const [kept, label] = [keptIn(figure), typed.trim().replace(/\s+/g, ' ')];
  if (!label) return {};
  if (label.toLowerCase() !== kept[index].label.toLowerCase() && isTaken(figure, label))
    return { message: figure.words.t('nameTaken') };
  return { kept: writeEntries(kept.map((entry, i) => (i === index ? { ...entry, label } : entry))) };
}

export const removeKept = (figure: Figure, index: number): Outcome => ({
  kept: writeEntries(keptIn(figure).filter((_, i) => i !== index)),
});

/** A copy takes the reader's changes and files for its author's, and may be in another language. */
export function restatedLists(
  own: Figure,
  solved: readonly Solved[],
  leftOut: readonly LeftOut[],
): Record<string, string> {
  const { parameters, input, words } = own;
  const scenarios = solved
    .filter(({ list }) => list === 'scenarios')
    .map(({ entry, named, unfollowed, figure }): Entry => {
      const pinned = unfollowed.map((name) => [
        name,
        figure.texts.get(name)?.origin === 'preset' ? '' : (figure.texts.get(name)?.text ?? ''),
      ]);
      const settings = [...named, ...pinned].map(
        ([name, text]) =>
          [attributeFor(name), text && (neutralText(parameters[name], text, words.thousands) ?? text)] as const,
      );
      return entry.settings || unfollowed.length ? { label: entry.label, settings: new Map(settings) } : entry;
    });
  const kept = keptIn(own).map(({ label, settings }) => {
    const isDrawn = !leftOut.some(({ entry }) => entry.label === label);
    const isMarked = settings?.has(TABLE) && input.tables.from === 'reader';
    return {
      label,
      settings: isMarked ? new Map([...(settings ?? []), [TABLE, isDrawn ? 'author' : 'other']]) : settings,
    };
  });
  return { scenarios: writeEntries(scenarios), kept: writeEntries(kept) };
}
