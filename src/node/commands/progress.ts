import type { Progress } from '../countries/rows.js';

/** On a terminal, one line that counts up; in a log, a line at each quarter. */
export function progressOf(doing: string): Progress {
  const { isTTY } = process.stderr;
  const stride = isTTY ? 1 : 25;
  let shown = -1;
  return (share) => {
    const percent = stride * Math.floor((100 * share) / stride);
    if (percent === shown) return;
    shown = percent;
    process.stderr.write(isTTY ? `\r${doing}: ${percent}% ${percent === 100 ? '\n' : ''}` : `${doing}: ${percent}%\n`);
  };
}
