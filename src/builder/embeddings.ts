// The forms in which an author takes a figure away.
import { type Snapshot, encode } from '../figure/sharing/link-format.js';
import { attributeOf, languageOf, lonePage, titleOf, withTasks } from '../figure/sharing/lone-page.js';
import { escaped } from '../figure/sharing/markup.js';
import type { Task } from '../figure/sharing/tasks.js';
import { fetchTables } from '../widget/tables/files.js';
import { countryFilesFor } from './country-scripts.js';
import { trialOf } from './preview.js';
import { scormPackage } from './scorm-package.js';
import { withUsedRows } from './used-rows.js';

const SCRIPT = 'demography-elements.js';

/** The kit's file of words for a figure. English is built in. */
export const languageFile = (snapshot: Snapshot): string | null =>
  languageOf(snapshot) === 'en' ? null : `lang/${languageOf(snapshot)}.js`;

export const asMarkup = (snapshot: Snapshot, tasks: readonly Task[]): string =>
  `<script src="${SCRIPT}"></script>\n${withTasks(snapshot, tasks)}`;

/** @param kit The address of the kit's folder, as an author may type it. */
const addressIn = (kit: string, file: string): string => escaped(kit.replace(/\/?$/, '/') + file);

export function asIframe(snapshot: Snapshot, kit: string, height: number): string {
  const address = addressIn(kit, `embed.html#${encode(snapshot)}`);
  return `<iframe src="${address}" title="${escaped(titleOf(snapshot))}" width="100%" height="${height}" style="border: 0"></iframe>`;
}

export function asLink(snapshot: Snapshot, kit: string): string {
  const id = attributeOf(snapshot, 'id');
  const attributes = snapshot.attributes.filter(([name]) => name !== 'id');
  const address = addressIn(kit, `embed.html#${encode({ ...snapshot, attributes })}`);
  const link = `<a class="demography-figure"${id ? ` id="${escaped(id)}"` : ''} href="${address}">${escaped(titleOf(snapshot))}</a>`;
  return `<p>${link}</p>\n<script src="${addressIn(kit, 'links.js')}"></script>`;
}

async function textOf(kit: string, file: string): Promise<string> {
  const response = await fetch(kit + file);
  if (!response.ok) throw new Error(`${file} could not be loaded (status ${response.status}).`);
  return response.text();
}

/**
 * A whole page that needs no other file: the script, the language, the countries and the tables are all inside.
 * @param last Another of the kit's scripts, to run after the rest.
 */
export async function asPage(snapshot: Snapshot, tasks: readonly Task[], kit: string, last?: string): Promise<string> {
  const language = languageOf(snapshot);
  const files = [...(await countryFilesFor(snapshot, language, kit)), SCRIPT, languageFile(snapshot), last];
  const scripts = await Promise.all(files.flatMap((file) => (file ? textOf(kit, file) : [])));
  const fetched = await fetchTables(snapshot.source, language);
  const data = [...fetched.map(({ text }) => text), ...snapshot.data];
  return lonePage(await withUsedRows({ ...snapshot, data, source: [] }, trialOf), tasks, scripts);
}

export async function asScorm(
  snapshot: Snapshot,
  tasks: readonly Task[],
  kit: string,
): Promise<Uint8Array<ArrayBuffer>> {
  const page = await asPage(snapshot, tasks, kit, 'scorm.js');
  return scormPackage(titleOf(snapshot), page, await textOf(kit, 'THIRD-PARTY-NOTICES.txt'));
}
