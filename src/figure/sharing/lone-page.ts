// A figure with its exercises, as markup and as a page of its own.
import type { Snapshot } from './link-format.js';
import { escaped, markupOf } from './markup.js';
import { type Task, taskMarkup } from './tasks.js';

export const attributeOf = ({ attributes }: Snapshot, name: string): string | undefined =>
  new Map(attributes).get(name);

export const languageOf = (snapshot: Snapshot): string => attributeOf(snapshot, 'lang') ?? 'en';

export const titleOf = (snapshot: Snapshot): string =>
  attributeOf(snapshot, 'caption') ?? `Interactive figure: ${snapshot.tag}`;

/** A figure that has tasks needs a name, and is given one if it has none. */
function markupsOf(snapshot: Snapshot, tasks: readonly Task[]): [figure: string, ...tasks: string[]] {
  const id = attributeOf(snapshot, 'id');
  const name = id ?? `${snapshot.tag}-1`;
  const named: Snapshot =
    id || !tasks.length ? snapshot : { ...snapshot, attributes: [['id', name], ...snapshot.attributes] };
  return [markupOf(named), ...tasks.map((task) => taskMarkup(task, name, attributeOf(snapshot, 'lang')))];
}

export const withTasks = (snapshot: Snapshot, tasks: readonly Task[]): string => markupsOf(snapshot, tasks).join('\n');

/** A course's frame may be only 500 px high, so the tasks come first; or beside the figure, where there is room. */
const STYLES = `
body { margin: 0; padding: 0 1rem 1rem; font-family: system-ui, sans-serif; background: Canvas; }
main { display: flex; flex-flow: row-reverse wrap; justify-content: center; gap: 0 2rem; }
main > * { flex: 99 1 36rem; min-width: 0; max-width: 46rem; }
main > .tasks { flex: 1 1 15rem; }
`;

/** Safe inside a script tag: `</script` would end that early, and `<!--` late. */
const inlined = (code: string): string =>
  `<script>${code.replace(/^\/\/# sourceMappingURL=.*/m, '').replace(/<(?=\/script|!--)/gi, '\\x3C')}</script>`;

/** @param scripts The texts of the kit's files that it needs. */
export function lonePage(snapshot: Snapshot, tasks: readonly Task[], scripts: readonly string[]): string {
  const theme = attributeOf(snapshot, 'theme');
  const [figure, ...exercises] = markupsOf(snapshot, tasks);
  return `<!doctype html>
<html lang="${escaped(languageOf(snapshot))}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="${theme === 'light' || theme === 'dark' ? theme : 'light dark'}">
<title>${escaped(titleOf(snapshot))}</title>
<style>${STYLES}</style>
</head>
<body>
<main>
${exercises.length ? `<div class="tasks">\n${exercises.join('\n')}\n</div>\n` : ''}${figure}
</main>
${scripts.map(inlined).join('\n')}
</body>
</html>
`;
}
