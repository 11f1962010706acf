// What the line chart and the heatmap share: speedup over dimensions, with the other axes folded away.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Fold, Grid } from '../../../orchestrator/api/schemas/aggregates.ts';
import type { Loaded } from '../../api/use-data.ts';
import type { Figure } from '../../charts/chart-card.tsx';
import { Select } from '../../components/select.tsx';
import { changeQuery } from '../../navigation/address.ts';
import { designsHref } from '../../navigation/links.ts';
import type { Table } from '../../text/csv.ts';
import { axisTitle, benchmarkName, countOf, formatList, formatSettings, formatSpeedup } from '../../text/format.ts';
import { byStrength } from './strongest.ts';
import { chosen, labelsOf, type SectionProps, useAggregate, variedAxes } from './view.ts';

export const KERNEL = 'kernel';

const FOLDS: Readonly<Record<Fold, string>> = {
  best: 'best',
  mean: 'mean',
  winner: 'fixed as in the best design',
  baseline: 'fixed as in the baseline',
};

export interface Dimension {
  readonly name: string;
  readonly title: string;
  readonly labels: readonly string[];
  /** The positions that have a cell, with numbers in rising order. */
  readonly present: readonly number[];
}

export type Cell = Grid['cells'][number];

export interface LaidOutGrid {
  readonly dimensions: readonly Dimension[];
  /** Their positions follow `dimensions`. */
  readonly cells: readonly Cell[];
  readonly table: Table;
  readonly describe: (cell: Cell) => string[];
  readonly hrefOf: (cell?: Cell) => string | undefined;
}

/** The axes, the strongest first, and then the kernels. */
export function dimensionNames({ sweep, summary }: SectionProps): string[] {
  const axes = [...byStrength(summary.effects).map(({ axis }) => axis), ...variedAxes(sweep).map(({ name }) => name)];
  return [...new Set(axes), ...(sweep.benchmarks.length > 1 ? [KERNEL] : [])];
}

function dimensionOf({ sweep }: SectionProps, name: string, positions: readonly number[]): Dimension {
  const axis = sweep.axes.find((each) => each.name === name);
  const values = axis?.values.every((value) => typeof value === 'number') ? axis.values : undefined;
  const present = [...new Set(positions)].sort((left, right) => (values ? values[left] - values[right] : left - right));
  if (axis) return { name, present, title: axisTitle(axis), labels: labelsOf(axis) };
  return { name, present, title: KERNEL, labels: sweep.benchmarks.map(benchmarkName) };
}

function layOut(props: SectionProps, grid: Grid, by: readonly string[], names: readonly string[]): LaidOutGrid {
  const cells = grid.cells.map((cell) => ({
    ...cell,
    positions: names.map((name) => cell.positions[by.indexOf(name)]),
  }));
  const dimensions = names.map((name, at) =>
    dimensionOf(
      props,
      name,
      cells.map(({ positions }) => positions[at]),
    ),
  );
  const labelsAt = ({ positions }: Cell): string[] => dimensions.map(({ labels }, at) => labels[positions[at]]);
  return {
    dimensions,
    cells,
    table: {
      header: [...dimensions.map(({ title }) => title), 'speedup', 'designs'],
      rows: cells.map((cell) => [...labelsAt(cell), cell.speedup, cell.designs]),
    },
    describe: (cell) => [
      labelsAt(cell)
        .map((label, at) => `${names[at]} ${label}`)
        .join(', '),
      `${formatSpeedup(cell.speedup)}, from ${countOf(cell.designs, 'design')}`,
    ],
    hrefOf: (cell) => cell && designsHref(props.sweep.id, props.summary.baseline.design, cell.best),
  };
}

function describeFold(others: readonly string[], by: readonly string[], fold: Fold, { fixed }: Grid): string {
  const measure = by.includes(KERNEL)
    ? "Speedup of each kernel's fastest variant"
    : "Score over the kernels' fastest variants";
  if (others.length === 0) return `${measure}.`;
  if (fold === 'best') return `${measure}: the best over ${formatList(others)}.`;
  if (fold === 'mean') return `${measure}: the geometric mean over ${formatList(others)}, of the designs that exist.`;
  return `${measure}, fixed at ${formatSettings(fixed)}.`;
}

interface GridCard {
  readonly loaded: Loaded<Grid, unknown>;
  readonly figure?: Figure;
  readonly note?: string;
  readonly foldControl: JSX.Element | false;
}

/** `foldKey` is the URL parameter that holds this chart's fold. */
export function useGrid(
  props: SectionProps,
  names: readonly string[],
  foldKey: string,
  draw: (grid: LaidOutGrid) => Figure,
): GridCard {
  const fold = chosen(props.query, foldKey, Object.keys(FOLDS) as Fold[]);
  // Sorted, both ways round are one request.
  const loaded = useAggregate<Grid, { by: string[]; fold: Fold }>(props, 'grid', { by: names.toSorted(), fold });
  const { data, asked } = loaded;
  const shown = !asked || String(asked.by) === String(names.toSorted()) ? names : asked.by;
  const figure = useMemo(() => data && asked && draw(layOut(props, data, asked.by, shown)), [data, String(shown)]);
  const others = variedAxes(props.sweep).flatMap(({ name }) => (shown.includes(name) ? [] : name));
  return {
    loaded,
    figure,
    note: data && asked && describeFold(others, asked.by, asked.fold, data),
    foldControl: others.length > 0 && (
      <Select
        label="Other axes"
        value={fold}
        choices={Object.entries(FOLDS)}
        onChange={(value) => changeQuery({ [foldKey]: value })}
      />
    ),
  };
}
