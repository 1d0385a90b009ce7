// A figure that must fit a box, as on a slide.
import { css } from 'lit';
import { addStyles } from '../add-styles.js';

/** The chart takes what height the rest leaves, and whatever else does not fit scrolls. */
const styles = css`
  .slide { display: flex; flex-direction: column; flex: auto; min-height: 0; font-size: min(1em, max(14px, var(--_width, 800px) / 56)); }
  .slide .panel { flex: auto; min-height: 0; height: calc(0.5 * var(--_width)); align-items: stretch; }
  .slide .beside { grid-template-rows: minmax(0, 1fr); }
  .slide .stacked { display: flex; flex-direction: column; height: 32em; }
  .slide .shown { position: static; display: flex; flex-direction: column; flex: 3 1 0; min-height: 0; overflow: auto; }
  .slide .stage { position: relative; top: 0; flex: 1 0 0; min-height: 55%; background: none; box-shadow: none; }
  .slide :is(.chart, .stage .waiting) { position: absolute; inset: 0; height: auto; outline-offset: -2px; }
  .slide .chart > svg { height: 100%; }
  .slide .sentence { flex: none; }
  .slide .side { min-height: 0; padding: 2px; overflow: auto; }
  .slide .stacked .side { flex: 0 1 auto; max-height: 30%; border-bottom: 1px solid var(--_rule); }
  .slide :is(.side, .player) *, .slide .beside .side .control * { scroll-margin-top: 0; }
  .slide .under { flex: 0 1 auto; min-height: 2em; max-height: 14em; overflow: auto; }
  .slide .notes { display: flex; flex-wrap: wrap; gap: 0 1em; align-items: baseline; }
  .slide > .waiting { min-height: 0; }
  /* A phone shows no scroll bar, so what has more below fades out over an arrow. */
  [data-more]::after {
    content: ''; position: sticky; bottom: -2px; z-index: 1; flex: none; display: block; height: 26px; margin-top: -26px; pointer-events: none;
    background:
      conic-gradient(from -50deg at bottom, var(--_accent) 100deg, transparent 0) center bottom 5px / 18px 8px no-repeat,
      linear-gradient(transparent, var(--_paper) 55%);
  }
`;

function cue({ currentTarget }: Pick<Event, 'currentTarget'>): void {
  const pane = currentTarget as Element;
  pane.toggleAttribute('data-more', pane.scrollHeight - pane.scrollTop - pane.clientHeight > 8);
}

/** On a slide or in a low frame, marks each pane that has more below, now and as it scrolls. */
function cueScrolling({ shadowRoot }: Element): void {
  // By then the browser lays the page out anyway.
  requestAnimationFrame(() => {
    for (const pane of shadowRoot?.querySelectorAll('.slide :is(.shown, .side, .under)') ?? []) {
      pane.addEventListener('scroll', cue);
      cue({ currentTarget: pane });
    }
  });
}

export const slide = { style: (host: Element): void => addStyles(host, styles), cueScrolling };
