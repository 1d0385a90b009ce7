import type { Changes } from '../../figure/layers.js';
import { writePath } from '../../input/path.js';
import type { Path } from '../../models/projection/paths.js';
import type { LiveSetting } from '../../widget/controls/live-setting.js';
import type { Solution } from './solution.js';

/** The years would otherwise follow the path's first and last points, and slip away under the reader's finger. */
export function changesFor({ name, solution }: LiveSetting, path: Path): Changes {
  const { values, startYear, endYear, un } = solution as Solution;
  if (un) return { [name]: writePath(path) };
  return {
    [name]: writePath(path),
    ...(values.startYear === undefined && { startYear: String(startYear) }),
    ...(values.endYear === undefined && { endYear: String(endYear) }),
  };
}
