// With `vary`, what is sound for one student may not be for another. The ends of the ranges most often show it.
import { type Pairs, readPairs, writePairs } from '../../input/pairs.js';
import { goalIn } from '../../lessons/goal.js';
import { attributeOf } from '../../lessons/lesson.js';
import { memoEach } from '../../runtime/memo.js';
import type { Pace } from '../../runtime/steps.js';
import {
  type Remark,
  type Stage,
  type Staged,
  remarkOn,
  remarkOnReach,
  staged,
  withAttribute,
  withItsGroup,
} from './checks.js';
import type { Draft, DraftPassage } from './draft.js';

/** So many ranges are tried in every mix of their ends. Any more go along with these. */
const MOST_MIXED = 3;

function mixesOfEnds(vary: string): Pairs[] {
  const ranges = readPairs(vary).map(([name, range]) => ({ name, ...goalIn(range) }));
  return Array.from({ length: 2 ** Math.min(ranges.length, MOST_MIXED) }, (_, mix) =>
    ranges.map(({ name, min, max }, i) => [name, String(mix & (1 << (i % MOST_MIXED)) ? max : min)] as const),
  );
}

/** The lesson for each student who has the ends of one figure's ranges. */
const studentsOf = memoEach(async (varied: Staged, stage: Stage): Promise<[numbers: Pairs, lesson: Stage][]> => {
  const students: [Pairs, Stage][] = [];
  for (const numbers of mixesOfEnds(attributeOf(varied.offer.alone, 'vary') ?? '')) {
    const vary = writePairs(numbers.map(([name, end]) => [name, `${end}..${end}`]));
    const own = { ...varied.offer, alone: withAttribute(varied.offer.alone, 'vary', vary) };
    const offers = new Map([...stage].map(([key, one]) => [key, one === varied ? own : one.offer]));
    students.push([numbers, await staged(offers)]);
  }
  return students;
});

/** What goes wrong with a passage for one student, if anything. */
async function troubleWith(
  passage: DraftPassage,
  draft: Draft,
  lesson: Stage,
  pace: Pace,
): Promise<string | undefined> {
  await pace(0);
  const fault = lesson.get(passage.texts.for ?? '')?.figure.fault;
  if (fault) return fault;
  const isTask = passage.tag === 'model-task';
  const remark = remarkOn(passage, lesson) ?? (isTask ? await remarkOnReach(passage, draft, lesson, pace) : undefined);
  return remark?.level === 'note' ? undefined : remark?.text;
}

/** A warning of the first student for whom a passage goes wrong, if there is one. */
export async function remarkOnOtherStudents(
  passage: DraftPassage,
  draft: Draft,
  stage: Stage,
  pace: Pace,
): Promise<Remark | undefined> {
  const on = stage.get(passage.texts.for ?? '');
  const varied = on && withItsGroup(on, stage).find(({ offer }) => attributeOf(offer.alone, 'vary'));
  for (const [numbers, lesson] of varied ? await studentsOf(varied, stage) : []) {
    const trouble = await troubleWith(passage, draft, lesson, pace);
    const given = numbers.map((pair) => pair.join(' = ')).join(', ');
    if (trouble) return { text: `Tried at the ends of the ranges, with ${given}. ${trouble}`, level: 'warning' };
  }
  return undefined;
}
