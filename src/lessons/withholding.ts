// A figure keeps to itself the values that its questions ask for. Views need know nothing of it: they write numbers
// with the scene's words, and these words write a question mark.
import type { DataTable } from '../charts/types.js';
import type { Scene } from '../figure/definition.js';
import type { Figure } from '../figure/figure.js';
import { labelOf, valueCalled } from '../figure/named-value.js';
import type { Unit } from '../i18n/numbers.js';
import { WITHHELD, type Words } from '../i18n/words.js';
import { lazy, memoEach } from '../runtime/memo.js';
import { answerTo, isFaulty } from './exercises.js';
import { LessonFigure, authorsFigure } from './lesson-figure.js';
import { type Wanted, isNear, slackFor } from './marking.js';

/** A question that is still to be answered. */
export interface OpenQuestion {
  name: string;
  within?: string;
  set?: string;
}

/** Numbers of different kinds are alike only by chance. One with no kind may be anything, as in a formula. */
const KINDS: Partial<Record<Unit, string>> = {
  count: 'count',
  share: 'share',
  rate: 'rate',
  perThousand: 'rate',
  years: 'time',
  age: 'time',
  year: 'date',
};

function givesAway(number: number, unit: Unit = 'number', wanted: Wanted): boolean {
  const [kind, asked] = [KINDS[unit], KINDS[wanted.unit ?? 'number']];
  if (kind && asked && kind !== asked) return false;
  // A rate of growth and its yearly factor are one fact.
  const asRate = unit === 'factor' && wanted.unit === 'rate' ? [number - 1, Math.log(number)] : [];
  const asFactor = unit === 'rate' && wanted.unit === 'factor' ? [1 + number, Math.exp(number)] : [];
  return [number, ...asRate, ...asFactor].some((one) => isNear(one, wanted));
}

/** What is hidden reaches at least as far as the usual margin, however narrow the question's own. */
function around(value: number, unit: Unit | undefined, { within }: OpenQuestion, { thousands }: Words): Wanted {
  return { value, unit, slack: Math.max(slackFor(value, unit, within, thousands) || 0, slackFor(value, unit)) };
}

/** It takes the value from the solution, since a control's own may be worked out with these very words. */
function presentValue(question: OpenQuestion, figure: Figure, scene: Scene): Wanted[] {
  const { name } = question;
  const { definition, values, words } = figure;
  const { solution, time } = scene;
  const result = definition.results[name];
  const given = result ? result.of(solution, time) : (values[name] ?? definition.adjust?.(scene)[name]?.value);
  if (typeof given !== 'number' || !Number.isFinite(given)) return [];
  const unit = (result ?? definition.parameters[name]).unit as Unit | undefined;
  return [around(given * (result?.scale?.(solution) ?? 1), unit, question, words)];
}

/** The figure may have it under another name: as a later year's value, or on the line from before a reader's change. */
function rightAnswer(question: OpenQuestion, authors: LessonFigure | undefined, words: Words): Wanted[] {
  const answer = authors && answerTo(question, authors, words.thousands);
  return answer && !isFaulty(answer) && answer.wanted
    ? [around(answer.wanted.value, answer.unit, question, words)]
    : [];
}

/** A gap in a column would show just where the answer is, so a column that has it goes whole. The first is the axis. */
function tableWithout(table: DataTable, hides: (number: number, unit?: Unit) => boolean): DataTable {
  const hidden = lazy(() => {
    const found = new Set<number>();
    for (let row = 0; row < table.length; row++)
      table
        .row(row)
        .forEach((cell, i) => i && typeof cell === 'number' && hides(cell, table.columns[i].unit) && found.add(i));
    return found;
  });
  return { ...table, row: (index) => table.row(index).map((cell, i) => (hidden().has(i) ? WITHHELD : cell)) };
}

/**
 * Gives the scene that a reader sees while these questions are open.
 * @param authorsOf The figure as its author set it, from whoever has solved that already.
 */
export function withholding(
  questions: readonly OpenQuestion[],
  authorsOf = memoEach((figure: Figure): LessonFigure | undefined => new LessonFigure(authorsFigure(figure))),
): (figure: Figure, scene: Scene) => Scene {
  return (figure, scene) => {
    const { words } = scene;
    const asked = questions.flatMap((one) => {
      const name = valueCalled(figure.definition, one.name);
      return name ? { ...one, name } : [];
    });
    if (!asked.length) return scene;
    const names = [...new Set(asked.map(({ name }) => name))];
    const answers = lazy(() =>
      asked.flatMap((one) => [...presentValue(one, figure, scene), ...rightAnswer(one, authorsOf(figure), words)]),
    );
    const hides = (number: unknown, unit?: Unit): boolean =>
      typeof number === 'number' && answers().some((wanted) => givesAway(number, unit, wanted));
    // A sentence can give a value away in too many ways, as in "2.60 is 0.42 above replacement".
    const sentence = words.t('withheld', { names: names.map((name) => labelOf(figure, name)).join('; ') });
    const guarded: Words = {
      ...words,
      number: (value, unit) => (hides(value, unit) ? WITHHELD : words.number(value, unit)),
      amount: (value, unit) => (hides(value, unit) ? WITHHELD : words.amount(value, unit)),
      withheld: { names, hides, sentence },
    };
    return { ...scene, words: guarded, shownOf: (table) => tableWithout(table, hides) };
  };
}
