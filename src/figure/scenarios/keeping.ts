// The runs that a reader keeps, as changes to the text of `kept`; and both lists as a copy of the figure must have them.
import { unmarked } from '../../i18n/rich-text.js';
import { withoutIsolates } from '../../i18n/direction.js';
import { isEdited } from '../definition.js';
import type { Figure } from '../figure.js';
import type { Texts } from '../layers.js';
import { attributeFor, isDeclared, neutralText } from '../parameter.js';
import { offeredControls } from '../settings.js';
import { textOf } from '../sharing/changes.js';
import { attributesOf, hasOutgrownTables } from '../sharing/snapshot.js';
import { shownView } from '../views.js';
import { type Entry, MOST_SCENARIOS, readEntries, writeEntries } from './list.js';
import { nameFor } from './runs.js';
import type { LeftOut, Solved } from './solving.js';
import { LINE, TABLE, isKept, linesOf, markOfTables, settable } from './variants.js';

/** The text of `kept` after a change, if it could be made; and what to tell the reader. */
export interface Outcome {
  kept?: string;
  message?: string;
}

export const keptIn = ({ values }: Figure): Entry[] => readEntries(values.kept, 'kept');

function isTaken(figure: Figure, label: string): boolean {
  const all = [...readEntries(figure.values.scenarios), ...keptIn(figure), { label: figure.words.t('ownRun') }];
  return all.some((entry) => entry.label.toLowerCase() === label.toLowerCase());
}

/** Whether a run that is kept now holds on to a value. In a view of one moment, such as a pyramid, it holds the moment. */
function keeps(figure: Figure, name: string): boolean {
  const { scene, definition, timeName } = figure;
  return (
    isKept(figure, name) || (name === timeName && !!scene && !!definition.views[shownView(figure, scene)].isSnapshot)
  );
}

/** All that makes the present run, as a link would state it. The choices from a table go only with the table. */
export function presentTexts(figure: Figure): Map<string, string> {
  const { parameters, definition, timeName = '', scene } = figure;
  const stated = new Map(attributesOf(figure));
  for (const name of [...figure.texts.keys()].filter(isDeclared)) stated.set(attributeFor(name), textOf(figure, name));
  if (timeName && !isKept(figure, timeName)) stated.set(attributeFor(timeName), String(scene?.time));
  const isOutgrown = (name: string): boolean =>
    name in (definition.tables?.parameters ?? {}) && hasOutgrownTables(figure);
  const names = settable(parameters).filter(
    (name) => keeps(figure, name) && !isOutgrown(name) && stated.has(attributeFor(name)),
  );
  return new Map(names.map((name) => [name, stated.get(attributeFor(name)) ?? '']));
}

export const byAttribute = (texts: Texts): Map<string, string> =>
  new Map([...texts].map(([name, text]) => [attributeFor(name), text]));

/** The controls in view whose values a run would keep. */
export const mainControls = (figure: Figure): string[] =>
  (figure.scene ? offeredControls(figure, shownView(figure, figure.scene)).first : []).filter((name) =>
    isKept(figure, name),
  );

/** A name for the present run: its values for some parameters, or for its first control, or else its number. */
export function nameOfPresent(
  figure: Figure,
  changed: string[],
  number: number,
  canName: (name: string) => boolean = () => true,
): string {
  const isTelling = (name: string): boolean =>
    name !== 'preset' && isKept(figure, name) && !figure.adjustments()[name]?.hidden;
  const shown = changed.filter(isTelling);
  const rich = nameFor(figure, shown.length ? shown : mainControls(figure).filter(canName).slice(0, 1)) ?? '';
  const name = withoutIsolates(unmarked(rich)).replace(/\s/g, ' ');
  const numbered = (from: number): string => {
    const label = figure.words.t('keptRun', { number: from });
    return isTaken(figure, label) ? numbered(from + 1) : label;
  };
  return name && !isTaken(figure, name) ? name : numbered(number);
}

/** Why some settings cannot join a list, if they cannot. */
export function refusalOf(figure: Figure, list: Entry[], settings: Texts): string | undefined {
  const { t } = figure.words;
  const same = list.find(
    (entry) => String([...(entry.settings ?? [])].filter(([name]) => name !== LINE)) === String([...settings]),
  );
  if (same) return t('keptAlready', { name: t('quoted', { name: same.label }) });
  const isFull = keptIn(figure).length + readEntries(figure.values.scenarios).length >= MOST_SCENARIOS;
  return isFull ? t('keptFull', { most: MOST_SCENARIOS }) : undefined;
}

export const wasKept = ({ words: { t } }: Figure, name: string): string =>
  t('wasKept', { name: t('quoted', { name }) });

export function keepPresent(figure: Figure): Outcome {
  const [kept, texts] = [keptIn(figure), presentTexts(figure)];
  const table = hasOutgrownTables(figure) ? undefined : markOfTables(figure.input.tables);
  const settings = new Map([...byAttribute(texts), ...(table ? [[TABLE, table] as const] : [])]);
  const message = refusalOf(figure, kept, settings);
  if (message) return { message };
  const changed = [...texts.keys()].filter((name) => isEdited(figure.texts.get(name)?.origin));
  const label = nameOfPresent(figure, changed, kept.length + 1);
  return { kept: writeEntries([...kept, { label, settings }]), message: wasKept(figure, label) };
}

export function renameKept(figure: Figure, index: number, typed: string): Outcome {
  const [kept, label] = [keptIn(figure), typed.trim().replace(/\s+/g, ' ')];
  if (!label) return {};
  if (label.toLowerCase() !== kept[index].label.toLowerCase() && isTaken(figure, label))
    return { message: figure.words.t('nameTaken') };
  return { kept: writeEntries(kept.map((entry, i) => (i === index ? { ...entry, label } : entry))) };
}

/** Those that come after it keep their dashes, by which the reader knows them. */
export function removeKept(figure: Figure, index: number): Outcome {
  const kept = keptIn(figure);
  const lines = linesOf(kept);
  const withLine = ({ label, settings = new Map() }: Entry, i: number): Entry => ({
    label,
    settings: i > index ? new Map([...settings, [LINE, String(lines[i])]]) : settings,
  });
  return { kept: writeEntries(kept.map(withLine).filter((_, i) => i !== index)) };
}

/** A copy takes the reader's changes and files for its author's, and may be in another language. */
export function restatedLists(
  own: Figure,
  solved: readonly Solved[],
  leftOut: readonly LeftOut[],
): Record<string, string> {
  const { input, words } = own;
  const scenarios = solved
    .filter(({ list }) => list === 'scenarios')
    .map(({ entry, named, unfollowed, figure }): Entry => {
      const pinned = unfollowed.map((name) => [name, figure.texts.get(name)?.text ?? '']);
      const settings = [...named, ...pinned].map(
        ([name, text]) =>
          [attributeFor(name), text && (neutralText(figure.parameters[name], text, words.thousands) ?? text)] as const,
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
