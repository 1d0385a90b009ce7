import { memoEach } from '../runtime/memo.js';

const QUOTES = /["'‘-‟′″«»]/g;

/** Full-width characters, other scripts' digits, minus signs and invisible marks made plain. NFKC would go too far: it turns 10² into 102. */
export function plain(text: string): string {
  if (!/[^\t-~]/.test(text)) return text.trim();
  return text
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/[٠-٩۰-۹]/g, (arabic) => String(arabic.charCodeAt(0) % 16))
    .replace(/[०-९]/g, (devanagari) => String(devanagari.charCodeAt(0) - 0x966))
    .replaceAll('٫', '.')
    .replaceAll('٬', ' ')
    .replace(/[‐-―−﹣]/g, '-')
    .replace(/\p{Cf}/gu, '')
    .trim();
}

/** The text without the quotes around it, straight or curled by an editor. */
export function unquoted(text: string): string {
  const trimmed = text.trim();
  const inner = trimmed.slice(1, -1);
  const ends = trimmed.length > 1 && (trimmed[0] + trimmed.slice(-1)).match(QUOTES)?.length === 2;
  // In «A» et «B», the first quote closes long before the end.
  return ends && !/["“”]|^[^«]*»[^]*«/.test(inner) ? inner.trim() : trimmed;
}

/** For comparing names: lower case, without accents. */
export function folded(text: string): string {
  const bare = /[^\t-~]/.test(text)
    ? plain(text).normalize('NFKD').replace(/\p{M}/gu, '').normalize('NFC')
    : text.trim();
  return bare.replace(QUOTES, "'").replace(/\s+/g, ' ').toLowerCase().replaceAll('ı', 'i');
}

/** "Côte d'Ivoire", "cote-divoire" and "CoteDIvoire" are one name. */
export const spelling = (name: string): string => folded(name).replace(/[^\p{L}\d]/gu, '');

const fieldPattern = memoEach(
  (separators: string) =>
    new RegExp(
      `(?: {0,99}(?:"([^"]*(?:""[^"]*){0,999})"|[“”]([^“”]*)[“”]) *|([^${separators}]*))([${separators}]|$)`,
      'y',
    ),
);

/** The name that a text means: the very same, or its last part as in `final.N`, or else one that is spelt alike. */
export const nameAmong = (names: readonly string[], text: string): string | undefined =>
  names.find((name) => name === `:${text}`) ??
  names.find((name) => name === text) ??
  names.find((name) => name.endsWith(`.${text}`)) ??
  names.find((name) => spelling(name) === spelling(text));

/** Splits at any of the `separators`, except within a field in double quotes, where "" stands for a quote. */
export function fields(text: string, separators: string): string[] {
  const found: string[] = [];
  const field = fieldPattern(separators);
  field.lastIndex = 0;
  for (let match; (match = field.exec(text));) {
    found.push(match[1]?.replaceAll('""', '"') ?? match[2] ?? match[3].trim());
    if (!match[4]) break;
  }
  return found;
}

/** Writes a field so that `fields` reads it back. */
export function asField(text: string): string {
  return /[,;"“”\n\r]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export const capitalised = (text: string): string => text.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());
