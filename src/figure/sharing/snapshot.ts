import { type AnyDefinition, isEdited, textsOfPreset } from '../definition.js';
import type { Figure } from '../figure.js';
import { attributeFor } from '../parameter.js';
import { readersTables } from '../tables.js';
import type { Snapshot } from './link-format.js';

/** A parameter's text in a form that reads the same in every language. One that is wrong stays as it was. */
function textOf(figure: Figure, name: string): [string, string] {
  const { values, texts, adjustments, scene } = figure;
  const [given, used] = [values[name], adjustments()[name]?.value];
  // The reader's other changes may have moved the moment, or fitted a list to another length. An author's value is
  // not given that leeway, so it is the outcome that is stated.
  const isRefitted = Array.isArray(given) && Array.isArray(used) && given.length !== used.length;
  const value = scene && name === figure.timeName ? scene.time : isRefitted ? used : given;
  const isRead = value !== undefined && value !== null && typeof value !== 'string';
  return [attributeFor(name), isRead ? figure.parameters[name].write(value) : (value ?? texts.get(name)?.text ?? '')];
}

/** The parameters that a permalink may set. Never `src`: a link must not make a page fetch anything. */
export function readersParameters({ parameters, tables }: AnyDefinition): string[] {
  return ['preset', 'view', ...Object.keys(parameters), ...(tables ? ['where', 'columns', 'sexes'] : [])];
}

/** What has been changed since the page was written. */
export function changesOf(figure: Figure): Snapshot {
  const { layers, tables } = figure.input;
  const names = readersParameters(figure.definition).filter((name) => layers.edits.has(name));
  return {
    attributes: names.map((name) => textOf(figure, name)),
    data: readersTables(tables).map(({ text }) => text),
    source: [],
  };
}

/** Whether the reader has restated the whole model that a table gave, as by editing its matrix. */
function hasOutgrownTables({ definition: { example, tables }, texts }: Figure): boolean {
  return !!example?.unless.some((name) => tables?.alwaysReplaced.includes(name) && isEdited(texts.get(name)?.origin));
}

/**
 * The figure as it is now, needing nothing from its page or its group.
 * @param tables Its tables, as texts and addresses.
 */
export function snapshotOf(figure: Figure, caption: string, tables?: Pick<Snapshot, 'data' | 'source'>): Snapshot {
  const { definition, texts, values, words, adjustments } = figure;
  const preset = textsOfPreset(definition.presets[values.preset ?? '']);
  const isNeeded = (name: string): boolean => {
    const { text, origin } = texts.get(name) ?? {};
    // The built-in example goes without saying, until a value that would displace it is stated.
    if (name === 'preset') return origin !== 'preset' || text !== definition.example?.preset || figure.isChanged;
    if (adjustments()[name]?.idle) return false;
    if (name in (definition.tables?.parameters ?? {}) && hasOutgrownTables(figure)) return false;
    return (
      !['group', 'permalink', 'caption', 'src'].includes(name) && (origin !== 'preset' || text !== preset.get(name))
    );
  };
  const attributes = [...texts.keys()].filter(isNeeded).map((name) => textOf(figure, name));
  if (caption) attributes.push(['caption', caption]);
  // The language decides what "1,000" in a table means, so with tables even English is stated.
  if (words.locale !== 'en' || figure.input.tables.from) attributes.push(['lang', words.locale]);
  return {
    tag: definition.tag,
    attributes,
    data: [],
    source: [],
    ...(hasOutgrownTables(figure) ? {} : tables),
  };
}
