import { css } from 'lit';

/** Whoever moves a control sees the chart move: it is beside the controls, or it stays in view above them. */
const inPage = css`
  .stage { position: relative; scroll-margin: var(--_top) 0 4em; }
  .stage .waiting { height: var(--_tall); }
  .stacked .shown { display: contents; }
  .stacked .stays, .beside .shown { position: sticky; top: var(--_top); }
  .stacked .stays { z-index: 1; background: var(--_ground); box-shadow: var(--_seam); }
  .stacked :is(.side, .player) * { scroll-margin-top: calc(var(--_tall) + var(--_top) + 2.5em); }
  .beside { display: grid; grid-template-columns: minmax(0, var(--_chart)) minmax(0, var(--_controls)); justify-content: space-between; align-items: start; }
  .beside .side > .controls:first-of-type { padding-top: 0; border-top: 0; }
  /* The browser brings a focused control to the middle. Far down a long list, that would take the chart off the top. */
  .beside .control:nth-child(n + 8) * { scroll-margin-top: 60vh; }
  /* On a low screen the chart would leave no room for the controls. */
  @media print, (max-height: 430px), (min-width: 560px) and (max-height: 540px) {
    .stacked .stays { position: relative; top: 0; background: none; box-shadow: none; }
  }
  /* There, a chart beside its controls stays by itself, without the sentence under it. */
  @media screen and (max-height: 540px) {
    .beside .shown { position: static; align-self: stretch; }
    .beside .stays { position: sticky; top: var(--_top); z-index: 1; background: var(--_ground); }
  }
  @media print { .beside { display: block; } }
`;

/** The chart takes what height the rest leaves, and whatever else does not fit scrolls. */
const onSlide = css`
  :host([layout='slide' i]) { display: flex; flex-direction: column; min-height: 0; max-height: 100%; margin: 0; }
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

/** What is shown is out of date until the work ends. A short wait passes unseen. */
const working = css`
  [aria-busy] :is(.stage > *, .sentence, .equations, .readouts) { animation: stale 0s 0.15s forwards; }
  .busy {
    position: absolute; top: 40%; left: 50%; z-index: 2; display: grid; gap: 0.2em; padding: 0.5em 0.8em; transform: translateX(-50%);
    font-size: 0.85em; background: var(--_paper); border: 1px solid var(--_rule); border-radius: 4px; accent-color: var(--_accent);
    pointer-events: none; animation: unseen 0.15s;
  }
  @keyframes stale { to { opacity: 0.35; } }
  @keyframes unseen { from, to { opacity: 0; } }
`;

export const arrangements = [inPage, onSlide, working];
