// Every value of a figure is text until it is read, and several people may give one. This file says whose text counts.
import type { Tables } from './data/tables.js';
import { type AnyDefinition, type Changes, type Origin, presetCalled, textsOfPreset } from './definition.js';

/** Texts by the name of their parameter. */
export type Texts = ReadonlyMap<string, string>;

/** Who may change a value after the page has been written. */
export type Changer = 'script' | 'reader';

/** All that has been given for a figure's parameters. */
export interface Layers {
  attributes: Texts;
  /** What the presets and the attributes of its group's figures give. Absent outside a group. */
  group?: { preset: Texts; attributes: Texts };
  /** What scripts and the reader have set. The later of the two counts. */
  edits: Texts;
  /** What `edits` would be if the reader had done nothing. */
  scripted: Texts;
  /** What scripts had set before the figure was first shown, as a framework does for the author. */
  opening?: Texts;
  /** What a scenario leaves without a value, even if its preset has one. */
  unset?: readonly string[];
}

/** The text that counts for each parameter that has one, and where it comes from. The others have their defaults. */
export type TextsInForce = ReadonlyMap<string, { text: string; origin: Origin }>;

/** What a figure's tables give in another way, and whose they are. */
export interface Replacing {
  from?: Tables['from'];
  names: readonly string[];
}

export const NO_LAYERS: Layers = { attributes: new Map(), edits: new Map(), scripted: new Map() };

/** The preset's own name and its texts, with those that the group's presets lend. */
function presetLayer(
  definition: AnyDefinition,
  { attributes, group, edits }: Layers,
  tablesFrom: Tables['from'],
): Texts {
  const { example, presets } = definition;
  const named = edits.get('preset') ?? attributes.get('preset');
  // Two figures of a kind that name different presets each keep their own, whole.
  const isOwn = named !== undefined && group?.preset.get('preset') !== presetCalled(definition, named);
  const lent: Texts = isOwn || !group ? new Map() : group.preset;
  const chosen = presetCalled(definition, named ?? lent.get('preset'));
  // The example has no bearing on a reader's file, even where a link has had to name it.
  if (tablesFrom === 'reader' && chosen && chosen === example?.preset) return new Map();
  if (chosen) return new Map([['preset', chosen], ...lent, ...textsOfPreset(presets[chosen])]);

  const isGiven = (name: string): boolean => [attributes, group?.attributes, lent].some((texts) => texts?.has(name));
  if (!example || tablesFrom || example.unless.some(isGiven)) return lent;
  return new Map([['preset', example.preset], ...textsOfPreset(presets[example.preset]), ...lent]);
}

/**
 * Lays each layer over the one before: preset, attributes, the group's attributes, and what scripts and the reader have
 * set. A text hides those below that give the same thing another way, and so does a table.
 */
export function textsInForce(definition: AnyDefinition, layers: Layers, tables?: Replacing): TextsInForce {
  const inForce = new Map<string, { text: string; origin: Origin }>();
  const lay = (texts: Texts, originOf: (name: string) => Origin, tablesFrom?: Tables['from']): void => {
    const hidden = [...texts.keys()].flatMap((name) => definition.parameters[name]?.replaces ?? []);
    if (tablesFrom && tables?.from === tablesFrom) hidden.push(...tables.names);
    for (const name of hidden) inForce.delete(name);
    for (const [name, text] of texts) inForce.set(name, { text, origin: originOf(name) });
  };
  const { attributes, group, edits, scripted } = layers;
  lay(presetLayer(definition, layers, tables?.from), () => 'preset');
  lay(attributes, () => 'attribute', 'author');
  if (group?.attributes.size) lay(group.attributes, () => 'group', 'author');
  lay(edits, (name) => (scripted.get(name) === edits.get(name) ? 'script' : 'reader'), 'reader');
  const given = [...inForce].flatMap(([name, { text }]) => (text.trim() && definition.parameters[name]?.gives) || []);
  for (const name of [...given, ...(layers.unset ?? [])])
    if (inForce.get(name)?.origin === 'preset') inForce.delete(name);
  return inForce;
}

/** A definition with all that the text in force declares. */
export function declaredBy(definition: AnyDefinition, layers: Layers, thousands: string): AnyDefinition {
  const { declaring } = definition;
  return declaring?.definitionFor(textsInForce(definition, layers).get(declaring.by)?.text, thousands) ?? definition;
}

/** Some changes, and the undoing of any `earlier` ones that give the same thing another way. A list of values is spread. */
export function withRivalsUndone({ parameters }: AnyDefinition, changes: Changes, earlier?: Texts): Changes {
  const names = Object.keys(changes).filter((name) => changes[name] !== null);
  const rivals = names.flatMap((name) => parameters[name]?.replaces ?? []);
  const spread = Object.entries(changes).flatMap(([name, text]) => {
    const [was, now] = [earlier?.get(name), text].map((list) => [...(parameters[name]?.spreads?.(list ?? '') ?? [])]);
    rivals.push(...was.map(([declared]) => declared));
    return now;
  });
  return { ...Object.fromEntries([...rivals.map((name) => [name, null]), ...spread]), ...changes };
}

/** The layers as they would be after a reader's changes. */
export function withChanges(definition: AnyDefinition, layers: Layers, changes: Changes): Layers {
  const all = new Map([...layers.edits, ...Object.entries(withRivalsUndone(definition, changes, layers.edits))]);
  return { ...layers, edits: new Map([...all].filter((entry): entry is [string, string] => entry[1] !== null)) };
}

/** The changes that undo what the reader has done, but for the runs that they have kept; or, for `script`, all that has been set. */
export function undoing({ edits, scripted }: Layers, whose: Changer): Changes {
  const names = [...edits.keys(), ...scripted.keys()].filter((name) => name !== 'kept' || whose === 'script');
  return Object.fromEntries(names.map((name) => [name, whose === 'reader' ? (scripted.get(name) ?? null) : null]));
}

/** The changes that lead back to some earlier edits. */
export function changesBackTo(earlier: Texts, { edits }: Layers): Changes {
  const names = [...earlier.keys(), ...edits.keys()].filter((name) => earlier.get(name) !== edits.get(name));
  return Object.fromEntries(names.map((name) => [name, earlier.get(name) ?? null]));
}
