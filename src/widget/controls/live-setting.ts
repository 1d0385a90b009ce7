import type { CSSResult, TemplateResult } from 'lit';
import type { Font } from '../../charts/types.js';
import type { Setting } from '../../figure/settings.js';
import type { Interaction } from '../interaction.js';

/** A parameter as it stands now, with the means to change it: all that a control needs. */
export interface LiveSetting extends Setting {
  solution: unknown;
  font: Font;
  /** The width of the controls' column, in pixels and in ems of the page's text. */
  room: { pixels: number; ems: number };
  interaction: Interaction;
}

/** A control of an element's own, in place of a slider, a menu or a text field. */
export interface Control {
  render(setting: LiveSetting): TemplateResult;
  styles?: CSSResult;
}
