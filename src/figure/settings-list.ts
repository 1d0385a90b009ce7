// Several of a figure's attributes in one: `tfr=2025: 5; 2060: 2 life-expectancy=70`. Each value runs to the next name.
import { InputError } from '../input/errors.js';
import { nameAmong, unquoted } from '../input/text.js';
import { type Parameter, type Parameters, attributeFor, isDeclared } from './parameter.js';

/** The start of a setting as people write it, and as an author's own symbols need: `, H(0) = `. */
export const ANY_NAME = /(?:^|[\s,;]+)(\p{L}[\p{L}\p{N}_-]*(?:\(0\)|\[0\])?) *=/u;

/** The texts in a list, by attribute. An empty one stands for a value that is not given. */
export function readSettings(list = '', start = /(?:^|\s)([a-z][\w-]*)=/): Map<string, string> {
  const [stray, ...parts] = unquoted(list).split(start);
  if (stray) throw new InputError('notPair', { wording: 'notSetting', text: stray });
  return new Map(parts.flatMap((name, i) => (i % 2 ? [] : [[name, parts[i + 1].trim()]])));
}

export const writeSettings = (texts: Iterable<readonly [string, string]>): string =>
  [...texts].map(([attribute, text]) => `${attribute}=${text}`).join(' ');

/** The texts in a list, by the names of their parameters. */
export function settingsFor(parameters: Parameters, list?: string): [name: string, text: string][] {
  const names = new Map(Object.keys(parameters).map((name) => [attributeFor(name), name]));
  const hasSymbols = Object.keys(parameters).some(isDeclared);
  return [...readSettings(list, hasSymbols ? ANY_NAME : undefined)].map(([attribute, text]) => {
    const name = names.get(attribute) ?? (hasSymbols && nameAmong([...names.values()].filter(isDeclared), attribute));
    if (name) return [name, text];
    throw new InputError('notChoice', { text: attribute, choices: [...names.keys()].join(', ') });
  });
}

/** A list of settings for some parameters. Each goes through its parameter's parser, and is kept as it reads in every language. */
export function settingsList(parameters: Parameters, role?: 'look'): Parameter<string | undefined> {
  const read = (list: string, thousands: string): string =>
    writeSettings(
      settingsFor(parameters, list).map(([name, text]) => {
        const value = text ? parameters[name].read(text, thousands) : null;
        return [attributeFor(name), value === undefined || value === null ? '' : parameters[name].write(value)];
      }),
    );
  return { role, default: undefined, read: (list, thousands) => read(list, thousands) || undefined, write: String };
}
