import { type TemplateResult, html, nothing } from 'lit';
import type { Figure, Run } from '../../figure/figure.js';
import { resultsOfRuns } from '../../figure/scenarios/results.js';
import { shapeTemplate } from '../screen/picture.js';
import { rich } from '../screen/rich-text.js';

/** More columns of results than this would not fit a phone, so the runs are then the columns, if they are fewer. */
const MOST_ACROSS = 3;

function nameOf({ name, style }: Run): TemplateResult {
  const sample =
    style &&
    html`<svg viewBox="0 0 26 8" stroke-linecap="round" aria-hidden="true">${shapeTemplate({ ...style, d: 'M2,4H24' })}</svg>`;
  return html`<span class="run">${sample}<span class=${name.length < 14 ? 'short' : nothing}>${rich(name)}</span></span>`;
}

/** The readouts of a figure with scenarios. Each run has a sample of its line, where the view has one. */
export function resultsTable(figure: Figure, runs: Run[]): TemplateResult | typeof nothing {
  const { t } = figure.words;
  const results = resultsOfRuns(figure, runs);
  if (!results.length) return nothing;
  const isTurned = results.length > MOST_ACROSS && results.length >= runs.length;
  const [names, labels] = [runs.map(nameOf), results.map(({ heading }) => rich(heading))];
  const [across, down] = isTurned ? [names, labels] : [labels, names];
  const cell = (row: number, column: number): string =>
    isTurned ? results[row].texts[column] : results[column].texts[row];
  return html`<div part="readouts" class="scroller compared" tabindex="0" role="group" aria-label=${t('resultsOfRuns')}>
    <table>
      <thead><tr><td></td>${across.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
      <tbody>${down.map((heading, row) => html`<tr><th scope="row">${heading}</th>${across.map((_, column) => html`<td>${cell(row, column)}</td>`)}</tr>`)}</tbody>
    </table>
  </div>`;
}
