// JSON's text as values. JSON.parse would hold the page for a long text, so it is handed a piece at a time.
import type { Steps } from '../../runtime/steps.js';
import { InputError } from '../errors.js';

const PIECE = 200_000;
export const DEEPEST = 20;

const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/.source;

const broken = (): InputError => new InputError('notTable', { wording: 'brokenJson' });

/** Python writes NaN where JSON has null. */
function parse(json: string): Record<string, unknown> {
  const nulled = (part: string): string => (part === 'NaN' ? 'null' : part);
  try {
    return JSON.parse(json.includes('NaN') ? json.replace(new RegExp(`${STRING}|NaN`, 'g'), nulled) : json);
  } catch {
    throw broken();
  }
}

/**
 * Where to cut a list or an object whose unread members start at `from`: at its closing bracket, if that is near; or at
 * the last comma in a piece; or else at the opening bracket of a member that is longer than a piece.
 */
function cutAfter(json: string, from: number): number {
  const tokens = new RegExp(`${STRING}|[[\\]{},]`, 'g');
  tokens.lastIndex = from;
  let depth = 0;
  let comma: number | undefined;
  let opening = from;
  while (tokens.test(json)) {
    const at = tokens.lastIndex - 1;
    if (json[at] === ',' && !depth) comma = at;
    if ('[{'.includes(json[at]) && depth++ === 0) opening = at;
    if (']}'.includes(json[at]) && depth-- === 0) return at;
    if (at - from > PIECE && (comma || depth)) return comma ?? opening;
  }
  throw broken();
}

/** The list or the object that opens at `start`, and where the text goes on after it. */
function* valueAt(json: string, start: number, depth: number): Steps<{ value: object; next: number }> {
  if (depth > DEEPEST) throw new InputError('notTable');
  const [open, close] = json[start] === '[' ? '[]' : '{}';
  const value: object = open === '[' ? [] : Object.create(null);
  let end = start;
  do {
    yield;
    const from = end + 1;
    end = cutAfter(json, from);
    const isLong = '[{'.includes(json[end]);
    const members = parse(open + json.slice(from, end) + (isLong ? 'null' : '') + close);
    if (isLong) {
      const inner = yield* valueAt(json, end, depth + 1);
      members[Object.keys(members)[0]] = inner.value;
      end = inner.next;
    }
    if (Array.isArray(value)) for (const member of Object.values(members)) value.push(member);
    else Object.assign(value, members);
  } while (json[end] === ',');
  if (json[end] !== close) throw broken();
  return { value, next: json.length - json.slice(end + 1).trimStart().length };
}

/** A text that looks like JSON may have been copied with Markdown's fence round it. */
export function* parsedJson(text: string): Steps<object> {
  const json = text.slice(text.search(/[[{]/));
  const { value, next } = yield* valueAt(json, 0, 0);
  if (!/^(```)?\s*$/.test(json.slice(next))) throw broken();
  return value;
}
