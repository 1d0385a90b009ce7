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
export function withTasks(snapshot: Snapshot, tasks: readonly Task[]): string {
  const id = attributeOf(snapshot, 'id');
  const name = id ?? `${snapshot.tag}-1`;
  const named: Snapshot =
    id || !tasks.length ? snapshot : { ...snapshot, attributes: [['id', name], ...snapshot.attributes] };
  return [markupOf(named), ...tasks.map((task) => taskMarkup(task, name, attributeOf(snapshot, 'lang')))].join('\n');
}

/** Safe inside a script tag: `</script` would end that early, and `<!--` late. */
const inlined = (code: string): string =>
  `<script>${code.replace(/^\/\/# sourceMappingURL=.*/m, '').replace(/<(?=\/script|!--)/gi, '\\x3C')}</script>`;

/** @param scripts The texts of the kit's files that it needs. */
export function lonePage(snapshot: Snapshot, tasks: readonly Task[], scripts: readonly string[]): string {
  const theme = attributeOf(snapshot, 'theme');
  return `<!doctype html>
<html lang="${escaped(languageOf(snapshot))}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="${theme === 'light' || theme === 'dark' ? theme : 'light dark'}">
<title>${escaped(titleOf(snapshot))}</title>
<style>body { max-width: 46rem; margin: 0 auto; padding: 0 1rem 1rem; font-family: system-ui, sans-serif; background: Canvas; }</style>
</head>
<body>
<main>
${withTasks(snapshot, tasks)}
</main>
${scripts.map(inlined).join('\n')}
</body>
</html>
`;
}
