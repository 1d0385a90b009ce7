import { InputError } from '../../input/errors.js';

/** The version of the format that links are written in. Links of every earlier version must keep opening. */
const VERSION = '1';

/** A figure as text: all that is needed to make it again. */
export interface Snapshot {
  /** Absent in a permalink, whose element is on the page already. */
  tag?: string;
  attributes: [name: string, text: string][];
  /** The texts of tables. */
  data: string[];
  /** The addresses of tables. */
  source: string[];
}

/** A query string. In a permalink, each name starts with the element's id and a dot. */
export function encode({ tag, attributes, data, source }: Snapshot, prefix = ''): string {
  const pairs = [
    ['v', VERSION],
    ...(tag ? [['tag', tag]] : []),
    ...attributes,
    ...data.map((text) => ['data', text]),
    ...source.map((url) => ['source', url]),
  ];
  return String(new URLSearchParams(pairs.map(([name, text]) => [prefix + name, text])));
}

/** An id may have dots of its own: `fig.2.b` is not under `fig.`. */
export const isUnder = (prefix: string, name: string): boolean => name.replace(/[^.]*$/, '') === prefix;

/** Null if the query holds no figure under this prefix. */
export function decode(query: string, prefix = ''): Snapshot | null {
  const pairs = [...new URLSearchParams(query)]
    .filter(([name]) => !prefix || isUnder(prefix, name))
    .map(([name, text]): [string, string] => [name.slice(prefix.length), text]);
  const all = (wanted: string): string[] => pairs.filter(([name]) => name === wanted).map(([, text]) => text);
  const [version = VERSION] = all('v');
  if (version !== VERSION) throw new InputError('newerLink', { text: version }, { name: `${prefix}v` });
  const attributes = pairs.filter(([name]) => !['v', 'tag', 'data', 'source'].includes(name));
  return pairs.length ? { tag: all('tag')[0], attributes, data: all('data'), source: all('source') } : null;
}
