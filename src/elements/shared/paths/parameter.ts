import { type Declared, type Defaulted, type Limits, limited } from '../../../figure/parameter.js';
import { readPath, writePath } from '../../../input/path.js';
import type { Path } from '../../../models/projection/paths.js';

export const YEARS_OF_A_PATH = { least: -20_000, most: 1e6 };

/** A number, or a path through time. */
export function path<D extends number | undefined>(options: Declared<D> & Limits): Defaulted<Path | number, D> {
  function read(text: string, thousands: string): Path | number {
    const given = readPath(text, thousands);
    if (typeof given === 'number') return limited(given, text, options);
    return given.map(([year, value]) => [
      limited(year, String(year), YEARS_OF_A_PATH),
      limited(value, String(value), options),
    ]);
  }
  return { ...options, editor: 'path', read, write: writePath } as Defaulted<Path | number, D>;
}
