import type { BarSeriesOption } from 'echarts';
import type { Counts } from '../../orchestrator/api/schemas/common.ts';
import { formatCompact, formatCount, formatShare } from '../text/format.ts';
import type { Figure } from './chart-card.tsx';
import { causeColour, inCauseOrder, inkOn } from './colours.ts';
import { legendHeight, PIXELS_PER_LETTER, plotArea, tooltipOf } from './parts.ts';

export interface StallBar {
  readonly label: string;
  readonly cycles: number;
  readonly stalls: Counts;
  /** The cycles that fill the chart's width. */
  readonly whole: number;
  readonly href?: string;
}

const OTHER = 'other';

/** A cause that never reaches this share of a bar goes under "other". */
const LEAST_SHARE = 0.02;
const ROW_HEIGHT = 30;

/** Cycles stacked by cause. */
export function stallFigure(
  bars: readonly StallBar[],
  scaleTitle: string,
  meaningOf: (cause: string) => string | undefined,
): Figure {
  const causes = inCauseOrder(bars.flatMap(({ stalls }) => Object.keys(stalls)));
  const major = causes.filter((cause) => bars.some(({ stalls, cycles }) => stalls[cause] / cycles >= LEAST_SHARE));
  const minor = causes.filter((cause) => !major.includes(cause));
  const shown = minor.length > 0 ? [...major, OTHER] : major;
  const longestLabel = Math.max(...bars.map(({ label }) => label.length));
  const cyclesOf = ({ stalls }: StallBar, cause: string): number =>
    (cause === OTHER ? minor : [cause]).reduce((sum, each) => sum + (stalls[each] ?? 0), 0);

  return {
    height: bars.length * ROW_HEIGHT + 52,
    legend: shown,
    table: {
      header: ['run', 'cycles', ...causes],
      rows: bars.map(({ label, cycles, stalls }) => [label, cycles, ...causes.map((cause) => stalls[cause] ?? 0)]),
    },
    hrefOf: ({ dataIndex }) => bars[dataIndex].href,
    option: (look, width) => ({
      grid: plotArea({ top: legendHeight(shown, width) }),
      legend: { data: shown, selectedMode: false },
      tooltip: tooltipOf(({ seriesIndex = 0, dataIndex }) => {
        const [bar, cause] = [bars[dataIndex], shown[seriesIndex]];
        const cycles = cyclesOf(bar, cause);
        const meaning = cause === OTHER ? minor.filter((each) => bar.stalls[each]).join(', ') : meaningOf(cause);
        return [bar.label, `${cause}: ${formatCount(cycles)} cycles, ${formatShare(cycles / bar.cycles)}`, meaning];
      }),
      xAxis: { type: 'value', max: 100, name: scaleTitle, axisLabel: { formatter: '{value}%' } },
      yAxis: [
        {
          type: 'category',
          inverse: true,
          data: bars.map(({ label }) => label),
          axisLabel: {
            width: Math.min(width / 3, longestLabel * PIXELS_PER_LETTER),
            overflow: 'break',
            lineHeight: 13,
            interval: 0,
            hideOverlap: false,
          },
        },
        {
          type: 'category',
          inverse: true,
          data: bars.map(({ cycles }) => `${formatCompact(cycles)}${width > 500 ? ' cycles' : ''}`),
          axisLine: { show: false },
          axisLabel: { color: look.muted },
        },
      ],
      series: shown.map((cause): BarSeriesOption => ({
        type: 'bar',
        name: cause,
        stack: 'cycles',
        barWidth: ROW_HEIGHT - 8,
        data: bars.map((bar) => (100 * cyclesOf(bar, cause)) / bar.whole),
        itemStyle: { color: causeColour(cause), borderColor: look.surface, borderWidth: 0.5 },
        label: {
          show: true,
          fontSize: 11,
          color: inkOn(causeColour(cause)),
          // Naming a segment where there is room spares the reader from matching colours.
          formatter: ({ value }) =>
            (Number(value) / 100) * width * 0.55 > cause.length * PIXELS_PER_LETTER ? cause : '',
        },
      })),
    }),
  };
}
