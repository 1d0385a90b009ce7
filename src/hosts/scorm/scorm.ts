// dist/scorm.js: names the student to a page's figures, and tells the course what share of the exercises is done. It goes
// after them, and after the kit.
import { keyFor } from '../../runtime/hash.js';
import { modelTask } from '../../lessons/messages.js';
import { page } from '../../page/shared.js';
import { Visit } from './course.js';

type Exercise = Element & { done: boolean };

/** What an exercise asks for. That of a plain task is as the first release stored it. */
function goalOf(exercise: Element): string {
  const textsOf = (...names: string[]): string[] => names.map((name) => exercise.getAttribute(name) ?? '');
  const more =
    exercise.localName === 'model-task' ? textsOf('only', 'also') : ['question', ...textsOf('within', 'set')];
  const parts = [...textsOf('name', 'min', 'max', 'equals'), ...(more.some(Boolean) ? [keyFor(more)] : [])];
  return encodeURIComponent(parts.join('|'));
}

const exercises = [...document.querySelectorAll<Exercise>('model-task, model-question')];

/** Two figures may each have the same exercise, so any but the first is numbered. */
const goals = exercises.map(goalOf).map((goal, i, all) => {
  const before = all.slice(0, i).filter((one) => one === goal).length;
  return before ? `${goal}*${before + 1}` : goal;
});

const visit = Visit.begin();
page.isInCourse = !!visit;
const student = visit?.student;
if (student)
  for (const figure of document.querySelectorAll('[vary]:not([student])')) figure.setAttribute('student', student);

const status = document.createElement('p');
status.setAttribute('role', 'status');
if (exercises.length)
  (document.querySelector('.tasks') ?? document.querySelector('main') ?? document.body).append(status);

function report(): void {
  const done = exercises.map((exercise) => exercise.done);
  const isRecorded = visit?.record(goals.map((goal, i) => ({ goal, done: done[i] })));
  const { score, notRecorded } = {
    ...modelTask,
    ...page.languages.get(document.documentElement.lang.split('-')[0])?.modelTask,
  };
  const tally = score.replace('{count}', `${done.filter(Boolean).length}`).replace('{total}', `${done.length}`);
  status.textContent = isRecorded ? tally : `${tally} ${notRecorded}`;
}

const reached = visit?.reachedBefore ?? [];
exercises.forEach((exercise, i) => (exercise.done ||= reached.includes(goals[i])));
report();
document.addEventListener('complete', report);
// Outside a course, the browser's own ticks come and go with no event.
if (!visit) new MutationObserver(report).observe(document.body, { subtree: true, attributeFilter: ['done'] });
addEventListener('pagehide', () => visit?.end());
