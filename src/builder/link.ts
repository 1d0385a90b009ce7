import { type Snapshot, decode } from '../figure/sharing/link-format.js';
import type { FigureDeclaration } from './declarations.js';

/**
 * The figure in a link to the builder, which has the form of a link to embed.html; or null if there is none.
 * Throws if the form could not hold all of it, or if it would make the page fetch from another site.
 */
export function linkedFigure(query: string, declarations: readonly FigureDeclaration[]): Snapshot | null {
  const snapshot = decode(query);
  if (!snapshot?.tag) return null;
  const fields = declarations.find(({ tag }) => tag === snapshot.tag)?.fields;
  if (!fields) throw new Error(`“${snapshot.tag}” is not a figure.`);

  const addresses = [...snapshot.source];
  for (const [name, text] of snapshot.attributes) {
    const field = fields.find(({ attribute }) => attribute === name);
    if (!field || (field.kind === 'one' && !field.choices?.some(({ value }) => value === text)))
      throw new Error(`the builder has no place for ${name}="${text}".`);
    if (name === 'src') addresses.push(text);
  }
  if (addresses.length > 1 || addresses.some((address) => new URL(address, location.href).origin !== location.origin))
    throw new Error('it may name only one data file, on this site.');
  return snapshot;
}
