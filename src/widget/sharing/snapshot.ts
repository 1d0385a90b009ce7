import type { Figure } from '../figure.js';
import { attributeFor } from '../parameter.js';
import type { Snapshot } from './format.js';

/** A parameter's text in a form that reads the same in every language. One that is wrong stays as it was. */
function textOf({ state, parameters }: Figure, name: string): [string, string] {
  const value = state.values[name];
  const isRead = value !== undefined && value !== null && typeof value !== 'string';
  return [attributeFor(name), isRead ? parameters[name].write(value) : (value ?? state.stack.get(name)?.text ?? '')];
}

export function captionOf({ host, state }: Figure): string {
  const slotted = host.querySelector(':scope > [slot=caption]')?.textContent;
  return slotted?.replace(/\s+/g, ' ').trim() ?? state.values.caption ?? '';
}

/** The parameters that a permalink may set. Never `src`: a link must not make a page fetch anything. */
export function readersParameters({ definition, tables }: Figure): string[] {
  return ['view', ...Object.keys(definition.parameters), ...(tables ? ['where', 'columns'] : [])];
}

/** What the reader has changed. */
export function changesOf(figure: Figure): Snapshot {
  const names = readersParameters(figure).filter((name) => figure.inputs.current.has(name));
  return {
    attributes: names.map((name) => textOf(figure, name)),
    data: figure.tables?.opened.map(({ text }) => text) ?? [],
    source: [],
  };
}

/** The figure as it is now, needing nothing from its page or its group. */
export function snapshotOf(figure: Figure): Snapshot {
  const { definition, tables, state } = figure;
  const { stack, values, words } = state;
  const preset = definition.presets[values.preset ?? ''];
  const isNeeded = (name: string): boolean => {
    const { text, origin } = stack.get(name) ?? {};
    // The built-in example goes without saying, until a value that would displace it is stated.
    if (name === 'preset') return origin !== 'preset' || text !== definition.example?.preset || figure.isChanged;
    return !['group', 'permalink', 'caption', 'src'].includes(name) && (origin !== 'preset' || text !== preset?.[name]);
  };
  const attributes = [...stack.keys()].filter(isNeeded).map((name) => textOf(figure, name));
  const caption = captionOf(figure);
  if (caption) attributes.push(['caption', caption]);
  // The language decides what "1,000" in a table means, so with tables even English is stated.
  if (words.locale !== 'en' || tables?.origin) attributes.push(['lang', words.locale]);
  return { tag: definition.tag, attributes, data: [], source: [], ...tables?.snapshot() };
}
