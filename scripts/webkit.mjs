// A launcher for @web/test-runner that drives WebKitGTK through its WebDriver server (https://w3c.github.io/webdriver/).
import { spawn } from 'node:child_process';
import { setTimeout as pause } from 'node:timers/promises';
import { onPath } from './browser.mjs';
import { sparePort } from './port.mjs';

/** WebDriver spells each named key as a private-use character. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: '\uE00D',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  Meta: '\uE03D',
};
const BUTTONS = ['left', 'middle', 'right'];

/** Starts the driver on a display of its own. Resolves to a function that sends commands to a new session. */
async function startDriver() {
  if (!onPath('WebKitWebDriver') || !onPath('xvfb-run'))
    throw new Error('WebKit needs: sudo apt-get install webkit2gtk-driver xvfb xauth');
  const port = await sparePort();
  const driver = spawn(
    'xvfb-run',
    ['--auto-servernum', '--server-args=-screen 0 1600x1400x24', 'WebKitWebDriver', `--port=${port}`],
    { detached: true, stdio: 'ignore', env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1' } },
  );
  driver.unref();
  // The display, the driver and the browser are one process group.
  process.once('exit', () => driver.exitCode === null && process.kill(-driver.pid));

  const request = async (path, body, method = body ? 'POST' : 'GET') => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error}. ${value.message}`);
    return value;
  };
  while (!(await request('/status').catch(() => false))) {
    if (driver.exitCode !== null) throw new Error(`WebKitWebDriver stopped with code ${driver.exitCode}.`);
    await pause(100);
  }
  const { sessionId } = await request('/session', { capabilities: {} });
  return (path, body, method) => request(`/session/${sessionId}${path}`, body, method);
}

/** As much of Puppeteer's page as `sendKeys`, `sendMouse` and `setViewport` use. */
function pageFor(send) {
  const act = (type, actions) => send('/actions', { actions: [{ type, id: type, actions }] });
  const key = (type) => (name) => ({ type, value: KEYS[name] ?? name });
  const [down, up] = [key('keyDown'), key('keyUp')];
  const type = (names) =>
    act(
      'key',
      [...names].flatMap((name) => [down(name), up(name)]),
    );
  const to = (x, y) => ({ type: 'pointerMove', x, y, duration: 0 });
  const button = (type, { button = 'left' } = {}) => ({ type, button: BUTTONS.indexOf(button) });
  return {
    keyboard: {
      type,
      press: (name) => type([name]),
      down: (name) => act('key', [down(name)]),
      up: (name) => act('key', [up(name)]),
    },
    mouse: {
      move: (x, y) => act('pointer', [to(x, y)]),
      down: (options) => act('pointer', [button('pointerDown', options)]),
      up: (options) => act('pointer', [button('pointerUp', options)]),
      click: (x, y, options) =>
        act('pointer', [to(x, y), button('pointerDown', options), button('pointerUp', options)]),
      reset: () => send('/actions', undefined, 'DELETE').then(() => act('pointer', [to(0, 0)])),
    },
    async setViewport({ width, height }) {
      const script = 'return [outerWidth - innerWidth, outerHeight - innerHeight]';
      const [sides, bars] = await send('/execute/sync', { script, args: [] });
      await send('/window/rect', { width: width + sides, height: height + bars });
    },
  };
}

export function webkitLauncher() {
  const active = new Set();
  let send;
  return {
    name: 'WebKit',
    // The runner's commands know a few kinds of launcher by name, and this is the one that we imitate.
    type: 'puppeteer',
    getPage: () => pageFor(send),
    isActive: (id) => active.has(id),
    getBrowserUrl: () => send('/url'),
    async startSession(id, url) {
      if (!send) await pageFor((send = await startDriver())).setViewport({ width: 800, height: 600 });
      active.add(id);
      await send('/url', { url });
    },
    async stopSession(id) {
      await send('/url', { url: 'about:blank' });
      active.delete(id);
      return {};
    },
    startDebugSession: () => Promise.reject(new Error('WebKit runs on a hidden display. Debug with --manual.')),
    stop: async () => send?.('', undefined, 'DELETE'),
  };
}
