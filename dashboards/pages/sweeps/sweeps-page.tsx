import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { SweepList, SweepStatus } from '../../../orchestrator/api/schemas/sweeps.ts';
import { useAction } from '../../api/use-action.ts';
import { useData, useTicks } from '../../api/use-data.ts';
import { Empty, Problem } from '../../components/notices.tsx';
import { PageHeading } from '../../components/page-heading.tsx';
import { pageIn, Pager } from '../../components/pager.tsx';
import { ScrollingTable } from '../../components/plain-table.tsx';
import { describeCounts, ProgressBar, StateBadges } from '../../components/progress.tsx';
import { SweepButtons } from '../../components/sweep-buttons.tsx';
import type { PageProps } from '../../navigation/address.ts';
import { sweepHref } from '../../navigation/links.ts';
import { formatCount, formatDuration, formatMoment } from '../../text/format.ts';
import { FailedNights } from '../nightly/failed-nights.tsx';

const PAGE_SIZE = 50;

/** A browser allows a server only a few streams, so a list of many sweeps asks again instead. */
const REFRESH_MS = 1000;

function FirstSteps(): JSX.Element {
  return (
    <Empty title="No sweeps yet">
      <p>A sweep runs your kernels on many designs of a processor, and shows which is best and why.</p>
      <a class="button primary" href="#/new">
        Start from an example
      </a>
      <p class="muted">
        Or run <code>rvsweep run FILE</code> in the folder where this server was started, and it will appear here.
      </p>
    </Empty>
  );
}

function SweepRow({ sweep, buttons }: { readonly sweep: SweepStatus; readonly buttons: JSX.Element }): JSX.Element {
  const { id, name, counts, designs, startedAt, finishedAt } = sweep;
  return (
    <tr>
      <td class="wraps">
        <a href={sweepHref(id)}>
          <b>{name}</b>
        </a>
        <small>{id}</small>
      </td>
      <td>
        <StateBadges sweep={sweep} />
      </td>
      <td class="progress-cell">
        <ProgressBar counts={counts} />
        <small>{describeCounts(counts)}</small>
      </td>
      <td class="number optional">{formatCount(designs)}</td>
      <td class="number optional">{formatCount(counts.total)}</td>
      <td class="optional">
        {formatMoment(startedAt)}
        {finishedAt && <small>took {formatDuration(Date.parse(finishedAt) - Date.parse(startedAt))}</small>}
      </td>
      <td class="number optional">{buttons}</td>
    </tr>
  );
}

export function SweepsPage({ query }: PageProps): JSX.Element {
  const page = pageIn(query);
  const [changes, setChanges] = useState(0);
  const revision = useTicks(REFRESH_MS) + changes;
  const { data, error } = useData<SweepList>('/sweeps', { offset: (page - 1) * PAGE_SIZE, limit: PAGE_SIZE }, revision);
  const action = useAction();
  const refresh = (): void => setChanges((count) => count + 1);
  return (
    <>
      <PageHeading title="Sweeps">
        <a class="button primary" href="#/new">
          New sweep
        </a>
      </PageHeading>
      <FailedNights />
      {(error ?? action.error) && <Problem>{error ?? action.error}</Problem>}
      {data?.total === 0 && <FirstSteps />}
      {data && data.total > 0 && (
        <section class="card sweeps" aria-label="Sweeps">
          <ScrollingTable>
            <thead>
              <tr>
                <th>Sweep</th>
                <th>State</th>
                <th>Progress</th>
                <th class="number optional">Designs</th>
                <th class="number optional">Points</th>
                <th class="optional">Submitted</th>
                <th class="optional" aria-label="Actions" />
              </tr>
            </thead>
            <tbody>
              {data.sweeps.map((sweep) => (
                <SweepRow
                  key={sweep.id}
                  sweep={sweep}
                  buttons={
                    <SweepButtons sweep={sweep} action={action} isQuiet onCancelled={refresh} onDeleted={refresh} />
                  }
                />
              ))}
            </tbody>
          </ScrollingTable>
          <Pager page={page} size={PAGE_SIZE} total={data.total} />
        </section>
      )}
    </>
  );
}
