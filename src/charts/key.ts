import { write } from './labels.js';
import type { Key } from './marks.js';
import { circle, rectangle, segment } from './paths.js';
import { lineHeight, shortened, widthOf } from './text.js';
import type { Frame, Picture } from './types.js';

/** Draws the key in rows from `top`, and gives the height at which it ends. */
export function drawKey(picture: Picture, { width, font }: Frame, keys: Key[], top: number): number {
  const height = lineHeight(font);
  let [x, y] = [0, top];
  for (const key of keys) {
    const text = shortened(key.text, width - 24, font);
    const room = 22 + widthOf(text, font);
    if (x && x + room > width) [x, y] = [0, y + height + 2];
    const middle = y + height / 2;
    const swatch = key.fill
      ? rectangle([x + 1, middle - 5], [x + 17, middle + 5])
      : segment([x + 1, middle], [x + 17, middle]);
    if (!key.isAbsent) {
      picture.shapes.push({ width: 2, ...key, d: key.dot ? circle([x + 11, middle], 4) : swatch });
      write(picture, font, [text], [x + 22, y], 'start');
    }
    x += room + 14;
  }
  return keys.length ? y + height + 4 : top;
}
