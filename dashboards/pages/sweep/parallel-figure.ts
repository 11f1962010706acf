import type { Ranking } from '../../../orchestrator/api/schemas/aggregates.ts';
import type { SettingValue } from '../../../orchestrator/api/schemas/common.ts';
import type { Axis } from '../../../orchestrator/api/schemas/sweeps.ts';
import type { Figure } from '../../charts/chart-card.tsx';
import { speedupScale, speedupTick, tooltipOf } from '../../charts/parts.ts';
import { axisTitle, formatSettings, formatSpeedup, formatValue } from '../../text/format.ts';

export const SCORE_AXIS = 'score';

/** Lines through one value fan out over this much of the step to the next, so that they do not hide each other. */
const FAN = 0.3;
const MOST_LABELS = 12;
const PIXELS_PER_AXIS = 110;

type Design = Ranking['designs'][number];

/** An axis's values from the bottom up. */
export function upwards({ values }: Axis): readonly SettingValue[] {
  return values.every((value) => typeof value === 'number') ? values.toSorted((left, right) => left - right) : values;
}

/** For each design, where its line crosses each axis and then the score's. */
export function crossingsOf(axes: readonly Axis[], designs: readonly Design[]): number[][] {
  const orders = axes.map(upwards);
  return designs.map(({ parameters, score }, place) => {
    const offset = FAN * (0.5 - (place + 0.5) / designs.length);
    return [...axes.map(({ name }, at) => orders[at].indexOf(parameters[name]) + offset), score];
  });
}

export function parallelFigure(
  axes: readonly Axis[],
  { designs }: Ranking,
  hrefOf: (design: Design) => string | undefined,
): Figure {
  // The best are drawn last, and so on top.
  const [drawn, data] = [designs.toReversed(), crossingsOf(axes, designs).reverse()];
  const opacity = designs.length > 300 ? 0.35 : 0.7;
  return {
    height: 380,
    width: (axes.length + 1) * PIXELS_PER_AXIS,
    table: {
      header: ['rank', ...axes.map(axisTitle), SCORE_AXIS],
      rows: designs.map(({ rank, parameters, score }) => [
        rank,
        ...axes.map(({ name }) => formatValue(parameters[name])),
        score,
      ]),
    },
    hrefOf: ({ dataIndex }) => hrefOf(drawn[dataIndex]),
    option: (look) => ({
      tooltip: tooltipOf(({ dataIndex }) => {
        const { rank, score, parameters } = drawn[dataIndex];
        return [`Rank ${rank}, ${formatSpeedup(score)}`, formatSettings(parameters)];
      }),
      visualMap: {
        ...speedupScale(
          designs.map(({ score }) => score),
          axes.length,
          look,
        ),
        show: false,
      },
      parallel: {
        left: 56,
        right: 56,
        top: 36,
        bottom: 12,
        parallelAxisDefault: {
          type: 'value',
          z: 3,
          realtime: false,
          nameLocation: 'end',
          nameGap: 16,
          nameTextStyle: { color: look.text, fontWeight: 'bold' },
          axisLine: { lineStyle: { color: look.muted } },
          axisTick: { show: false },
          axisLabel: { color: look.text, backgroundColor: look.surface, padding: [2, 4], borderRadius: 3 },
          areaSelectStyle: { width: 24, color: look.muted, borderColor: look.text, opacity: 0.3 },
        },
      },
      parallelAxis: [
        ...axes.map((axis, dim) => {
          const values = upwards(axis);
          const customValues = [...values.keys()].filter((at) => at % Math.ceil(values.length / MOST_LABELS) === 0);
          const axisLabel = { customValues, formatter: (at: number): string => formatValue(values[at] ?? '') };
          return { id: axis.name, dim, name: axisTitle(axis), min: -FAN, max: values.length - 1 + FAN, axisLabel };
        }),
        { id: SCORE_AXIS, dim: axes.length, name: SCORE_AXIS, scale: true, axisLabel: { formatter: speedupTick } },
      ],
      series: {
        type: 'parallel',
        data,
        progressive: 0,
        lineStyle: { width: 1.4, opacity },
        activeOpacity: 0.9,
        inactiveOpacity: 0.04,
      },
    }),
  };
}
