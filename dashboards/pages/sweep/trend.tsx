import type { LineSeriesOption } from 'echarts';
import type { JSX } from 'preact';
import { ChartCard, type Figure } from '../../charts/chart-card.tsx';
import { seriesStyle } from '../../charts/colours.ts';
import { legendHeight, plotArea, SPEEDUP_TITLE, speedupTick, tooltipOf } from '../../charts/parts.ts';
import { Select } from '../../components/select.tsx';
import { changeQuery } from '../../navigation/address.ts';
import { dimensionNames, KERNEL, type LaidOutGrid, useGrid } from './use-grid.tsx';
import { chosen, type SectionProps, variedAxes } from './view.ts';

const NONE = 'none';

function trendFigure({ dimensions: [across, split], cells, table, describe, hrefOf }: LaidOutGrid): Figure {
  const byPlace = new Map(cells.map((cell) => [String(cell.positions), cell]));
  const lines = (split?.present ?? [0]).map((position) => ({
    name: split && (split.name === KERNEL ? split.labels[position] : `${split.name} ${split.labels[position]}`),
    ...seriesStyle(position),
    cells: across.present.map((each) => byPlace.get(String(split ? [each, position] : each))),
  }));
  const legend = lines.flatMap(({ name }) => name ?? []);
  return {
    height: 265,
    legend,
    table,
    hrefOf: ({ seriesIndex = 0, dataIndex }) => hrefOf(lines[seriesIndex].cells[dataIndex]),
    option: (_, width) => ({
      grid: plotArea({ top: legendHeight(legend, width) + 6 }),
      legend: { show: split !== undefined },
      tooltip: tooltipOf(({ seriesIndex = 0, dataIndex }) => describe(lines[seriesIndex].cells[dataIndex]!)),
      xAxis: { type: 'category', name: across.title, data: across.present.map((position) => across.labels[position]) },
      yAxis: { type: 'value', name: SPEEDUP_TITLE, axisLabel: { formatter: speedupTick } },
      series: lines.map(({ name, colour, symbol, cells: own }): LineSeriesOption => ({
        type: 'line',
        name,
        symbol,
        symbolSize: own.length > 30 ? 4 : 9,
        itemStyle: { color: colour },
        emphasis: { focus: 'series' },
        data: own.map((cell) => cell?.speedup),
      })),
    }),
  };
}

function TrendCard(props: SectionProps): JSX.Element {
  const names = dimensionNames(props);
  const across = chosen(props.query, 'x', names);
  const others = names.filter((name) => name !== across);
  // The heatmap opens on the two strongest axes, so this opens on the kernels.
  const splits = [...new Set([...others.filter((name) => name === KERNEL), ...others, NONE])];
  const split = chosen(props.query, 'series', splits);
  const { foldControl, ...card } = useGrid(props, split === NONE ? [across] : [across, split], 'fold', trendFigure);
  const controls = (
    <>
      <Select label="Axis" value={across} choices={names} onChange={(x) => changeQuery({ x })} />
      {others.length > 0 && (
        <Select label="Series" value={split} choices={splits} onChange={(series) => changeQuery({ series })} />
      )}
      {foldControl}
    </>
  );
  return <ChartCard title="Speedup along an axis" controls={controls} {...card} />;
}

export function Trend(props: SectionProps): JSX.Element | null {
  return variedAxes(props.sweep).length > 0 ? <TrendCard {...props} /> : null;
}
