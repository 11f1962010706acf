// Pieces that several charts' options share.
import type { ContinousVisualMapComponentOption, GridComponentOption, TooltipComponentOption } from 'echarts';
import { formatSpeedup } from '../text/format.ts';
import { SPEEDUP_SCALE } from './colours.ts';
import type { Look } from './echarts.ts';

export interface Item {
  readonly seriesIndex?: number;
  readonly dataIndex: number;
}

/** Its text is never read as HTML, so users' names are safe in it. The first line is its title. */
export function tooltipOf(linesOf: (item: Item) => readonly (string | undefined)[]): TooltipComponentOption {
  return {
    trigger: 'item',
    formatter(item) {
      const tooltip = Object.assign(document.createElement('div'), { className: 'tooltip' });
      const lines = linesOf([item].flat()[0]).filter(Boolean);
      tooltip.append(...lines.map((textContent) => Object.assign(document.createElement('div'), { textContent })));
      return tooltip;
    },
  };
}

/** A plot that takes all the room that its labels leave. */
export function plotArea({ top = 12, right = 12 } = {}): GridComponentOption {
  return { top, right, bottom: 4, left: 4, outerBoundsMode: 'same', outerBoundsContain: 'all' };
}

/** A tick on a speedup axis, with no needless zeros. */
export function speedupTick(speedup: number): string {
  return formatSpeedup(speedup)
    .replace(/(\.\d*?)0+×$/, '$1×')
    .replace('.×', '×');
}

export const SPEEDUP_TITLE = 'speedup over the baseline';

/** Colours a series by the speedups in one dimension of its data, with a key at the right. */
export function speedupScale(
  speedups: readonly number[],
  dimension: number,
  look: Look,
): ContinousVisualMapComponentOption & { min: number; max: number } {
  const [least, most] = [Math.min(...speedups), Math.max(...speedups)];
  // Equal speedups still need a range, and take its middle.
  const [min, max] = most / least > 1.001 ? [least, most] : [least * 0.9, most * 1.1];
  return {
    type: 'continuous',
    dimension,
    min,
    max,
    inRange: { color: SPEEDUP_SCALE },
    text: [formatSpeedup(max), formatSpeedup(min)],
    textStyle: { color: look.muted },
    hoverLink: false,
    itemWidth: 10,
    itemHeight: 160,
    padding: 0,
    right: 4,
    top: 24,
  };
}

/** A generous width for a letter of a chart's text. */
export const PIXELS_PER_LETTER = 6.8;

const LEGEND = { key: 34, row: 23, gap: 12 };

/** The room that a legend takes at the top of a chart, since it wraps where the chart is narrow. */
export function legendHeight(names: readonly string[], width: number): number {
  let [rows, left] = [0, 0];
  for (const name of names) {
    const needed = LEGEND.key + name.length * PIXELS_PER_LETTER;
    if (needed > left) [rows, left] = [rows + 1, width];
    left -= needed;
  }
  return rows * LEGEND.row + LEGEND.gap;
}
