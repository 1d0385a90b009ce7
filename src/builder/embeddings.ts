// The three forms in which an author takes a figure away.
import { type Snapshot, encode } from '../figure/sharing/link-format.js';
import { escaped, markupOf } from '../figure/sharing/markup.js';
import { fetchTables } from '../widget/tables/files.js';
import { countryFilesFor } from './country-scripts.js';
import { trialOf } from './preview.js';
import { withUsedRows } from './used-rows.js';

const SCRIPT = 'demography-elements.js';

const attributeOf = ({ attributes }: Snapshot, name: string): string | undefined => new Map(attributes).get(name);
const languageOf = (snapshot: Snapshot): string => attributeOf(snapshot, 'lang') ?? 'en';
const titleOf = (snapshot: Snapshot): string =>
  escaped(attributeOf(snapshot, 'caption') ?? `Interactive figure: ${snapshot.tag}`);

/** The kit's file of words for a figure. English is built in. */
export const languageFile = (snapshot: Snapshot): string | null =>
  languageOf(snapshot) === 'en' ? null : `lang/${languageOf(snapshot)}.js`;

export const asMarkup = (snapshot: Snapshot): string => `<script src="${SCRIPT}"></script>\n${markupOf(snapshot)}`;

/** @param kit The address of the kit's folder. */
export function asIframe(snapshot: Snapshot, kit: string, height: number): string {
  const address = `${kit.replace(/\/?$/, '/')}embed.html#${encode(snapshot)}`;
  return `<iframe src="${escaped(address)}" title="${titleOf(snapshot)}" width="100%" height="${height}" style="border: 0"></iframe>`;
}

/** One of the kit's scripts, safe inside a script tag: `</script` would end that early, and `<!--` late. */
async function inlined(kit: string, file: string): Promise<string> {
  const response = await fetch(kit + file);
  if (!response.ok) throw new Error(`${file} could not be loaded (status ${response.status}).`);
  const code = (await response.text()).replace(/^\/\/# sourceMappingURL=.*/m, '');
  return `<script>${code.replace(/<(?=\/script|!--)/gi, '\\x3C')}</script>`;
}

/** A whole page that needs no other file: the script, the language, the countries and the tables are all inside. */
export async function asPage(snapshot: Snapshot, kit: string): Promise<string> {
  const language = languageOf(snapshot);
  const theme = attributeOf(snapshot, 'theme');
  const files = [...(await countryFilesFor(snapshot, language, kit)), SCRIPT, languageFile(snapshot)].filter(
    (file) => file !== null,
  );
  const scripts = await Promise.all(files.map((file) => inlined(kit, file)));
  const fetched = await fetchTables(snapshot.source, language);
  const data = [...fetched.map(({ text }) => text), ...snapshot.data];
  const inside = await withUsedRows({ ...snapshot, data, source: [] }, trialOf);
  return `<!doctype html>
<html lang="${escaped(language)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="${theme === 'light' || theme === 'dark' ? theme : 'light dark'}">
<title>${titleOf(snapshot)}</title>
<style>body { max-width: 46rem; margin: 0 auto; padding: 0 1rem; font-family: system-ui, sans-serif; }</style>
</head>
<body>
<main>
${markupOf(inside)}
</main>
${scripts.join('\n')}
</body>
</html>
`;
}
