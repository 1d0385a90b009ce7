// Every name that authors and programs may rely on, one to a line.
import { readFileSync, readdirSync } from 'node:fs';
import ts from 'typescript';
import { elementTags, languageCodes } from '../folders.mjs';
import { NAMED_BY_ELEMENT, elements, shared } from './elements.mjs';
import { errorCodes } from './error-codes.mjs';
import { checker, exported, exportsOf, unaliased } from './source.mjs';

export const RECORD = 'test/public-interface.txt';

export const recordedNames = () => readFileSync(RECORD, 'utf8').split(/\r?\n/).filter(Boolean);

const lines = (owner, kind, list) => list.map(({ name }) => `${owner} ${kind} ${name || '(default)'}`);

const membersOf = (owner, { fields, methods, events, slots, parts, cssProperties }) =>
  Object.entries({ property: fields, method: methods, event: events, slot: slots, part: parts, css: cssProperties })
    .map(([kind, list]) => lines(owner, kind, list))
    .flat();

function namesOf(element) {
  const owner = `<${element.tag}>`;
  const inherited = new Set(element.isFigure ? membersOf(owner, shared) : []);
  return [
    owner,
    ...element.attributes.flatMap(({ name, property, parameter }) => [
      `${owner} attribute ${name} (property ${property})`,
      ...(NAMED_BY_ELEMENT.includes(name) ? [] : (parameter?.choices ?? [])).map(
        (choice) => `${owner} choice ${name}=${choice}`,
      ),
    ]),
    ...lines(owner, 'preset', element.presets),
    ...lines(owner, 'view', element.views),
    ...lines(owner, 'result', element.results),
    ...element.results.filter(({ isReadout }) => isReadout).map(({ name }) => `${owner} readout ${name}`),
    ...membersOf(owner, element).filter((line) => !inherited.has(line)),
  ];
}

/** Values and types alike, with the members of a namespace such as `matrix`. */
function exportNames(symbols) {
  return symbols.flatMap((symbol) => {
    const target = unaliased(symbol);
    const members = target.flags & ts.SymbolFlags.ValueModule ? exportNames(checker.getExportsOfModule(target)) : [];
    return [symbol.name, ...members.map((member) => `${symbol.name}.${member}`)];
  });
}

function entryNames([entry, target]) {
  const source = target?.default?.replace(/^\.\/dist\/esm\/(.*)\.js$/, 'src/$1.ts');
  const names = source ? exportNames(exportsOf(source)) : [];
  return target ? [`entry ${entry}`, ...names.map((name) => `entry ${entry} export ${name}`)] : [];
}

/** The package's entries, with the patterns for elements and languages spelt out. */
function entriesIn(exports) {
  const matches = { './*': elementTags(), './lang/*': languageCodes() };
  return Object.entries(exports).flatMap(
    ([entry, target]) =>
      matches[entry]?.map((name) => [entry.replace('*', name), { default: target.default.replace('*', name) }]) ?? [
        [entry, target],
      ],
  );
}

export function presentNames() {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const sections = checker.getDeclaredTypeOfSymbol(exported('src/languages/messages.ts', 'Messages')).getProperties();
  const files = readdirSync('dist', { recursive: true })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => file.includes('.') && !/^(esm|parts|countries)\//.test(file) && !file.endsWith('.map'));
  return [
    ...elements.flatMap(namesOf),
    ...membersOf('figure', shared),
    ...lines('error', 'code', errorCodes),
    ...lines('message', 'section', sections),
    ...entriesIn(exports).flatMap(entryNames),
    ...files.map((file) => `file dist/${file}`),
  ];
}
