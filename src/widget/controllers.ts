import type { Interaction } from './interaction.js';
import type { LiveFigure } from './live-figure.js';
import type { Drawer } from './screen/drawer.js';
import type { Viewport } from './screen/viewport.js';
import type { TablePanel } from './tables/panel.js';

/** The controllers of one element that several others need. */
export interface Controllers {
  live: LiveFigure;
  viewport: Viewport;
  drawer: Drawer;
  interaction: Interaction;
  /** Absent from an element that takes no tables. */
  panel?: TablePanel;
}
