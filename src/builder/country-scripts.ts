import type { Snapshot } from '../figure/sharing/link-format.js';
import { findCountry } from '../input/countries/finding.js';
import { contentOf, pathOf } from '../input/countries/format.js';

/** What a figure calls its countries. */
export const countriesOf = ({ attributes }: Snapshot): string[] =>
  attributes.flatMap(([name, text]) => ((name === 'country' || name === 'against') && text.trim() ? text : []));

/** The kit's files that hold a figure's countries. */
export async function countryFilesFor(snapshot: Snapshot, language: string, kit: string): Promise<string[]> {
  const read = async (key: string): Promise<ReturnType<typeof contentOf>> =>
    contentOf(await (await fetch(kit + pathOf(key))).text());
  const countries = await Promise.all(countriesOf(snapshot).map((name) => findCountry(name, language, { read })));
  return [...new Set(countries.map(({ key }) => pathOf(key)))];
}
