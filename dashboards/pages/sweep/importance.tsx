import type { BarSeriesOption } from 'echarts';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Front } from '../../../orchestrator/api/schemas/fronts.ts';
import { ChartCard, type Figure } from '../../charts/chart-card.tsx';
import { seriesStyle } from '../../charts/colours.ts';
import { plotArea, tooltipOf } from '../../charts/parts.ts';
import { formatShare } from '../../text/format.ts';
import { objectiveNames } from './objectives.ts';

const MOST_AXES = 10;
const PIXELS_PER_BAR = 9;

function importanceFigure({ objectives, importance }: Front): Figure {
  const largest = importance.toSorted((left, right) => Math.max(...right.shares) - Math.max(...left.shares));
  const rows = importance.filter((row) => largest.indexOf(row) < MOST_AXES);
  return {
    height: 90 + rows.length * (objectives.length + 1) * PIXELS_PER_BAR,
    table: { header: ['axis', ...objectives], rows: importance.map(({ axis, shares }) => [axis, ...shares]) },
    option: () => ({
      grid: plotArea({ top: 32, right: 20 }),
      legend: {},
      tooltip: tooltipOf(({ dataIndex }) => [
        rows[dataIndex].axis,
        ...objectives.map((name, at) => `${formatShare(rows[dataIndex].shares[at])} of the variation in ${name}`),
      ]),
      xAxis: {
        type: 'value',
        name: 'share of the variation',
        axisLabel: { formatter: (share) => `${Math.round(100 * share)}%` },
      },
      yAxis: { type: 'category', inverse: true, data: rows.map(({ axis }) => axis) },
      series: objectives.map((name, at): BarSeriesOption => ({
        type: 'bar',
        name,
        barGap: 0,
        itemStyle: { color: seriesStyle(objectiveNames.indexOf(name)).colour, borderRadius: 2 },
        data: rows.map(({ shares }) => shares[at]),
      })),
    }),
  };
}

export function Importance({ front }: { readonly front: Front }): JSX.Element {
  const figure = useMemo(() => importanceFigure(front), [front]);
  const more = front.importance.length > MOST_AXES ? ' The table has every axis.' : '';
  return (
    <ChartCard
      title="Importance of each axis"
      note={`How much an objective varies as that axis alone changes, by a model of the designs in view.${more}`}
      figure={figure}
    />
  );
}
