import type { ScatterSeriesOption, XAXisComponentOption, YAXisComponentOption } from 'echarts';
import type { Front, Objective } from '../../../orchestrator/api/schemas/fronts.ts';
import type { Figure } from '../../charts/chart-card.tsx';
import { FASTER, NEUTRAL, SLOWER } from '../../charts/colours.ts';
import { plotArea, tooltipOf } from '../../charts/parts.ts';
import { designsHref } from '../../navigation/links.ts';
import type { Table } from '../../text/csv.ts';
import { formatValue } from '../../text/format.ts';
import { objectives } from './objectives.ts';
import { type SectionProps, variedAxes } from './view.ts';

type Dot = Front['others'][number];

/** Values that span more than this factor get a logarithmic axis. */
const WIDEST_LINEAR = 8;
const MARGIN = 1.1;
const MICRO = 1e6;

function axisOf(name: Objective, values: readonly number[]): XAXisComponentOption & YAXisComponentOption {
  const { title, tick } = objectives[name];
  const [least, most] = [Math.min(...values), Math.max(...values)];
  if (least <= 0 || most / least <= WIDEST_LINEAR)
    return { type: 'value', name: title, scale: true, axisLabel: { formatter: tick } };
  const [min, max] = [least / MARGIN, most * MARGIN];
  const customValues: number[] = [];
  for (let power = Math.floor(Math.log10(min)); 10 ** power < max; power++)
    customValues.push(...[1, 2, 5].map((digit) => digit * 10 ** power).filter((value) => value > min && value < max));
  return {
    type: 'log',
    name: title,
    min,
    max,
    axisLabel: { formatter: tick, customValues },
    axisTick: { customValues },
  };
}

function tableOf({ sweep }: SectionProps, { designs }: Front): Table {
  const axes = variedAxes(sweep).map(({ name }) => name);
  return {
    header: ['design', 'speedup', 'cycles', 'time (µs)', 'area (kGE)', 'energy (µJ)', ...axes],
    rows: designs.map(({ index, parameters, measures: { speedup, cycles, time, area, energy } }) => [
      index,
      speedup,
      Math.round(cycles),
      time * MICRO,
      area,
      energy * MICRO,
      ...axes.map((name) => parameters[name]),
    ]),
  };
}

/** `across` and `up` are two of the front's objectives. */
export function frontFigure(props: SectionProps, front: Front, across: Objective, up: Objective): Figure {
  const { sweep, summary } = props;
  const names = front.objectives;
  const [x, y] = [names.indexOf(across), names.indexOf(up)];
  const members = front.designs
    .map(({ measures, ...design }): Dot => ({ ...design, values: names.map((name) => measures[name]), feasible: true }))
    .sort((left, right) => left.values[x] - right.values[x]);
  const groups = [
    { name: 'beaten', dots: front.others.filter(({ feasible }) => feasible), symbol: 'circle', color: NEUTRAL },
    {
      name: 'outside the constraints',
      dots: front.others.filter(({ feasible }) => !feasible),
      symbol: 'diamond',
      color: SLOWER,
    },
  ].filter(({ dots }) => dots.length > 0);
  const series = [members, ...groups.map(({ dots }) => dots)];
  const dataOf = (dots: readonly Dot[]): number[][] => dots.map(({ values }) => [values[x], values[y]]);
  const [xAxis, yAxis] = [x, y].map((at) =>
    axisOf(
      names[at],
      series.flat().map(({ values }) => values[at]),
    ),
  );
  const describe = ({ index, parameters, values }: Dot): string[] => [
    `Design ${index}: ${names.map((name, at) => objectives[name].format(values[at])).join(', ')}`,
    ...variedAxes(sweep).map(({ name }) => `${name} ${formatValue(parameters[name])}`),
  ];
  return {
    height: 380,
    table: tableOf(props, front),
    hrefOf: ({ seriesIndex = 0, dataIndex }) =>
      designsHref(sweep.id, summary.baseline.design, series[seriesIndex][dataIndex].index),
    option: () => ({
      grid: plotArea({ top: 40 }),
      legend: {},
      tooltip: tooltipOf(({ seriesIndex = 0, dataIndex }) => describe(series[seriesIndex][dataIndex])),
      xAxis,
      yAxis,
      series: [
        {
          type: 'line',
          name: 'on the front',
          step: 'end',
          symbol: 'circle',
          symbolSize: members.length > 60 ? 6 : 9,
          itemStyle: { color: FASTER },
          // With more objectives the front is a surface, of which this is a shadow.
          lineStyle: { width: names.length === 2 ? 2 : 0 },
          data: dataOf(members),
        },
        ...groups.map(({ name, dots, symbol, color }): ScatterSeriesOption => ({
          type: 'scatter',
          name,
          symbol,
          symbolSize: 6,
          itemStyle: { color, opacity: 0.55 },
          data: dataOf(dots),
        })),
      ],
    }),
  };
}
