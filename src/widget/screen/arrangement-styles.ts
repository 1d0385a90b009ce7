import { css } from 'lit';

/** Whoever moves a control sees the chart move: it is beside the controls, or it stays in view above them. */
const inPage = css`
  /* The rest of a slide's styles are in slide.ts. */
  :host([layout='slide' i]) { display: flex; flex-direction: column; min-height: 0; max-height: 100%; margin: 0; }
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

export const arrangements = [inPage, working];
