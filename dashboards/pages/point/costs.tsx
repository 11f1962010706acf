import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { ChartCard } from '../../charts/chart-card.tsx';
import { formatCount, formatMeasure } from '../../text/format.ts';
import { shareFigure } from './breakdowns.tsx';
import { FigureCards } from './figures.tsx';
import type { PointProps } from './point-props.ts';

const PICOJOULES = 1e12;

export function Estimates({ point: { estimates, machine } }: PointProps): JSX.Element | null {
  if (!estimates) return null;
  const { costs, area, energy, time, power, operationsPerJoule } = estimates;
  const efficiency = operationsPerJoule === undefined ? '' : formatMeasure(operationsPerJoule, 'op/J');
  const clock = `at ${machine.parameters.clockMHz} MHz`;
  const figures = [
    ['Estimated area', `${formatCount(area)} kGE`, `with the ${costs} coefficients`],
    ['Estimated energy', formatMeasure(energy, 'J'), efficiency],
    ['Estimated time', formatMeasure(time, 's'), clock],
    ['Estimated power', formatMeasure(power, 'W'), clock],
  ];
  return <FigureCards figures={figures} />;
}

export function AreaParts({ point: { estimates } }: PointProps): JSX.Element | null {
  const figure = useMemo(
    () => estimates && shareFigure({ counts: estimates.areaParts, whole: estimates.area, names: ['part', 'kGE'] }),
    [estimates],
  );
  return figure ? (
    <ChartCard title="Area by part" note="An estimate, in thousands of gate equivalents." figure={figure} />
  ) : null;
}

export function EnergyParts({ point: { estimates } }: PointProps): JSX.Element | null {
  const figure = useMemo(() => {
    if (!estimates) return undefined;
    const counts = Object.fromEntries(
      Object.entries(estimates.energyParts).map(([part, joules]) => [part, joules * PICOJOULES]),
    );
    return shareFigure({ counts, whole: estimates.energy * PICOJOULES, names: ['part', 'pJ'] });
  }, [estimates]);
  return figure ? (
    <ChartCard title="Energy by part" note="An estimate, from counted events, the clock and leakage." figure={figure} />
  ) : null;
}
