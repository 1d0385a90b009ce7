import type { Vector } from '../../numerics/vectors.js';
import { type Conditions, project } from './cohort-component.js';
import type { Pyramid } from './pyramid.js';

/** The net migrants by age and sex with whom one step leads from one pyramid exactly to the next. */
export function impliedMigration(
  from: Pyramid,
  to: Pyramid,
  conditions: Conditions,
): Record<'male' | 'female', Vector> {
  type Migration = ReturnType<typeof impliedMigration>;
  const withShortfall = (migration?: Migration): Migration => {
    const [{ pyramid }] = project(from, 1, () => ({ ...conditions, migration }));
    const of = (sex: 'male' | 'female'): Vector =>
      to[sex].map((count, x) => (migration?.[sex][x] ?? 0) + count - pyramid[sex][x]);
    return { male: of('male'), female: of('female') };
  };
  // Migrants have children too. So the first round settles all ages but the youngest, and the second settles those.
  const { male, female } = withShortfall();
  return withShortfall({ male: [0, ...male.slice(1)], female: [0, ...female.slice(1)] });
}
