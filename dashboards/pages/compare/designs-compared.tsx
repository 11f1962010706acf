import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { DesignComparison } from '../../../orchestrator/api/schemas/comparisons.ts';
import { useData } from '../../api/use-data.ts';
import { ChartCard, Provenance } from '../../charts/chart-card.tsx';
import { type StallBar, stallFigure } from '../../charts/stall-figure.ts';
import { Card, CsvButton } from '../../components/card.tsx';
import { useMeanings } from '../../components/glossary.ts';
import { Link } from '../../components/labels.tsx';
import { Problem } from '../../components/notices.tsx';
import { ScrollingTable } from '../../components/plain-table.tsx';
import { pointHref } from '../../navigation/links.ts';
import { benchmarkName, countOf, formatCount, formatSettings, formatSpeedup } from '../../text/format.ts';
import { withShortNames } from '../sweep/view.ts';
import { Change, DifferencesCard } from './differences.tsx';
import { type ComparedProps, SidePicker, SIDES } from './side-picker.tsx';

const MOST_CHARTED_KERNELS = 24;

interface Props {
  readonly comparison: DesignComparison;
}

function Kernels({ comparison }: Props): JSX.Element {
  const { kernels, speedup } = comparison;
  const shared = kernels.filter((kernel) => kernel.speedup).length;
  const table = {
    header: ['kernel', 'left variant', 'left cycles', 'right variant', 'right cycles', 'speedup'],
    rows: kernels.map((kernel) => [
      benchmarkName(kernel),
      ...SIDES.flatMap((side) => [kernel[side]?.variant, kernel[side]?.cycles]),
      kernel.speedup,
    ]),
  };
  return (
    <Card
      title="Cycles by kernel"
      note="Each design runs its own fastest variant."
      actions={<CsvButton title="Cycles by kernel" table={table} />}
    >
      {speedup ? (
        <p class="headline">
          <strong>{formatSpeedup(speedup)}</strong>{' '}
          <span>the left's speed{shared > 1 && `, as the geometric mean of ${countOf(shared, 'kernel')}`}</span>
        </p>
      ) : (
        <p>There is no kernel that both designs ran.</p>
      )}
      <ScrollingTable>
        <thead>
          <tr>
            <th>Kernel</th>
            <th class="number">Left</th>
            <th class="number">Right</th>
            <th class="number">Speedup</th>
          </tr>
        </thead>
        <tbody>
          {kernels.map((kernel) => (
            <tr>
              <td>{benchmarkName(kernel)}</td>
              {SIDES.map((side) => {
                const run = kernel[side];
                return (
                  <td class="number">
                    <span class="muted">{run?.variant ?? '–'}</span>{' '}
                    {run && (
                      <Link href={pointHref(comparison[side].sweep.id, run.point)}>{formatCount(run.cycles)}</Link>
                    )}
                  </td>
                );
              })}
              <td class="number">
                <Change speedup={kernel.speedup} />
              </td>
            </tr>
          ))}
        </tbody>
      </ScrollingTable>
    </Card>
  );
}

function barsOf(comparison: DesignComparison): StallBar[] {
  return withShortNames(comparison.kernels)
    .slice(0, MOST_CHARTED_KERNELS)
    .flatMap((kernel) => {
      const whole = Math.max(...SIDES.map((side) => kernel[side]?.cycles ?? 0));
      return SIDES.flatMap((side) => {
        const run = kernel[side];
        if (!run) return [];
        return {
          ...run,
          whole,
          label: `${benchmarkName(kernel)}: ${side}, ${run.variant}`,
          href: pointHref(comparison[side].sweep.id, run.point),
        };
      });
    });
}

function StallsCompared({ comparison }: Props): JSX.Element {
  const meanings = useMeanings();
  const figure = useMemo(
    () => stallFigure(barsOf(comparison), "share of the slower design's cycles", meanings.cause),
    [comparison, meanings],
  );
  const provenance = SIDES.map((side) => {
    const { machine, parameters } = comparison[side];
    return `On the ${side}: ${machine.name} (${machine.evidence.kind}) ${formatSettings(parameters)}`;
  });
  const isCut = comparison.kernels.length > MOST_CHARTED_KERNELS;
  return (
    <Provenance value={provenance}>
      <ChartCard
        wide
        title="Where the cycles go"
        note={isCut ? `The first ${MOST_CHARTED_KERNELS} kernels.` : undefined}
        figure={figure}
      />
    </Provenance>
  );
}

export function DesignsCompared(props: ComparedProps): JSX.Element {
  const { data, error, isStale } = useData<DesignComparison>('/compare/designs', props.sides);
  return (
    <div class="cards" aria-busy={isStale}>
      {SIDES.map((side) => (
        <SidePicker {...props} side={side} found={data?.[side]} />
      ))}
      {error && <Problem>{error}</Problem>}
      {data && (
        <>
          <DifferencesCard rows={data.parameters} />
          <Kernels comparison={data} />
          <StallsCompared comparison={data} />
        </>
      )}
    </div>
  );
}
