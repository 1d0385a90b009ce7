// From the UN's files to a file for each place.
import { countryOf } from '../../input/countries/country.js';
import { type CountryFile, type Place, VERSION, packed, scriptOf } from '../../input/countries/format.js';
import { spelling } from '../../input/text.js';
import { tabulate } from '../../numerics/vectors.js';
import { lazy } from '../../runtime/memo.js';
import { checkTotals, checkWhole } from './checks.js';
import { type Gathered, gather } from './gathering.js';
import { type Progress, type Row, readRows } from './rows.js';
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
  const take = (row: Row, line: number): void => gather(places, file.kind, row, () => `${path}: line ${line}`);
  await readRows(path, file, take, onProgress).catch((fault) => {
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

/** What is amiss with a place. */
export interface Finding {
  name: string;
  message: string;
  isLeftOut: boolean;
}

/** Nothing, for a place that is left out. */
function fileOf(place: Gathered, findings: Finding[]): CountryFile | undefined {
  try {
    checkWhole(place);
    const { first: firstYear, lastEstimate } = YEARS;
    const file = { version: VERSION, ...placeOf(place), source: SOURCE, firstYear, lastEstimate, ...packed(place) };
    const message = checkTotals(countryOf(file), place);
    if (message) findings.push({ name: place.name, message, isLeftOut: false });
    return file;
  } catch (fault) {
    findings.push({ name: place.name, message: (fault as Error).message, isLeftOut: true });
    return undefined;
  }
}

/** With all of the places left out, or more than a few, the fault is a file's. */
function checkFewLeftOut(findings: Finding[], count: number): void {
  const leftOut = findings.filter(({ isLeftOut }) => isLeftOut);
  if (leftOut.length < count && leftOut.length <= Math.max(2, count / 10)) return;
  const [{ name, message }] = leftOut;
  throw new Error(`${leftOut.length} of the ${count} places cannot be used, so a file is wrong. ${name}: ${message}.`);
}

/**
 * Each file's name and text, one at a time, with the index last.
 * @param findings Is added to.
 */
export function* filesFor(
  places: Gathered[],
  findings: Finding[] = [],
  onProgress?: Progress,
): Generator<[string, string]> {
  if (!places.length) throw new Error('The files have no rows of the medium variant.');
  const listed: Place[] = [];
  for (const [i, place] of places.entries()) {
    const file = fileOf(place, findings);
    onProgress?.((i + 1) / places.length);
    if (!file) continue;
    if (listed.some(({ key }) => key === file.key)) throw new Error(`${place.name} has the code of another place.`);
    listed.push(placeOf(place));
    yield [`${file.key}.js`, scriptOf(file)];
  }
  checkFewLeftOut(findings, places.length);
  yield ['index.js', scriptOf({ version: VERSION, key: 'index', places: listed })];
}
