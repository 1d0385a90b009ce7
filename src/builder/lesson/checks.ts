// From a draft to a finished lesson, with what the author should know of each passage.
import type { Snapshot } from '../../figure/sharing/link-format.js';
import { type Words, wordsFor } from '../../i18n/words.js';
import { spelling } from '../../input/text.js';
import {
  type Answer,
  answerOn,
  answerTo,
  faultOfStep,
  faultText,
  isDone,
  isFaulty,
  standingOf,
} from '../../lessons/exercises.js';
import { hashOf } from '../../runtime/hash.js';
import type { LessonFigure, Quantity } from '../../lessons/lesson-figure.js';
import { type Block, attributeOf, languageOf } from '../../lessons/lesson.js';
import { modelTask } from '../../lessons/messages.js';
import { FOR_LESSONS } from '../../page/live-value.js';
import type { Pace } from '../../runtime/steps.js';
import type { Offer } from '../destination.js';
import { make } from '../dom.js';
import { SAMPLE_STUDENT } from '../offer.js';
import { createFigure, showIn } from '../preview.js';
import type { Finished } from '../takeaway.js';
import { type Draft, type DraftBlock, type DraftPassage, isFigure, isSetAside, newKey } from './draft.js';
import { reachOf } from './reach.js';

export interface Remark {
  text: string;
  /** Nothing is handed out while there is an error. */
  level: 'note' | 'warning' | 'error';
}

/** A figure of the lesson, as a student would first see it. */
export interface Staged {
  offer: Offer;
  figure: LessonFigure;
}

export type Stage = ReadonlyMap<string, Staged>;

export const withAttribute = (figure: Snapshot, name: string, text?: string): Snapshot => ({
  ...figure,
  attributes: [
    ...(text ? [[name, text] as [string, string]] : []),
    ...figure.attributes.filter(([one]) => one !== name),
  ],
});

/** Works the figures out together, unseen, since those of a group give each other values. */
export async function staged(offers: ReadonlyMap<string, Offer>): Promise<Stage> {
  const [holder, own] = [make('div', { hidden: true }), newKey()];
  const elements = [...offers.values()].map(({ alone, inPage }) => {
    const group = attributeOf(inPage, 'group');
    const named = withAttribute(alone, 'student', attributeOf(alone, 'student') ?? SAMPLE_STUDENT);
    const element = createFigure(alone.tag);
    showIn(element, withAttribute(named, 'group', group && `${group} ${own}`));
    return element;
  });
  holder.attachShadow({ mode: 'closed' }).append(...elements);
  document.body.append(holder);
  for (const element of elements) await element.updateComplete;
  const figures = elements.map((element) => element[FOR_LESSONS]()?.now);
  holder.remove();
  return new Map([...offers].flatMap(([key, offer], i) => (figures[i] ? [[key, { offer, figure: figures[i] }]] : [])));
}

/** A figure, and then the others of its group. */
export function withItsGroup(on: Staged, stage: Stage): Staged[] {
  const groupOf = ({ offer }: Staged): string | undefined => attributeOf(offer.inPage, 'group');
  return [on, ...[...stage.values()].filter((one) => one !== on && groupOf(on) && groupOf(one) === groupOf(on))];
}

/** The builder speaks English, but numbers are read in the figure's language. */
const wordsOn = ({ offer }: Staged): Words => wordsFor(languageOf(offer.alone), { modelTask });

const error = (text: string): Remark => ({ text, level: 'error' });

/** With `vary`, it holds for one student. */
function note(text: string, { offer: { alone } }: Staged): Remark {
  const student = attributeOf(alone, 'vary') && (attributeOf(alone, 'student') ?? SAMPLE_STUDENT);
  return { text: student ? `For “${student}” ${text[0].toLowerCase()}${text.slice(1)}` : text, level: 'note' };
}

function remarkOnStep({ texts: { set } }: DraftPassage, on: Staged): Remark | undefined {
  if (!set?.trim()) return error('Say what this step sets, or set it on the figure.');
  const fault = faultOfStep(set, on.figure, wordsOn(on));
  if (fault) return error(fault);
  const after = on.figure.with(set);
  const reason = 'reason' in after ? after.reason : after.fault;
  return reason
    ? { text: `From the figure as it starts, this step cannot be taken. ${reason}`, level: 'warning' }
    : undefined;
}

/** The ages and years that an answer holds for, as in " (Age: 20 years)". A value's label does not say it. */
function momentOf(question: DraftPassage['texts'], on: Staged, { value }: Answer): string {
  const { thousands } = wordsOn(on);
  const asked = question.set?.trim() ? on.figure.with(question.set) : on.figure;
  if ('reason' in asked) return '';
  const moments = asked.controls.flatMap(({ attribute, slider = [] }) => {
    const { unit, label, amount } = asked.value(attribute) as Quantity;
    const differsAt = (end: number): boolean => {
      const moved = asked.with(`${attribute}=${end}`);
      const other = 'reason' in moved ? undefined : answerOn(moved, question, thousands);
      return !!other && !isFaulty(other) && other.value !== value;
    };
    const isMoment = (unit === 'age' || unit === 'year') && spelling(attribute) !== spelling(question.name ?? '');
    return isMoment && slider.slice(0, 2).some(differsAt) ? `${label}: ${amount}` : [];
  });
  return moments.length ? ` (${moments.join('; ')})` : '';
}

function remarkOnQuestion({ texts }: DraftPassage, on: Staged): Remark | undefined {
  const words = wordsOn(on);
  const answer = answerTo(texts, on.figure, words.thousands);
  if (!answer || isFaulty(answer)) return answer && error(faultText(answer, words));
  const { wanted, amount } = answer;
  const ends =
    wanted &&
    [-1, 1].map((side) => words.exact(Number((wanted.value + side * wanted.slack).toPrecision(5)), wanted.unit));
  const taken = ends && wanted.unit !== 'year' ? ` Anything from ${ends.join(' to ')} is taken as right.` : '';
  return note(`The answer is ${amount}${momentOf(texts, on, answer)}.${taken}`, on);
}

function remarkOnTask({ texts }: DraftPassage, on: Staged): Remark | undefined {
  if (![texts.min, texts.max, texts.equals].some((text) => text?.trim()))
    return error('Give the least or the most that will do.');
  const words = wordsOn(on);
  const standing = standingOf(texts, on.figure.value, on.figure, words);
  if (isFaulty(standing)) return error(faultText(standing, words));
  const isMet = standing && isDone(standing);
  return isMet
    ? { text: 'The figure meets this goal as it stands, so the reader has nothing to do.', level: 'warning' }
    : undefined;
}

/** All that is known at once. A task that has no remark yet is for `remarkOnReach`. */
export function remarkOn(passage: DraftPassage, stage: Stage): Remark | undefined {
  const { tag, texts } = passage;
  const on = stage.get(texts.for ?? '');
  const check = {
    'model-step': remarkOnStep,
    'model-question': remarkOnQuestion,
    'model-task': remarkOnTask,
    p: undefined,
    h2: undefined,
  }[tag];
  const remark = on && check?.(passage, on);
  return texts.text?.trim() || remark?.level === 'error' ? remark : error('It needs some words for the reader.');
}

export async function remarkOnReach(
  { texts }: DraftPassage,
  draft: Draft,
  stage: Stage,
  pace: Pace,
): Promise<Remark | undefined> {
  const on = stage.get(texts.for ?? '');
  if (!on) return undefined;
  const all = withItsGroup(on, stage).flatMap(({ figure }) => figure.controls);
  const controls = all.filter(({ attribute }, i) => all.findIndex((one) => one.attribute === attribute) === i);
  const steps = draft.blocks.flatMap((block) =>
    block.tag === 'model-step' && !isFigure(block) && block.texts.for === texts.for ? (block.texts.set ?? []) : [],
  );
  const { text, isWarning } = await reachOf(texts, on.figure, { controls, steps }, wordsOn(on), pace);
  return isWarning ? { text, level: 'warning' } : note(text, on);
}

/** An id that differs from one figure to the next, even where they are built apart and pasted into one page. */
function idFor({ alone }: Offer, taken: readonly (string | undefined)[]): string {
  const hash = hashOf(JSON.stringify(alone));
  const id = `${alone.tag}-${hash % 10}${(hash >>> 4).toString(36).padStart(4, '0').slice(-4)}`;
  const before = taken.filter((one) => one?.startsWith(id)).length;
  return before ? `${id}-${before + 1}` : id;
}

/** A page would run the lines of one paragraph together. */
function paragraphsOf(block: DraftBlock): DraftBlock[] {
  if (isFigure(block) || block.tag !== 'p') return [block];
  return (block.texts.text?.trim() ?? '').split(/\s*\n\s*/).map((text) => ({ ...block, texts: { text } }));
}

/** The lesson; or else what must be mended first. */
export function finished(draft: Draft, offers: ReadonlyMap<string, Offer>): Finished | string {
  const blocks = draft.blocks.filter((block) => !isSetAside(block, draft)).flatMap(paragraphsOf);
  if (blocks.length === 1)
    return { alone: [offers.get(draft.open)?.alone as Block], inPage: [offers.get(draft.open)?.inPage as Block] };

  const ids = new Map<string, string | undefined>();
  for (const [key, offer] of offers) {
    const typed = attributeOf(offer.inPage, 'id');
    if (typed && [...ids.values()].includes(typed))
      return `Two figures have the name “${typed}”. Change one, under “Among other figures in your page”.`;
    const isNamed = blocks.some((block) => !isFigure(block) && block.texts.for === key);
    ids.set(key, typed ?? (isNamed ? idFor(offer, [...ids.values()]) : undefined));
  }
  const inPage = blocks.map((block): Block => {
    const key = isFigure(block) ? block.key : (block.texts.for ?? '');
    const figure = offers.get(key)?.inPage;
    if (isFigure(block)) return withAttribute(figure as Snapshot, 'id', ids.get(key));
    return {
      tag: block.tag,
      texts: { ...block.texts, for: ids.get(key), lang: figure && attributeOf(figure, 'lang') },
    };
  });
  return { inPage, alone: inPage.map((block) => ('texts' in block ? block : withAttribute(block, 'permalink'))) };
}
