import { css } from 'lit';
import { scenarios } from '../../figure/scenarios/add-on.js';
import { keep, keptList } from './kept-runs.js';
import { resultsTable } from './results-table.js';
import { addStyles } from '../add-styles.js';

const styles = css`
  .compared { padding: 0.3em 0 0.5em; max-height: none; font-size: max(0.85em, 12px); border-top: 1px solid var(--_rule); }
  .compared table { width: 100%; }
  .compared :is(th, td) { padding: 0.15em 0 0.15em 0.7em; text-align: end; vertical-align: baseline; }
  .compared thead th { vertical-align: bottom; font-size: max(0.88em, 12px); line-height: 1.2; }
  .compared tr > :first-child { padding-inline-start: 0; text-align: start; }
  .compared td { font-weight: 600; white-space: nowrap; }
  .run { display: flex; gap: 0.1em 0.4em; align-items: baseline; }
  .run .short { white-space: nowrap; }
  thead .run { flex-direction: column-reverse; align-items: end; }
  .run svg { flex: none; width: 26px; height: 8px; }
  .compared[data-tight] :is(th, td):not(:first-child) { padding-inline-start: 0.35em; }
  .compared[data-tight] :is(th, .short) { white-space: normal; }
  .compared[data-tight] tbody .run { flex-wrap: wrap; }
  .compared[data-tight] td { vertical-align: bottom; }
  .compared[data-broken] th { overflow-wrap: anywhere; }
  .kept { display: inline-flex; }
  .kept [type='text'] { width: 7.5em; border-start-end-radius: 0; border-end-end-radius: 0; }
  .tools .kept button { min-width: 32px; border-inline-start: 0; border-start-start-radius: 0; border-end-start-radius: 0; }
  @media print { .compared { overflow: visible; } }
`;

/** A table that is cut off would show “1.57” as “1”, so one that is too wide is set more tightly, and then its words are broken. */
function style(host: Element): void {
  addStyles(host, styles);
  requestAnimationFrame(() => {
    const table = host.shadowRoot?.querySelector('.compared');
    for (const step of ['data-tight', 'data-broken'])
      if (table && table.scrollWidth > table.clientWidth) table.toggleAttribute(step, true);
  });
}

/** All that a figure with scenarios needs in a page, as one part. */
export const scenarioTools = {
  ...scenarios,
  keep,
  keptList,
  resultsTable,
  style,
};
