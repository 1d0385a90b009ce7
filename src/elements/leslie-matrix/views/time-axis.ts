import type { Lines } from '../../../charts/lines.js';
import type { Scene } from '../solution.js';
import { hasOtherSteps } from '../time.js';

/** The axis of a view through time, and where a step is on it. */
export function timeAxis(scene: Scene): { x: Lines['x']; xOf(step: number): number } {
  const { solution, words } = scene;
  const isInYears = hasOtherSteps(scene);
  const xOf = (step: number): number => (isInYears ? step * solution.stepYears : step);
  const values = solution.frames().map(({ step }) => xOf(step));
  return { x: { label: words.t(isInYears ? 'time' : 'step'), whole: !isInYears, values }, xOf };
}
