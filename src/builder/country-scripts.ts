import { countryNamesIn } from '../figure/countries.js';
import type { Snapshot } from '../figure/sharing/link-format.js';
import { findCountry } from '../input/countries/finding.js';
import { contentOf, pathOf } from '../input/countries/format.js';
import { sexCalled } from '../input/sex-words.js';

/** What a figure calls its countries. Beside a table, `against` may name one of its places, and so is not sure. */
export function countriesOf({ attributes, data, source }: Snapshot): { name: string; isSure: boolean }[] {
  const names = attributes.flatMap(([name, text]) => (/^(country|against)$/.test(name) ? countryNamesIn(text) : []));
  const isSure = !data.length && !source.length;
  return names.filter((name) => !sexCalled(name) && !/^\d{4}/.test(name)).map((name) => ({ name, isSure }));
}

/** The kit's files that hold a figure's countries. */
export async function countryFilesFor(snapshot: Snapshot, language: string, kit: string): Promise<string[]> {
  const read = async (key: string): Promise<ReturnType<typeof contentOf>> =>
    contentOf(await (await fetch(kit + pathOf(key))).text());
  const files = countriesOf(snapshot).map(({ name, isSure }) => {
    const file = findCountry(name, language, { read }).then(({ key }) => pathOf(key));
    return isSure ? file : file.catch(() => []);
  });
  return [...new Set((await Promise.all(files)).flat())];
}
