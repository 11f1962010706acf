import type { JSX } from 'preact';
import { ChartCard, type Figure } from '../../charts/chart-card.tsx';
import { inkOn, SPEEDUP_SCALE } from '../../charts/colours.ts';
import { plotArea, speedupScale, tooltipOf } from '../../charts/parts.ts';
import { Select } from '../../components/select.tsx';
import { changeQuery } from '../../navigation/address.ts';
import { formatSpeedup } from '../../text/format.ts';
import { type Dimension, dimensionNames, type LaidOutGrid, useGrid } from './use-grid.tsx';
import { chosen, type SectionProps } from './view.ts';

const HEIGHT = 300;

/** The room that a cell needs for its figure. */
const LABEL = { width: 46, height: 18 };

function categoryAxis({ title, labels, present }: Dimension): { type: 'category'; name: string; data: string[] } {
  return { type: 'category', name: title, data: present.map((position) => labels[position]) };
}

function heatmapFigure({ dimensions: [columns, rows], cells, table, describe, hrefOf }: LaidOutGrid): Figure {
  const speedups = cells.map(({ speedup }) => speedup);
  return {
    height: HEIGHT,
    table,
    hrefOf: ({ dataIndex }) => hrefOf(cells[dataIndex]),
    option(look, width) {
      const scale = speedupScale(speedups, 2, look);
      const inkFor = (speedup: number): string =>
        inkOn(
          SPEEDUP_SCALE[Math.round(((speedup - scale.min) / (scale.max - scale.min)) * (SPEEDUP_SCALE.length - 1))],
        );
      const hasRoom =
        (width - 140) / columns.present.length > LABEL.width && (HEIGHT - 60) / rows.present.length > LABEL.height;
      return {
        grid: plotArea({ top: 4, right: 64 }),
        tooltip: tooltipOf(({ dataIndex }) => describe(cells[dataIndex])),
        xAxis: categoryAxis(columns),
        yAxis: { ...categoryAxis(rows), axisLabel: { width: width / 4, overflow: 'truncate' } },
        visualMap: scale,
        series: {
          type: 'heatmap',
          itemStyle: { borderColor: look.surface, borderWidth: hasRoom ? 2 : 0, borderRadius: hasRoom ? 4 : 0 },
          label: {
            show: hasRoom,
            fontWeight: 'bold',
            formatter: ({ dataIndex }) => formatSpeedup(speedups[dataIndex]),
          },
          data: cells.map(({ positions: [column, row], speedup }) => ({
            value: [columns.present.indexOf(column), rows.present.indexOf(row), speedup],
            label: { color: inkFor(speedup) },
          })),
        },
      };
    },
  };
}

function HeatmapCard(props: SectionProps): JSX.Element {
  const names = dimensionNames(props);
  const columns = chosen(props.query, 'columns', names);
  const others = names.filter((name) => name !== columns);
  const rows = chosen(props.query, 'rows', others);
  const { foldControl, ...card } = useGrid(props, [columns, rows], 'cells', heatmapFigure);
  const controls = (
    <>
      <Select label="Columns" value={columns} choices={names} onChange={(value) => changeQuery({ columns: value })} />
      <Select label="Rows" value={rows} choices={others} onChange={(value) => changeQuery({ rows: value })} />
      {foldControl}
    </>
  );
  return <ChartCard title="Heatmap of two axes" controls={controls} {...card} />;
}

export function Heatmap(props: SectionProps): JSX.Element | null {
  return dimensionNames(props).length > 1 ? <HeatmapCard {...props} /> : null;
}
