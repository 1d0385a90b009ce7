import { type TemplateResult, html, nothing } from 'lit';
import type { AnyDefinition, Scene } from '../../figure/definition.js';
import { resultText } from '../../figure/results.js';
import { rich } from './rich-text.js';

export function readouts(
  { results }: AnyDefinition,
  names: readonly string[],
  scene: Scene,
): TemplateResult | typeof nothing {
  const readout = (name: string): TemplateResult =>
    html`<div><dt>${rich(scene.words.t(name))}</dt><dd>${resultText(name, results[name], scene, 'amount')}</dd></div>`;
  return names.length ? html`<dl part="readouts" class="readouts">${names.map(readout)}</dl>` : nothing;
}
