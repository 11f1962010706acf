import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Counts } from '../../../orchestrator/api/schemas/common.ts';
import { ChartCard, type Figure } from '../../charts/chart-card.tsx';
import { causeColour, NEUTRAL } from '../../charts/colours.ts';
import { plotArea, tooltipOf } from '../../charts/parts.ts';
import { Card, CsvButton } from '../../components/card.tsx';
import { useMeanings } from '../../components/glossary.ts';
import { PlainTable } from '../../components/plain-table.tsx';
import { formatCount, formatShare } from '../../text/format.ts';
import type { PointProps } from './point-props.ts';

const ROW_HEIGHT = 23;

interface Shares {
  readonly counts: Counts;
  readonly whole: number;
  /** What is counted, and what in. */
  readonly names: readonly [string, string];
  readonly colourOf?: (name: string) => string;
  readonly meaningOf?: (name: string) => string | undefined;
}

export function shareFigure({ counts, whole, names: [what, unit], colourOf, meaningOf }: Shares): Figure {
  const rows = Object.entries(counts).sort(([, left], [, right]) => right - left);
  return {
    height: rows.length * ROW_HEIGHT + 52,
    table: { header: [what, unit, 'share'], rows: rows.map(([name, count]) => [name, count, count / whole]) },
    option: (look) => ({
      grid: plotArea({ top: 0 }),
      tooltip: tooltipOf(({ dataIndex }) => {
        const [name, count] = rows[dataIndex];
        return [name, `${formatCount(count)} ${unit}, ${formatShare(count / whole)}`, meaningOf?.(name)];
      }),
      xAxis: { type: 'value', name: `share of all ${unit}`, splitNumber: 4, axisLabel: { formatter: '{value}%' } },
      yAxis: [
        { type: 'category', inverse: true, data: rows.map(([name]) => name) },
        {
          type: 'category',
          inverse: true,
          data: rows.map(([, count]) => formatShare(count / whole)),
          axisLine: { show: false },
          axisLabel: { color: look.muted },
        },
      ],
      series: {
        type: 'bar',
        barWidth: ROW_HEIGHT - 8,
        data: rows.map(([name, count]) => ({
          value: (100 * count) / whole,
          itemStyle: { color: colourOf?.(name) ?? NEUTRAL, borderRadius: 2 },
        })),
      },
    }),
  };
}

export function StallCauses({ point: { stalls, cycles } }: PointProps): JSX.Element | null {
  const meanings = useMeanings();
  const figure = useMemo(
    () =>
      stalls &&
      shareFigure({
        counts: stalls,
        whole: cycles!,
        names: ['cause', 'cycles'],
        colourOf: causeColour,
        meaningOf: meanings.cause,
      }),
    [stalls, meanings],
  );
  return figure ? (
    <ChartCard title="Stalls" note="Every cycle has one cause, and useful issue is one of them." figure={figure} />
  ) : null;
}

export function InstructionMix({ point: { mix, instructions } }: PointProps): JSX.Element | null {
  const figure = useMemo(
    () => mix && shareFigure({ counts: mix, whole: instructions!, names: ['class', 'instructions'] }),
    [mix],
  );
  return figure ? (
    <ChartCard title="Instruction mix" note="Instructions executed, by timing class." figure={figure} />
  ) : null;
}

export function UnitUse({ point: { units, cycles } }: PointProps): JSX.Element | null {
  const figure = useMemo(
    () => units && shareFigure({ counts: units, whole: cycles!, names: ['unit', 'cycles'] }),
    [units],
  );
  return figure ? <ChartCard title="Unit use" note="The cycles for which each unit was busy." figure={figure} /> : null;
}

export function Counters({ point: { counters } }: PointProps): JSX.Element | null {
  if (!counters) return null;
  const table = { header: ['Event', 'Count'], rows: Object.entries(counters) };
  return (
    <Card title="Counters" actions={<CsvButton title="Counters" table={table} />}>
      {table.rows.length > 0 ? <PlainTable table={table} /> : <p class="nothing">No event was counted.</p>}
    </Card>
  );
}
