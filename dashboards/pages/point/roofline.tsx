import type { LineSeriesOption } from 'echarts';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Roofline } from '../../../orchestrator/api/schemas/explanations.ts';
import { ChartCard, type Figure } from '../../charts/chart-card.tsx';
import { seriesStyle } from '../../charts/colours.ts';
import { plotArea, tooltipOf } from '../../charts/parts.ts';
import { formatShare } from '../../text/format.ts';
import type { PointProps } from './point-props.ts';

/** Whole powers of two, with room on both sides. */
function rangeAround(values: readonly number[], below: number, above: number): { min: number; max: number } {
  const exponents = values.map(Math.log2);
  return {
    min: 2 ** (Math.floor(Math.min(...exponents)) - below),
    max: 2 ** (Math.ceil(Math.max(...exponents)) + above),
  };
}

const LOG_AXIS = {
  type: 'log',
  logBase: 2,
  axisLabel: { formatter: (value: number) => (value < 1 ? `1/${Math.round(1 / value)}` : String(Math.round(value))) },
} as const;

function rooflineFigure({ operationsPerCycle, compute, memory }: Roofline): Figure {
  const peak = compute.operationsPerCycle;
  const across = rangeAround(
    [1, ...memory.flatMap((roof) => [roof.operationsPerByte, peak / roof.bytesPerCycle])],
    1,
    1,
  );
  const up = rangeAround([operationsPerCycle, peak], 2, 1);
  // Each path has two series: its roof, and the run at its operations for each byte there.
  const paths = memory.flatMap(({ name, bytesPerCycle, operationsPerByte }, position): LineSeriesOption[] => {
    const { colour, symbol } = seriesStyle(position);
    const foot = Math.max(across.min, up.min / bytesPerCycle);
    const slope = [foot, peak / bytesPerCycle].map((intensity) => [intensity, intensity * bytesPerCycle]);
    const shared = { type: 'line', name, symbol, itemStyle: { color: colour } } as const;
    return [
      { ...shared, showSymbol: false, lineStyle: { type: position % 2 ? 'dashed' : 'solid' }, data: slope },
      { ...shared, symbolSize: 13, z: 3, data: [[operationsPerByte, operationsPerCycle]] },
    ];
  });
  const describePath = (position: number): string[] => {
    const { name, bytesPerCycle, operationsPerByte } = memory[position];
    return [
      name,
      `${operationsPerCycle.toFixed(2)} operations a cycle`,
      `${operationsPerByte.toFixed(2)} operations a byte`,
      `${bytesPerCycle} bytes a cycle`,
    ];
  };
  const level = (name: string, height: number, color: string, type: 'solid' | 'dotted'): LineSeriesOption => ({
    type: 'line',
    name,
    symbol: 'none',
    itemStyle: { color },
    lineStyle: { type },
    data: [across.min, across.max].map((intensity) => [intensity, height]),
  });
  return {
    height: 320,
    table: {
      header: ['roof', 'operations a cycle', 'bytes a cycle', 'operations a byte'],
      rows: [
        ['this run', operationsPerCycle, '', ''],
        [compute.name, peak, '', ''],
        ...memory.map(({ name, bytesPerCycle, operationsPerByte }) => [
          name,
          bytesPerCycle * operationsPerByte,
          bytesPerCycle,
          operationsPerByte,
        ]),
      ],
    },
    option: (look) => ({
      grid: plotArea({ top: 40 }),
      legend: {},
      tooltip: tooltipOf(({ seriesIndex = 0 }) => describePath(seriesIndex >> 1)),
      xAxis: { ...LOG_AXIS, ...across, name: 'operations a byte' },
      yAxis: { ...LOG_AXIS, ...up, name: 'operations a cycle' },
      series: [
        ...paths,
        level(compute.name, peak, look.text, 'solid'),
        level('this run', operationsPerCycle, look.muted, 'dotted'),
      ],
    }),
  };
}

export function RooflineCard({ point: { roofline } }: PointProps): JSX.Element | null {
  const figure = useMemo(() => roofline && rooflineFigure(roofline), [roofline]);
  if (!roofline) return null;
  const { name, reached } = roofline.limit;
  const note = `The run reaches ${formatShare(reached)} of its lowest roof, ${name}. It has a mark for each path to memory, under that path's slope.`;
  return <ChartCard title="Roofline" note={note} figure={figure} />;
}
