// What a value, a step, a task or a question comes to, with no page.
import { type DefaultTreeAdapterTypes as Tree, parseFragment } from 'parse5';
import { namedValue } from '../../figure/named-value.js';
import { suggestion } from '../../input/edit-distance.js';
import { answerTo, faultOfStep, faultText, isFaulty, standingOf } from '../../lessons/exercises.js';
import { LessonFigure } from '../../lessons/lesson-figure.js';
import { exerciseWords } from '../../node/exercise-words.js';
import type { PageFigure } from '../../node/page-figures.js';

export interface Mention {
  /** Its start tag. */
  start: string;
  language: string;
  isInAnswer?: boolean;
}

/** As prose.lua declares it. With a figure that has an error of its own to tell, it is empty. */
interface Outcome {
  /** A value's. */
  text?: string;
  /** A question's, and the words that it offers. */
  answer?: string;
  choices?: string;
  error?: string;
}

export function wordsForExercises(language: string): Record<string, string> {
  const { t } = exerciseWords(language);
  return { exercise: t('exercise', { number: '{number}' }), hintLead: t('hintLead'), answers: t('answers') };
}

export function outcomeOfMention({ start, language, isInAnswer }: Mention, figures: PageFigure[]): Outcome {
  const { tagName, attrs } = parseFragment(start).childNodes[0] as Tree.Element;
  const written = Object.fromEntries(attrs.map((one) => [one.name, one.value]));
  const { for: id = '', name = '' } = written;
  const { figure } = figures.find(({ found }) => found.attributes.id === id) ?? {};
  if (!figure) return { error: `no figure in this chapter has the id “${id}”.` };
  const [lesson, words] = [new LessonFigure(figure), exerciseWords(language)];
  if (tagName === 'model-step') return { error: faultOfStep(written.set, lesson, words) };

  const named = namedValue(isInAnswer ? figure.withNothingWithheld() : figure, name).value;
  if (Array.isArray(named)) return { error: `its figure has no value called “${name}”.${suggestion(name, named)}` };
  if (tagName === 'model-value') return { text: named?.text };
  if (tagName === 'model-task') {
    const standing = standingOf(written, lesson.value, lesson, words);
    return isFaulty(standing) ? { error: faultText(standing, words) } : {};
  }
  const answer = answerTo(written, lesson, words.thousands);
  if (!answer || isFaulty(answer)) return { error: answer && faultText(answer, words) };
  const choices = answer.choices && `(${answer.choices.map(([, text]) => text).join(' / ')})`;
  return { answer: `${words.t('now', { name: answer.label, value: answer.amount })}.`, choices };
}
