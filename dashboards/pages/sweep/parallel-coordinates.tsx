import type { EChartsType } from 'echarts/core';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Ranking } from '../../../orchestrator/api/schemas/aggregates.ts';
import { snapshot } from '../../api/snapshot.ts';
import { ChartCard } from '../../charts/chart-card.tsx';
import { Chips } from '../../components/labels.tsx';
import { changeQuery, currentAddress } from '../../navigation/address.ts';
import { designsHref } from '../../navigation/links.ts';
import { countOf, formatCount, formatSpeedup, formatValue } from '../../text/format.ts';
import { crossingsOf, parallelFigure, SCORE_AXIS } from './parallel-figure.ts';
import { changeView } from './view-bar.tsx';
import { type SectionProps, useAggregate, valuesFor, variedAxes, withValues } from './view.ts';

/** More lines than this would be neither quick nor readable. */
const LINES = { best: 100, sample: 900 };

interface BrushEvent {
  readonly parallelAxisId: string;
  readonly intervals: readonly (readonly number[])[];
}

/** The URL spells a brush as "vlen:0.5_2.5", in the chart's own coordinates. */
function intervalsOn(axis: string, brush?: readonly string[]): number[][] {
  return valuesFor(axis, brush).map((text) => text.split('_').map(Number));
}

function bindBrush(chart: EChartsType, names: readonly string[], brush?: readonly string[]): void {
  chart.off('axisareaselected');
  for (const parallelAxisId of names) {
    const intervals = intervalsOn(parallelAxisId, brush);
    if (intervals.length > 0) chart.dispatchAction({ type: 'axisAreaSelect', parallelAxisId, intervals });
  }
  chart.on('axisareaselected', (event) => {
    const { parallelAxisId, intervals } = event as BrushEvent;
    const texts = intervals.map((ends) => ends.map((end) => Number(end.toPrecision(4))).join('_'));
    changeQuery({ brush: withValues(parallelAxisId, texts, currentAddress.value.query.brush) });
  });
}

function Brushed({ sweep, query, ranking: { designs } }: SectionProps & { readonly ranking: Ranking }): JSX.Element {
  const axes = variedAxes(sweep);
  const intervals = [...axes.map(({ name }) => name), SCORE_AXIS].map((name) => intervalsOn(name, query.brush));
  const crossings = crossingsOf(axes, designs);
  const inside = designs.filter((_, design) =>
    intervals.every(
      (own, axis) =>
        own.length === 0 ||
        own.some(([low, high]) => low <= crossings[design][axis] && crossings[design][axis] <= high),
    ),
  );
  const brushedAxes = axes.filter((_, axis) => intervals[axis].length > 0);
  function filter(): void {
    const axis = brushedAxes.reduce(
      (pairs, { name }) =>
        withValues(name, [...new Set(inside.map(({ parameters }) => formatValue(parameters[name])))], pairs),
      query.axis,
    );
    changeView({ axis, brush: withValues(SCORE_AXIS, valuesFor(SCORE_AXIS, query.brush)) });
  }
  return (
    <div class="controls" role="status">
      <span>
        <b>{countOf(inside.length, 'line')}</b> brushed
        {inside.length > 0 && `. The best scores ${formatSpeedup(inside[0].score)}:`}
      </span>
      {inside.length > 0 && <Chips settings={inside[0].parameters} />}
      <span class="spacer" />
      {!snapshot && inside.length > 0 && brushedAxes.length > 0 && (
        <button onClick={filter}>Filter by these values</button>
      )}
      <button onClick={() => changeQuery({ brush: undefined })}>Clear</button>
    </div>
  );
}

function ParallelCard(props: SectionProps): JSX.Element {
  const { sweep, summary, query } = props;
  const axes = variedAxes(sweep);
  const loaded = useAggregate<Ranking>(props, 'designs', LINES);
  const { data } = loaded;
  const figure = useMemo(
    () => data && parallelFigure(axes, data, ({ index }) => designsHref(sweep.id, summary.baseline.design, index)),
    [data, summary.baseline.design, String(query.brush)],
  );
  const lines =
    data && data.total > data.designs.length
      ? `Of ${formatCount(data.total)} designs, the best ${LINES.best} and ${LINES.sample} more at even steps down the ranking`
      : 'A line for each design';
  return (
    <ChartCard
      wide
      title="Parallel coordinates"
      note={`${lines}, coloured by score. Drag along an axis to brush.`}
      loaded={loaded}
      figure={figure}
      onDrawn={(chart) => bindBrush(chart, [...axes.map(({ name }) => name), SCORE_AXIS], query.brush)}
    >
      {data && query.brush && <Brushed {...props} ranking={data} />}
    </ChartCard>
  );
}

export function ParallelCoordinates(props: SectionProps): JSX.Element | null {
  return variedAxes(props.sweep).length > 1 ? <ParallelCard {...props} /> : null;
}
