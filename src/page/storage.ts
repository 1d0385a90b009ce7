// What is kept in the browser from one visit to the next. A browser may refuse it, and a page must work all the same.

const PREFIX = 'demography-elements.';

/** A page with no address of its own, such as the builder's try-out, leaves no trace. */
const storage = (): Storage | undefined => (/^(about|blob|data):/.test(location.protocol) ? undefined : localStorage);

export function stored(name: string): string | undefined {
  try {
    return storage()?.getItem(PREFIX + name) ?? undefined;
  } catch {
    return undefined;
  }
}

/** With no text, it takes the name out. False if the browser has no room, or allows none. */
export function store(name: string, text?: string): boolean {
  try {
    if (text === undefined) storage()?.removeItem(PREFIX + name);
    else storage()?.setItem(PREFIX + name, text);
    return true;
  } catch {
    return false;
  }
}

/** The names under which something is stored. */
export function storedNames(): string[] {
  try {
    return Object.keys(storage() ?? {}).flatMap((key) => (key.startsWith(PREFIX) ? key.slice(PREFIX.length) : []));
  } catch {
    return [];
  }
}
