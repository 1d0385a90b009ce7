// start.js: fetches the loader from the plugin's own folder. A plugin that minifies or combines scripts may move this
// file, where it must not move the loader, which looks for its parts beside itself.
const own = document.currentScript as HTMLScriptElement | null;

/** From script.php, in a script of its own, which such a plugin may put after this one. */
function statedAddress(): string | undefined {
  const { demographyElementsLoader: address } = globalThis as { demographyElementsLoader?: unknown };
  // An element with that id would be found under the same name.
  return typeof address === 'string' ? address : undefined;
}

function start(): void {
  const src = statedAddress() ?? new URL('kit/loader.js', own?.src).href;
  document.head.append(Object.assign(document.createElement('script'), { src, nonce: own?.nonce ?? '' }));
}

if (statedAddress() || document.readyState !== 'loading') start();
else document.addEventListener('DOMContentLoaded', start);

export {};
