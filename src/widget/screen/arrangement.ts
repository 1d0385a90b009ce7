import { heightFor } from '../../figure/views.js';
import { clamp } from '../../numerics/vectors.js';
import type { Viewport } from './viewport.js';

/** Where a figure's chart and controls stand, in pixels. */
export interface Arrangement {
  /** The controls are beside the chart, and not under it. */
  isBeside: boolean;
  chartWidth: number;
  /** The size at which the chart is drawn. In a low box it is then scaled down. */
  chart: { width: number; height: number };
  controlsWidth: number;
}

/** The least widths for two columns, in ems. A phone on its side has no height to spare, and nor has a slide. */
const WIDE_ENOUGH = { mouse: 45, touch: 34, slide: 30 };

/** In less than this, the axes and the key would leave no room for the data. */
const LEAST_HEIGHT = 210;

/** Between the columns, in ems. */
const GUTTER = 1.5;

/**
 * @param hasControls Without any, the chart fills the column.
 * @param leastHeight Of the chart, if it needs more than usual.
 */
export function arrange(
  { width, em, isTouch, isPrinting, stageSize }: Viewport,
  isSlide: boolean,
  hasControls: boolean,
  leastHeight?: number,
): Arrangement {
  const isBeside =
    hasControls && !isPrinting && width >= em * WIDE_ENOUGH[isSlide ? 'slide' : isTouch ? 'touch' : 'mouse'];
  const controlsWidth = isBeside ? Math.round(clamp(0.4 * width, 13 * em, 22 * em)) : width;
  const chartWidth = isBeside ? width - controlsWidth - Math.round(GUTTER * em) : width;
  const room = (isSlide && stageSize) || {
    width: chartWidth,
    height: heightFor(isBeside ? 1.4 * chartWidth : chartWidth, leastHeight),
  };
  const zoom = Math.max(LEAST_HEIGHT / room.height, 1);
  return {
    isBeside,
    controlsWidth,
    chartWidth,
    chart: { width: Math.round(zoom * room.width), height: Math.round(zoom * room.height) },
  };
}
