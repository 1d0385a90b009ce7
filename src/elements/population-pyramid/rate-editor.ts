import { range } from 'd3-array';
import type { TemplateResult } from 'lit';
import type { Point } from '../../charts/types.js';
import type { Path } from '../../models/projection/paths.js';
import type { LiveSetting } from '../../widget/controls/live-setting.js';
import { pathEditor } from '../shared/paths/path-editor.js';
import type { Solution } from './solution.js';
import { type Curved, departureIn, followsUn } from './un-course.js';

/** The lines of a path that follows one of the UN's curves: that curve, and its own through its points. */
function curvesOf(name: string, { un, values }: Solution, path: Path): Point[][] | undefined {
  if (!un || !(name in un.curves) || (values[name as Curved] !== undefined && !followsUn(values, name)))
    return undefined;
  const curve = un.curves[name as Curved];
  const years = [...range(un.present, un.country.lastYear + 1, 5), ...path.map(([year]) => year)].sort((a, b) => a - b);
  return [
    years.map((year) => [year, curve(year)]),
    years.map((year) => [year, curve(year) * departureIn(year, path, curve)]),
  ];
}

/** The editor for one of the rates, over the years in which it acts. */
export function rateEditor(setting: LiveSetting, path: Path): TemplateResult {
  const solution = setting.solution as Solution;
  const { un, startYear, endYear } = solution;
  return pathEditor(setting, path, {
    span: [un?.present ?? startYear, un?.country.lastYear ?? endYear],
    // A country's first point is in its first year, and would cover the axis.
    margin: un ? 5 : 0,
    curves: curvesOf(setting.name, solution, path),
    keyYears: 5,
  });
}
