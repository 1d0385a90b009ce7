import { readersParameters } from '../common-parameters.js';
import { readersTables } from '../data/tables.js';
import type { Figure } from '../figure.js';
import { attributeFor } from '../parameter.js';
import type { Snapshot } from './link-format.js';

/** A parameter's text in a form that reads the same in every language. One that is wrong stays as it was. */
export function textOf(figure: Figure, name: string): [string, string] {
  const { values, texts, adjustments } = figure;
  // The reader's other changes may have moved the moment, or fitted a list to another length. An author's value is
  // not given that leeway, so it is the outcome that is stated.
  const value = name === figure.timeName || adjustments()[name]?.isRefitted ? figure.valueOf(name) : values[name];
  const isRead = value !== undefined && value !== null && typeof value !== 'string';
  return [attributeFor(name), isRead ? figure.parameters[name].write(value) : (value ?? texts.get(name)?.text ?? '')];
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
