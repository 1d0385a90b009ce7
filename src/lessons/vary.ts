// Numbers of a student's own. The same name must give the same numbers in every release, so nothing here may change
// its outcome, and it leans on no helper that might.
import { type Limits, type Parameter, type Parameters, attributeFor } from '../figure/parameter.js';
import { InputError, within } from '../input/errors.js';
import { writeNumber } from '../input/number.js';
import { readPairs } from '../input/pairs.js';
import { nameAmong } from '../input/text.js';
import { goalIn } from './goal.js';
import { hashOf } from '../runtime/hash.js';

const EXAMPLE = 'r: 0.1..0.4';

/** A range has at least so many steps, unless they would be less than 1 where only whole numbers will do. */
const FEWEST_STEPS = 20;

/**
 * A name without its case, accents, punctuation and order, so that a course's "Noël, Marie" is the "marie noel" of a
 * teacher's list. Chinese is written without spaces, so each of its characters is a word.
 */
export function plainName(student: string): string {
  const bare = student
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f'’ʼ]/g, '')
    .replaceAll('ı', 'i');
  const words = bare.replace(/\p{sc=Han}/gu, ' $& ').match(/[\p{L}\p{M}\p{N}]+/gu);
  return words?.sort().join(' ') ?? bare.trim();
}

/** The largest of 1, 2 and 5 times a power of ten that a range has enough of. */
function roundStep(span: number): number {
  const [digits, power] = (span / FEWEST_STEPS).toExponential(6).split('e');
  return Number(`${[5, 2, 1].find((digit) => digit <= Number(digits))}e${power}`);
}

function roundValue(parameter: Parameter & Limits, [from, to]: number[], share: number): number {
  if (from === to) return from;
  const isCounted = (parameter.unit === 'count' || parameter.unit === 'year') && from % 1 === 0 && to % 1 === 0;
  const step = Math.max(roundStep(to - from), parameter.whole || isCounted ? 1 : 0);
  const [first, last] = [Math.ceil(from / step - 1e-9), Math.floor(to / step + 1e-9)];
  return Number((step * (first + Math.floor(share * (last - first + 1)))).toPrecision(12));
}

function endsIn(range: string, parameter: Parameter, thousands: string): number[] {
  const { min, max } = goalIn(range);
  const ends = [min, max].map((end) => end && parameter.read(String(end), thousands));
  const [from, to] = ends.map((end) => (Array.isArray(end) && end.length === 1 && parameter.slider ? end[0] : end));
  if (typeof from !== 'number' || typeof to !== 'number' || from > to)
    throw new InputError('notPair', { wording: 'notRange', text: range });
  return [from, to];
}

/**
 * The texts that `vary` gives a student, by parameter. Throws if it has a fault, whoever the student is.
 * @param student With none, nothing is drawn.
 */
export function drawnFor(
  parameters: Parameters,
  vary: string,
  student: string,
  thousands: string,
): Map<string, string> {
  const names = Object.keys(parameters).filter((name) => parameters[name].role !== 'look');
  const draw = ([attribute, range]: [string, string]): [string, string] => {
    const name = nameAmong(names, attribute);
    if (!name) throw new InputError('notChoice', { text: attribute, choices: names.map(attributeFor).join(', ') });
    const ends = within({ name: `vary, ${attribute}` }, () => endsIn(range, parameters[name], thousands));
    const share = hashOf(`${plainName(student)}\n${attributeFor(name)}`) / 2 ** 32;
    return [name, writeNumber(roundValue(parameters[name], ends, share))];
  };
  const drawn = within({ name: 'vary' }, () => readPairs(vary, EXAMPLE).map(draw));
  return new Map(student.trim() ? drawn : []);
}
