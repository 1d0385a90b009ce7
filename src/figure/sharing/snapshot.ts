import { isEdited, textsOfPreset } from '../definition.js';
import type { Figure } from '../figure.js';
import { textOf } from './changes.js';
import type { Snapshot } from './link-format.js';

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
