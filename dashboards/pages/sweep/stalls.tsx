import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { StallBreakdown } from '../../../orchestrator/api/schemas/aggregates.ts';
import { ChartCard } from '../../charts/chart-card.tsx';
import { type StallBar, stallFigure } from '../../charts/stall-figure.ts';
import { useMeanings } from '../../components/glossary.ts';
import { Select } from '../../components/select.tsx';
import { changeQuery } from '../../navigation/address.ts';
import { pointHref } from '../../navigation/links.ts';
import { benchmarkName, formatValue } from '../../text/format.ts';
import { chosen, type SectionProps, useAggregate, variedAxes, viewIn } from './view.ts';

const OVERALL = 'overall';
const SCALES = { own: "share of each run's cycles", slowest: "share of the kernel's slowest run" };

type Scale = keyof typeof SCALES;

function barsOf(
  { sweep, query }: SectionProps,
  { rows }: StallBreakdown,
  by: string | undefined,
  scale: Scale,
): StallBar[] {
  // The baseline may be the best too.
  const distinct = rows.filter((row, at) => by !== undefined || row.point !== rows[at - 1]?.point);
  return distinct.map(({ role, value, point, benchmark, variant, cycles, stalls }) => {
    const design = value === undefined ? role : `${by} ${formatValue(value)}`;
    const peers = rows.filter((row) => row.benchmark === benchmark);
    return {
      label: `${benchmarkName(sweep.benchmarks[benchmark])}: ${design}, ${variant}`,
      cycles,
      stalls,
      whole: scale === 'own' ? cycles : Math.max(...peers.map((row) => row.cycles)),
      href: pointHref(sweep.id, point, viewIn(query)),
    };
  });
}

export function Stalls(props: SectionProps): JSX.Element {
  const meanings = useMeanings();
  const axes = variedAxes(props.sweep).map(({ name }) => name);
  const wanted = chosen(props.query, 'stalls', [OVERALL, ...axes]);
  const scale = chosen(props.query, 'scale', Object.keys(SCALES) as Scale[]);
  const loaded = useAggregate<StallBreakdown, { by?: string }>(props, 'stalls', {
    by: wanted === OVERALL ? undefined : wanted,
  });
  const [data, by] = [loaded.data, loaded.asked?.by];
  const figure = useMemo(
    () => data && stallFigure(barsOf(props, data, by, scale), SCALES[scale], meanings.cause),
    [data, scale, meanings],
  );
  const designs = by ? `the best design at each value of ${by}` : 'the best design';
  const controls = (
    <>
      {axes.length > 0 && (
        <Select
          label="Best design"
          value={wanted}
          choices={[OVERALL, ...axes.map((name) => [name, `by ${name}`] as const)]}
          onChange={(stalls) => changeQuery({ stalls })}
        />
      )}
      <Select
        label="Full width"
        value={scale}
        choices={[
          ['own', 'each run'],
          ['slowest', 'the slowest run'],
        ]}
        onChange={(value) => changeQuery({ scale: value })}
      />
    </>
  );
  return (
    <ChartCard
      title="Where the cycles go"
      note={`The baseline, and ${designs} with its fastest variant.${data?.partial ? ' Only the first rows fit; filter to see others.' : ''}`}
      controls={controls}
      loaded={loaded}
      figure={figure}
    />
  );
}
