const tag = globalThis.document?.currentScript as HTMLScriptElement | null | undefined;
const script = tag?.src;

/** A policy that admits this script by its nonce admits the language files by the same. */
export const nonce = tag?.nonce ?? '';

/** The address of the folder that holds the kit's files. Unknown for modules, and for a script pasted into the page. */
export const kitFolder: string | undefined =
  script?.startsWith('http') || script?.startsWith('file')
    ? new URL(/\/elements\/(?!demography-elements)[^/]*$/.test(script) ? '..' : '.', script).href
    : undefined;

/** The script that this copy of the kit came from, if it is known. */
export const scriptAddress: string | undefined = kitFolder && script;
