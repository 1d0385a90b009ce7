// Serves a draft of the site, makes it again whenever a source changes, and reloads the pages that are open.
import { EventEmitter, once } from 'node:events';
import { watch } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { gather, listen, secondsSince } from './site/listen.mjs';

/** An editor may write a file in several steps. */
const QUIET_MS = 100;

const events = new EventEmitter().setMaxListeners(0);

/** @type {import('./site/listen.mjs').Files} */
let site = new Map();
/** How many drafts have been made. */
let drafts = 0;
let isStale = true;

/**
 * A page asks for the draft after its own, and reloads when that request is answered.
 * @type {(page: string | Uint8Array) => string}
 */
const reloading = (page) =>
  `${page}<script>fetch('/draft/${drafts + 1}', { cache: 'no-store' }).then(() => location.reload());</script>`;

await listen(async (path) => {
  const wanted = Number(/^\/draft\/(\d+)$/.exec(path)?.[1] ?? 1);
  while (drafts < wanted) await once(events, 'drafted');
  return site;
});

/** @type {() => void} */
function onChange() {
  isStale = true;
  events.emit('changed');
}

for (const folder of ['src', 'demo', 'docs']) watch(folder, { recursive: true }, onChange);
watch('.', (_, file) => file === 'README.md' && onChange());

console.log('Making a draft. Its types are not checked: `npm run lint` does that.');
for (;;) {
  if (!isStale) await once(events, 'changed');
  await sleep(QUIET_MS);
  isStale = false;
  const start = performance.now();
  try {
    const files = await gather({ isDraft: true });
    drafts += 1;
    site = new Map([...files].map(([path, body]) => [path, path.endsWith('.html') ? reloading(body) : body]));
    site.set(`draft/${drafts}`, 'ready');
    events.emit('drafted');
    console.log(`Made in ${secondsSince(start)}. Watching src, demo and docs.`);
  } catch (fault) {
    console.error(`${fault.message}\nThe site stays as it was until this is mended.`);
  }
}
