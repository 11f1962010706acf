import type { BarSeriesOption } from 'echarts';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { DesignDetail } from '../../../orchestrator/api/schemas/points.ts';
import { ChartCard, type Figure } from '../../charts/chart-card.tsx';
import { SCORE, variantColour } from '../../charts/colours.ts';
import { legendHeight, plotArea, SPEEDUP_TITLE, speedupTick, tooltipOf } from '../../charts/parts.ts';
import { Select } from '../../components/select.tsx';
import { changeQuery } from '../../navigation/address.ts';
import { pointHref } from '../../navigation/links.ts';
import { benchmarkName, formatCount, formatSettings, formatSpeedup } from '../../text/format.ts';
import { chosen, type SectionProps, useAggregate, variantsOf, viewIn } from './view.ts';

const MEAN = 'geometric mean';
const FASTEST = 'fastest of each';
const PIXELS_PER_BAR = 28;

type Point = DesignDetail['points'][number];

function geometricMean(speedups: readonly (number | undefined)[], weights: readonly number[]): number | undefined {
  if (speedups.length === 0 || speedups.includes(undefined)) return undefined;
  const gain = weights.reduce((sum, weight, at) => sum + weight * Math.log(speedups[at]!), 0);
  return Math.exp(gain / weights.reduce((sum, weight) => sum + weight));
}

function kernelFigure({ sweep, summary: { scored }, query }: SectionProps, design: DesignDetail): Figure {
  const points = design.points.filter(({ speedup }) => speedup);
  const benchmarks = [...new Set(points.map(({ benchmark }) => benchmark))];
  const allVariants = variantsOf(sweep);
  const variants = allVariants.filter((name) => points.some(({ variant }) => variant === name));
  const pointAt = (variant: string, benchmark: number): Point | undefined =>
    points.find((point) => point.variant === variant && point.benchmark === benchmark);
  const fastestOn = (benchmark: number): number | undefined =>
    Math.max(0, ...variants.map((variant) => pointAt(variant, benchmark)?.speedup ?? 0)) || undefined;

  const weights = scored.map((each) => sweep.benchmarks[each].weight ?? 1);
  const meanName = new Set(weights).size > 1 ? `weighted ${MEAN}` : MEAN;
  const series = variants.map((name) => ({
    name,
    colour: variantColour(name, allVariants),
    values: [
      ...benchmarks.map((each) => pointAt(name, each)?.speedup),
      geometricMean(
        scored.map((each) => pointAt(name, each)?.speedup),
        weights,
      ),
    ],
  }));
  const score = geometricMean(scored.map(fastestOn), weights);
  // The score needs a bar of its own only where no one variant is the fastest throughout.
  if (score && !series.some(({ values }) => values.at(-1) === score)) {
    series.push({ name: FASTEST, colour: SCORE, values: [...benchmarks.map(() => undefined), score] });
  }
  const names = [
    ...benchmarks.map((each) => benchmarkName(sweep.benchmarks[each])),
    ...(score && benchmarks.length > 1 ? [meanName] : []),
  ];
  const legend = series.map(({ name }) => name);
  return {
    height: 265,
    legend,
    width: names.length * (series.length + 1) * PIXELS_PER_BAR,
    table: {
      header: ['kernel', ...legend],
      rows: names.map((name, at) => [name, ...series.map(({ values }) => values[at])]),
    },
    hrefOf({ seriesIndex = 0, dataIndex }) {
      const point = pointAt(series[seriesIndex].name, benchmarks[dataIndex]);
      return point && pointHref(sweep.id, point.index, viewIn(query));
    },
    option: (look, width) => ({
      grid: plotArea({ top: legendHeight(legend, width) + 6 }),
      legend: {},
      tooltip: tooltipOf(({ seriesIndex = 0, dataIndex }) => {
        const { name, values } = series[seriesIndex];
        const cycles = pointAt(name, benchmarks[dataIndex])?.cycles;
        return [
          `${names[dataIndex]}, ${name}`,
          formatSpeedup(values[dataIndex] ?? 0),
          cycles ? `${formatCount(cycles)} cycles` : undefined,
        ];
      }),
      xAxis: {
        type: 'category',
        data: names,
        axisLabel: { interval: 0, hideOverlap: false, width: width / (names.length + 1) - 4, overflow: 'break' },
      },
      yAxis: { type: 'value', name: SPEEDUP_TITLE, axisLabel: { formatter: speedupTick } },
      series: series.map(({ name, colour, values }): BarSeriesOption => ({
        type: 'bar',
        name,
        data: values.slice(0, names.length),
        barMaxWidth: 44,
        barGap: '8%',
        itemStyle: { color: colour, borderRadius: [3, 3, 0, 0] },
        label: {
          show: true,
          position: 'top',
          color: look.text,
          fontSize: 11,
          formatter: ({ value }) => formatSpeedup(Number(value)),
        },
        labelLayout: { hideOverlap: true },
      })),
    }),
  };
}

export function KernelSpeedups(props: SectionProps): JSX.Element {
  const { best, baseline } = props.summary;
  const labels = new Map(
    best.map(({ index, score }, at) => [String(index), `rank ${at + 1}, ${formatSpeedup(score)}`]),
  );
  if (!labels.has(String(baseline.design))) labels.set(String(baseline.design), "the baseline's");
  const design = chosen(props.query, 'design', [...labels.keys()]);
  const loaded = useAggregate<DesignDetail>(props, `designs/${design}`);
  const { data } = loaded;
  const figure = useMemo(() => data && kernelFigure(props, data), [data, props.summary]);
  const fixed = formatSettings(data?.parameters ?? {});
  return (
    <ChartCard
      title="Speedup by kernel"
      note={`Each variant on one design${fixed && `, fixed at ${fixed}`}.`}
      controls={
        labels.size > 1 && (
          <Select
            label="Design"
            value={design}
            choices={[...labels]}
            onChange={(value) => changeQuery({ design: value })}
          />
        )
      }
      loaded={loaded}
      figure={figure}
    />
  );
}
