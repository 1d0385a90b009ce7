// From the UN's files to a file for each place.
import { countryOf } from '../../input/countries/country.js';
import { type CountryFile, type Place, VERSION, packed, scriptOf } from '../../input/countries/format.js';
import { spelling } from '../../input/text.js';
import { lazy } from '../../numerics/memo.js';
import { tabulate } from '../../numerics/vectors.js';
import { checkTotals, checkWhole } from './checks.js';
import { type Gathered, gather } from './gathering.js';
import { type Progress, readRows } from './rows.js';
import { SOURCE, UN_FILES, type UnFile, YEARS } from './un-files.js';

/** The UN numbers its regions otherwise than Intl does, so they are matched by their English names. */
const regionsOfIntl = lazy(() => {
  const english = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  const codes = tabulate(1000, (number) => String(number).padStart(3, '0')).filter(
    (code) => Intl.getCanonicalLocales(`en-${code}`)[0] === `en-${code}`,
  );
  return new Map(
    codes.flatMap((code) => (english.of(code) ? [[spelling(english.of(code) ?? ''), code] as const] : [])),
  );
});

function placeOf({ id, name, iso2, iso3 }: Gathered): Place {
  return {
    key: iso2 || id,
    name,
    codes: [iso3, id].filter(Boolean),
    region: iso2 || regionsOfIntl().get(spelling(name)),
  };
}

/** Adds one file's rows to the places. */
export async function readInto(
  places: Map<string, Gathered>,
  path: string,
  file: UnFile,
  onProgress?: Progress,
): Promise<void> {
  await readRows(path, file, (row) => gather(places, file.kind, row), onProgress).catch((fault) => {
    throw new Error(`${path}: ${fault.message}.`, { cause: fault });
  });
}

/** The countries and then the regions. The UN lists some regions twice, and has only some of its tables for others. */
export function placesToWrite(places: Map<string, Gathered>): { kept: Gathered[]; leftOut: Gathered[] } {
  const all = [...places.values()];
  const isFull = ({ seenIn }: Gathered): boolean => UN_FILES.every(({ kind }) => seenIn.has(kind));
  const regions = all.filter(({ iso3 }) => !iso3);
  const distinct = regions
    .filter(isFull)
    .filter(({ name }, i, full) => full.findIndex((other) => spelling(other.name) === spelling(name)) === i);
  return {
    kept: [...all.filter(({ iso3 }) => iso3), ...distinct],
    leftOut: regions.filter((region) => !isFull(region)),
  };
}

function fileOf(place: Gathered): CountryFile {
  try {
    checkWhole(place);
    const { first: firstYear, lastEstimate } = YEARS;
    const file = { version: VERSION, ...placeOf(place), source: SOURCE, firstYear, lastEstimate, ...packed(place) };
    checkTotals(countryOf(file), place);
    return file;
  } catch (fault) {
    throw new Error(`${place.name}: ${(fault as Error).message}.`, { cause: fault });
  }
}

/** Each file's name and text, one at a time, with the index last. */
export function* filesFor(places: Gathered[], onProgress?: Progress): Generator<[string, string]> {
  const listed = places.map(placeOf);
  if (!listed.length) throw new Error('The files have no rows of the medium variant.');
  for (const [i, place] of places.entries()) {
    if (listed.findIndex(({ key }) => key === listed[i].key) < i)
      throw new Error(`${place.name} has the code of another place.`);
    yield [`${listed[i].key}.js`, scriptOf(fileOf(place))];
    onProgress?.((i + 1) / places.length);
  }
  yield ['index.js', scriptOf({ version: VERSION, key: 'index', places: listed })];
}
