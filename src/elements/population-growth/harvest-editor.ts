import type { TemplateResult } from 'lit';
import type { Path } from '../../models/projection/paths.js';
import type { LiveSetting } from '../../widget/controls/live-setting.js';
import { pathEditor } from '../shared/paths/path-editor.js';
import type { Solution } from './solution.js';

/** The editor for a quota or an effort that changes, over the years that are drawn. */
export function harvestEditor(setting: LiveSetting, path: Path): TemplateResult {
  const { observed, years } = setting.solution as Solution;
  const first = observed?.years[0] ?? 0;
  return pathEditor(setting, path, { span: [first, first + years], keyYears: 1 });
}
