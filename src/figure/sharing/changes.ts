import { writePairs } from '../../input/pairs.js';
import { readersParameters } from '../common-parameters.js';
import { readersTables } from '../data/tables.js';
import type { AnyDefinition } from '../definition.js';
import type { Figure } from '../figure.js';
import { attributeFor, isDeclared } from '../parameter.js';
import type { Snapshot } from './link-format.js';

/** A parameter's text in a form that reads the same in every language. One that is wrong stays as it was. */
export function textOf(figure: Figure, name: string): string {
  const { values, texts, adjustments } = figure;
  // The reader's other changes may have moved the moment, or fitted a list to another length. An author's value is
  // not given that leeway, so it is the outcome that is stated.
  const value =
    name === figure.timeName || (adjustments()[name]?.isRefitted && !isDeclared(name))
      ? figure.valueOf(name)
      : values[name];
  const isRead = value !== undefined && value !== null && typeof value !== 'string';
  return isRead ? figure.parameters[name].write(value) : (value ?? texts.get(name)?.text ?? '');
}

/** Texts by parameter, as attributes. HTML's know no case, so those that an author has declared go in one list. */
export function asAttributes(
  { parameters }: AnyDefinition,
  texts: (readonly [string, string])[],
): Snapshot['attributes'] {
  const list = Object.keys(parameters).find((name) => parameters[name].spreads) ?? '';
  const [declared, others] = [true, false].map((is) =>
    texts.flatMap(([name, text]): Snapshot['attributes'] =>
      isDeclared(name) === is && name !== list ? [[attributeFor(name), text]] : [],
    ),
  );
  return declared.length ? [...others, [list, writePairs(declared)]] : others;
}

/** What has been changed since the page was written. */
export function changesOf(figure: Figure): Snapshot {
  const { layers, tables } = figure.input;
  const names = readersParameters(figure.definition).filter((name) => layers.edits.has(name));
  return {
    attributes: asAttributes(
      figure.definition,
      names.map((name) => [name, textOf(figure, name)]),
    ),
    data: readersTables(tables).map(({ text }) => text),
    source: [],
  };
}
