// Finds a Chromium for the tests, the screenshots and the benchmark, and installs one if there is none.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { Browser, detectBrowserPlatform, getInstalledBrowsers, install, resolveBuildId } from '@puppeteer/browsers';
import puppeteer from 'puppeteer-core';

const isRoot = process.getuid?.() === 0;
const CACHE = join(homedir(), '.cache', 'demography-elements');

const COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'chrome.exe',
];

const USUAL_PLACES = [
  '/snap/bin/chromium',
  '/opt/google/chrome/chrome',
  ...['/Applications', join(homedir(), 'Applications')].flatMap((folder) =>
    ['Google Chrome', 'Chromium', 'Microsoft Edge'].map((name) => `${folder}/${name}.app/Contents/MacOS/${name}`),
  ),
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((variable) =>
    ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].flatMap((path) =>
      process.env[variable] ? join(process.env[variable], path) : [],
    ),
  ),
];

/** Chromium will not start as root with its sandbox on. Everyone else keeps it. */
export const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  ...(isRoot ? ['--no-sandbox'] : []),
];

/** The first of these commands that is on the PATH. */
export function onPath(...commands) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(existsSync);
}

function fromDebian() {
  if (!isRoot || !onPath('apt-get')) return undefined;
  spawnSync('sh', ['-c', 'apt-get update -qq && apt-get install -y -qq chromium'], { stdio: ['ignore', 2, 2] });
  return onPath('chromium');
}

async function download() {
  const buildId = await resolveBuildId(Browser.CHROME, detectBrowserPlatform(), 'stable');
  return (await install({ browser: Browser.CHROME, buildId, cacheDir: CACHE })).executablePath;
}

export async function findChromium() {
  const { CHROME_PATH } = process.env;
  if (CHROME_PATH && !existsSync(CHROME_PATH)) throw new Error(`CHROME_PATH is ${CHROME_PATH}, which does not exist.`);
  const found =
    CHROME_PATH ||
    (onPath(...COMMANDS) ??
      USUAL_PLACES.find(existsSync) ??
      (await getInstalledBrowsers({ cacheDir: CACHE }))[0]?.executablePath);
  if (found) return found;
  console.error('No Chrome, Chromium or Edge was found, so one will be installed.');
  try {
    return fromDebian() ?? (await download());
  } catch (cause) {
    const command = { darwin: 'brew install --cask google-chrome', win32: 'winget install Google.Chrome' }[
      process.platform
    ];
    throw new Error(`No browser could be installed. Run: ${command ?? 'sudo apt-get install chromium'}`, { cause });
  }
}

export async function launchChromium() {
  return puppeteer.launch({ executablePath: await findChromium(), args: CHROMIUM_FLAGS });
}
