import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Profile, Timeline } from '../../../orchestrator/api/schemas/explanations.ts';
import { useAction } from '../../api/use-action.ts';
import { useData } from '../../api/use-data.ts';
import { ChartCard } from '../../charts/chart-card.tsx';
import { Problem } from '../../components/notices.tsx';
import { Select } from '../../components/select.tsx';
import { saveFromApi } from '../../download.ts';
import { withQuery } from '../../navigation/query.ts';
import { formatCount } from '../../text/format.ts';
import { MOST_ROWS, timelineFigure } from './timeline-figure.ts';

const LENGTHS = ['16', '32', '64', '128', '256', '512', '1024'];
const WANTED_ROWS = 24;
const EXPORTED_CYCLES = '2000';
const VIEWERS = [
  ['Konata', 'log'],
  ['Perfetto', 'json'],
];

/** Long enough for a screenful of the hottest code. */
function suitableLength({ regions: [{ cycles, code }] }: Profile): string {
  const wanted = (WANTED_ROWS * cycles) / code.reduce((sum, { executions }) => sum + executions, 0);
  return LENGTHS.find((length) => Number(length) >= wanted) ?? LENGTHS[LENGTHS.length - 1];
}

export function TimelineCard({ path, profile }: { readonly path: string; readonly profile: Profile }): JSX.Element {
  const [from, setFrom] = useState(String(profile.regions[0].typicalCycle));
  const [cycles, setCycles] = useState(suitableLength(profile));
  const loaded = useData<Timeline>(`${path}/timeline`, { from, cycles });
  const { data } = loaded;
  const figure = useMemo(() => data && timelineFigure(data), [data]);
  const download = useAction();

  function save(viewer: string, ending: string): void {
    const url = withQuery(`${path}/timeline/export`, { from, cycles: EXPORTED_CYCLES, format: viewer.toLowerCase() });
    download.start(() => saveFromApi(`timeline for ${viewer}`, ending, url));
  }
  const controls = (
    <>
      <label class="select">
        <span>From</span>
        <input
          size={12}
          title="A cycle, a label or an address in hex"
          defaultValue={from}
          key={from}
          onChange={({ currentTarget }) => setFrom(currentTarget.value.trim() || '0')}
        />
      </label>
      <Select label="Cycles" value={cycles} choices={LENGTHS} onChange={setCycles} />
      <button disabled={!data?.start} onClick={() => setFrom(String(Math.max(0, data!.start - Number(cycles))))}>
        Earlier
      </button>
      <button disabled={!data || data.end >= profile.cycles} onClick={() => setFrom(String(data!.end))}>
        Later
      </button>
      {VIEWERS.map(([viewer, ending]) => (
        <button
          class="quiet"
          title={`Download ${EXPORTED_CYCLES} cycles from here`}
          disabled={download.isBusy}
          onClick={() => save(viewer, ending)}
        >
          For {viewer}
        </button>
      ))}
    </>
  );
  return (
    <ChartCard
      title="Timeline"
      note="Each vector pipe, and each instruction from its wait for issue to its last result."
      controls={controls}
      loaded={loaded}
      figure={figure}
      wide
    >
      {data && data.entries.length > MOST_ROWS && (
        <p class="note">
          The first {MOST_ROWS} of {formatCount(data.entries.length)} instructions are drawn. The table has them all.
        </p>
      )}
      {download.error && <Problem>{download.error}</Problem>}
    </ChartCard>
  );
}
