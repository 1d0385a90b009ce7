// The licences of what the bundles contain. Their source maps say what that is.
import { readFileSync, readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

const UN_SOURCE = 'World Population Prospects 2024 (CC BY 3.0 IGO)';
const UN_NOTICE = `${UN_SOURCE}

The country presets are rounded from, the model schedules are fitted to, and any folder of countries is made from: United Nations, Department of Economic
and Social Affairs, Population Division, World Population Prospects 2024.
Licence: https://creativecommons.org/licenses/by/3.0/igo/`;

/** @type {(folder: string) => string} */
export function noticeFor(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
  if (!file) throw new Error(`${name} is in a bundle, but has no licence file.`);
  return `${name} ${version} (${license})\n\n${readFileSync(join(folder, file), 'utf8').trim()}`;
}

export function noticesFor(dist) {
  const maps = readdirSync(dist, { recursive: true })
    .filter((file) => file.endsWith('.map') && !file.startsWith('esm'))
    .map((file) => ({ folder: dirname(join(dist, file)), ...JSON.parse(readFileSync(join(dist, file), 'utf8')) }));
  const packages = maps.flatMap(({ folder, sources }) =>
    sources
      .flatMap((source) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(source)?.[0] ?? [])
      .map((path) => resolve(folder, path)),
  );
  const hasUnData = maps.some(({ sourcesContent }) => sourcesContent.some((text) => text?.includes(UN_SOURCE)));
  const notices = [...[...new Set(packages)].map(noticeFor).sort(), ...(hasUnData ? [UN_NOTICE] : [])];
  const heading = 'The scripts in this folder contain parts of the works below, each under its own licence.';
  return `${[heading, ...notices].join(`\n\n${'-'.repeat(80)}\n`)}\n`;
}
