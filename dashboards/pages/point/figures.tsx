import type { JSX } from 'preact';
import { formatCount, formatSpeedup } from '../../text/format.ts';
import type { PointProps } from './point-props.ts';

/** Each is a name, a figure and perhaps a remark. */
export function FigureCards({ figures }: { readonly figures: readonly (readonly string[])[] }): JSX.Element {
  return (
    <dl class="figures wide">
      {figures.map(([name, figure, remark]) => (
        <div class="card">
          <dt>{name}</dt>
          <dd>
            <strong>{figure}</strong>
            <small>{remark}</small>
          </dd>
        </div>
      ))}
    </dl>
  );
}

export function Figures({ point }: PointProps): JSX.Element | null {
  const { cycles, instructions = 0, speedup, baseline, verified, exitCode } = point;
  if (cycles === undefined) return null;
  const figures = [
    [
      'Speedup',
      speedup ? formatSpeedup(speedup) : '–',
      baseline.cycles ? `over ${formatCount(baseline.cycles)} cycles` : 'the baseline has no result',
    ],
    ['Cycles', formatCount(cycles)],
    ['Instructions', formatCount(instructions), cycles > 0 ? `${(instructions / cycles).toFixed(2)} a cycle` : ''],
    ['Answer', verified ? 'verified' : 'not checked', `exit code ${exitCode}`],
  ];
  return <FigureCards figures={figures} />;
}
