// dist/scorm.js: tells a course what share of a page's tasks is done. It goes after them, and after the kit.
import { modelTask } from '../../elements/model-task/messages.js';
import { page } from '../../page/shared.js';
import { Visit } from './course.js';

const tasks = [...document.querySelectorAll('model-task')];
const goals = tasks.map(({ name, min, max, equals }) => encodeURIComponent([name, min, max, equals].join('|')));
const visit = Visit.begin();

const status = document.createElement('p');
status.setAttribute('role', 'status');
tasks.at(-1)?.after(status);

function report(): void {
  const done = tasks.map((task) => task.done);
  const isRecorded = visit?.record(goals.map((goal, i) => ({ goal, done: done[i] })));
  const { score, notRecorded } = {
    ...modelTask,
    ...page.languages.get(document.documentElement.lang.split('-')[0])?.modelTask,
  };
  const tally = score.replace('{count}', `${done.filter(Boolean).length}`).replace('{total}', `${done.length}`);
  status.textContent = isRecorded ? tally : `${tally} ${notRecorded}`;
}

const reached = visit?.reachedBefore ?? [];
tasks.forEach((task, i) => (task.done ||= reached.includes(goals[i])));
report();
document.addEventListener('complete', report);
addEventListener('pagehide', () => visit?.end());
