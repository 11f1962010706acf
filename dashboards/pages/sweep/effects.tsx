import type { CustomSeriesOption } from 'echarts';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { AxisEffect } from '../../../orchestrator/api/schemas/aggregates.ts';
import type { Axis } from '../../../orchestrator/api/schemas/sweeps.ts';
import { ChartCard, type Figure } from '../../charts/chart-card.tsx';
import { FASTER, SLOWER } from '../../charts/colours.ts';
import { plotArea, speedupTick, tooltipOf } from '../../charts/parts.ts';
import { axisTitle, countOf, formatList, formatSpeedup, formatValue } from '../../text/format.ts';
import { byStrength, strongestValue } from './strongest.ts';
import type { SectionProps } from './view.ts';

const MOST_ROWS = 12;
const ROW_HEIGHT = 25;

/** The room past the longest line, in doublings. */
const MARGIN = 0.04;

interface Row extends NonNullable<AxisEffect['values'][number]['overFirst']> {
  readonly axis: string;
  readonly from: string;
  readonly to: string;
}

/** At most `count` values, evenly spread, with the strongest among them. */
function rowsOf(effect: AxisEffect, axes: readonly Axis[], count = Infinity): Row[] {
  const paired = effect.values.filter(({ overFirst }) => overFirst);
  const stride = Math.ceil(paired.length / Math.max(1, count - 1));
  const strongest = strongestValue(effect);
  const axis = axisTitle(axes.find(({ name }) => name === effect.axis)!);
  return paired
    .filter((value, at) => paired.length <= count || value === strongest || (count > 1 && at % stride === 0))
    .map(({ value, overFirst }) => ({ axis, from: formatValue(effect.first), to: formatValue(value), ...overFirst! }));
}

/** A line over each bar, from its least pair to its greatest. */
function rangeSeries(rows: readonly Row[], stroke: string): CustomSeriesOption {
  return {
    type: 'custom',
    z: 3,
    encode: { x: [0, 1], y: 2 },
    data: rows.map(({ least, most }, row) => [Math.log2(least), Math.log2(most), row]),
    renderItem(_, api) {
      const [[left, y], [right]] = [0, 1].map((end) => api.coord([api.value(end), api.value(2)]));
      const points = [
        [left, y - 4],
        [left, y + 4],
        [left, y],
        [right, y],
        [right, y - 4],
        [right, y + 4],
      ];
      return { type: 'polyline', shape: { points }, style: { stroke, fill: 'none' } };
    },
  };
}

function effectsFigure(effects: readonly AxisEffect[], axes: readonly Axis[]): Figure {
  const rowsWith = (count?: number): Row[] => effects.flatMap((effect) => rowsOf(effect, axes, count));
  let each = MOST_ROWS;
  while (each > 1 && rowsWith(each).length > MOST_ROWS) each--;
  const rows = rowsWith(each);
  const gains = rows.flatMap(({ least, most }) => [Math.log2(least), Math.log2(most)]);
  const labelOf = ({ axis, from, to }: Row): string => `${axis}  ${from} → ${to}`;
  return {
    height: Math.max(rows.length, 4) * ROW_HEIGHT + 52,
    table: {
      header: ['axis', 'from', 'to', 'speedup', 'least', 'most', 'pairs'],
      rows: rowsWith().map(({ axis, from, to, speedup, least, most, pairs }) => [
        axis,
        from,
        to,
        speedup,
        least,
        most,
        pairs,
      ]),
    },
    option: (look, width) => ({
      grid: plotArea({ top: 0 }),
      tooltip: tooltipOf(({ dataIndex }) => {
        const { speedup, least, most, pairs } = rows[dataIndex];
        return [
          labelOf(rows[dataIndex]),
          `${formatSpeedup(speedup)} over ${countOf(pairs, 'pair')} of designs`,
          `from ${formatSpeedup(least)} to ${formatSpeedup(most)}`,
        ];
      }),
      // Bars are logarithms, so that they start at 1× and a halving is as long as a doubling.
      xAxis: {
        type: 'value',
        name: 'speedup (logarithmic)',
        min: Math.min(0, ...gains) - MARGIN,
        max: Math.max(0, ...gains) + MARGIN,
        splitNumber: 2,
        splitLine: { showMinLine: false, showMaxLine: false },
        axisLabel: { showMinLabel: false, showMaxLabel: false, formatter: (gain: number) => speedupTick(2 ** gain) },
      },
      yAxis: [
        {
          type: 'category',
          inverse: true,
          data: rows.map(labelOf),
          axisLine: { show: false },
          axisLabel: { width: width * 0.45, overflow: 'truncate' },
        },
        {
          type: 'category',
          inverse: true,
          data: rows.map(({ speedup }) => formatSpeedup(speedup)),
          axisLine: { show: false },
          axisLabel: { fontWeight: 'bold' },
        },
      ],
      series: [
        {
          type: 'bar',
          barWidth: 15,
          data: rows.map(({ speedup }) => ({
            value: Math.log2(speedup),
            itemStyle: { color: speedup >= 1 ? FASTER : SLOWER, borderRadius: 2 },
          })),
        },
        rangeSeries(rows, look.text),
      ],
    }),
  };
}

export function Effects({ sweep, summary: { effects } }: SectionProps): JSX.Element | null {
  const figure = useMemo(() => effectsFigure(byStrength(effects), sweep.axes), [effects]);
  if (effects.length === 0) return null;
  const unpaired = effects.filter(({ values }) => values.every(({ overFirst }) => !overFirst)).map(({ axis }) => axis);
  return (
    <ChartCard
      title="Effect of each axis"
      note="Geometric mean over pairs of designs that differ in that axis alone. Lines span the pairs."
      figure={figure}
    >
      {unpaired.length > 0 && (
        <p class="note">No two designs differ only in {formatList(unpaired)}, so that effect cannot be told apart.</p>
      )}
    </ChartCard>
  );
}
