// Stops with a clear message on a Node that the tools do not support. It uses nothing that an old Node lacks.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/**
 * Whether a version is in a range such as `^20.19.0 || >=24.0.0`.
 * @type {(version: string, range: string) => boolean}
 */
export function isSupported(version, range) {
  const [major, minor] = version.split('.').map(Number);
  return range.split(' || ').some((part) => {
    const [leastMajor, leastMinor] = part.replace(/^\D+/, '').split('.').map(Number);
    return major === leastMajor ? minor >= leastMinor : major > leastMajor && part.startsWith('>=');
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const range = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).engines.node;
  if (!isSupported(process.versions.node, range)) {
    const versions = range.split(' || ').map((part) => part.replace(/^\D+|(\.0)+$/g, ''));
    console.error(
      `This is Node ${process.versions.node}, and the project needs Node ${versions.join('+, ').replace(/, (?=[^,]*$)/, ' or ')}+.`,
    );
    console.error('Install one from https://nodejs.org, and run `npm ci` again.');
    process.exit(1);
  }
}
