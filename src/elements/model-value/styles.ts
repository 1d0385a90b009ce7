import { css } from 'lit';

export const styles = css`
  :host { font-variant-numeric: tabular-nums; }
  [part='value'] { white-space: nowrap; }
  [role='spinbutton'] {
    padding: 0.25em 0; font-weight: 600; text-decoration: underline; text-decoration-style: dashed; text-underline-offset: 0.2em;
    cursor: ew-resize; touch-action: pan-y; user-select: none; -webkit-user-select: none;
  }
  input { width: 5em; padding: 0 0.2em; font: inherit; color: inherit; background: none; border: 1px solid; border-radius: 3px; }
  [role='alert'] { margin-inline-start: 0.3em; font-size: 0.85em; font-style: italic; }
  @media print { [role='spinbutton'] { text-decoration: none; } }
`;
