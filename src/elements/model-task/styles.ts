import { css } from 'lit';

export const styles = css`
  :host { display: block; margin: 0.75em 0; }
  :host([hidden]) { display: none; }
  .task { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: 0 0.6em; align-items: baseline; break-inside: avoid; }
  .task > :nth-child(n + 3) { grid-column: 2; }
  svg { width: 1.1em; height: 1.1em; vertical-align: -0.2em; fill: none; stroke: currentColor; stroke-width: 1.5; }
  rect { opacity: 0.6; }
  .done svg { stroke: var(--demography-accent, currentColor); }
  path { stroke-width: 2.5; stroke-linecap: round; stroke-linejoin: round; }
  p { margin: 0.15em 0 0; font-size: max(0.85em, 12px); font-variant-numeric: tabular-nums; }
  .done [role='status'] { margin-inline-end: 0.8em; font-weight: 600; }
  .task:not(.done) [role='status'] { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
  [role='alert'] { padding-inline-start: 0.6em; border-inline-start: 3px solid var(--demography-error, currentColor); }
  summary { width: fit-content; padding: 0.3em 0; font-size: max(0.85em, 12px); cursor: pointer; }
  @media (pointer: coarse) { summary { padding: 0.5em 0; } }
  @media print { details:not([open]) { display: none; } }
`;
