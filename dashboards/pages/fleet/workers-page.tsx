import type { JSX } from 'preact';
import type { SweepWork, WorkerStatus } from '../../../orchestrator/api/schemas/fleet.ts';
import { useFleet } from '../../api/use-fleet.ts';
import { Card } from '../../components/card.tsx';
import { Badge } from '../../components/labels.tsx';
import { Empty, Problem } from '../../components/notices.tsx';
import { PageHeading } from '../../components/page-heading.tsx';
import { ScrollingTable } from '../../components/plain-table.tsx';
import { describeCounts, ProgressBar } from '../../components/progress.tsx';
import { sweepHref } from '../../navigation/links.ts';
import { countOf, formatCompact, formatDuration, formatMoment } from '../../text/format.ts';

const formatRate = (rate: number): string => (rate > 0 ? formatCompact(rate) : '–');

function WorkerRow({ worker }: { readonly worker: WorkerStatus }): JSX.Element {
  const { id, host, pid, threads, jobs, pointsPerSecond, simulator, startedAt, sweep, trouble } = worker;
  return (
    <tr>
      <td class="wraps">
        <b>{host}</b>
        <small>
          {id}, process {pid}
        </small>
      </td>
      <td class="wraps">
        <Badge word={trouble ? 'waiting' : jobs > 0 ? 'running' : 'idle'} />
        {trouble && <small>{trouble}</small>}
        {sweep && (
          <small>
            only for <a href={sweepHref(sweep)}>{sweep}</a>
          </small>
        )}
      </td>
      <td class="number">{threads}</td>
      <td class="number optional">{jobs}</td>
      <td class="number">{formatRate(pointsPerSecond)}</td>
      <td class="optional">
        <code title={simulator}>{simulator.split('-')[0]}</code>
      </td>
      <td class="optional">{formatMoment(startedAt)}</td>
    </tr>
  );
}

function QueueRow({ sweep }: { readonly sweep: SweepWork }): JSX.Element {
  const { id, name, state, counts, jobs, pointsPerSecond, secondsLeft, waiting } = sweep;
  return (
    <tr>
      <td class="wraps">
        <a href={sweepHref(id)}>
          <b>{name}</b>
        </a>
        <small>{id}</small>
      </td>
      <td class="wraps">
        <Badge word={waiting ? 'waiting' : state} />
        {waiting && <small>{waiting}</small>}
      </td>
      <td class="progress-cell optional">
        <ProgressBar counts={counts} />
        <small>{describeCounts(counts)}</small>
      </td>
      <td class="optional">
        {jobs.running} running, {jobs.queued} queued
      </td>
      <td class="number optional">{formatRate(pointsPerSecond)}</td>
      <td class="number">{secondsLeft === undefined ? '–' : formatDuration(1000 * secondsLeft)}</td>
    </tr>
  );
}

function Queue({ sweeps }: { readonly sweeps: readonly SweepWork[] }): JSX.Element {
  if (sweeps.length === 0) return <Card title="Queue" note="No sweep is running." wide />;
  return (
    <Card title="Queue" wide>
      <ScrollingTable>
        <thead>
          <tr>
            <th>Sweep</th>
            <th>State</th>
            <th class="optional">Progress</th>
            <th class="optional">Jobs</th>
            <th class="number optional">Points a second</th>
            <th class="number">Time left</th>
          </tr>
        </thead>
        <tbody>
          {sweeps.map((sweep) => (
            <QueueRow key={sweep.id} sweep={sweep} />
          ))}
        </tbody>
      </ScrollingTable>
    </Card>
  );
}

function Fleet({ workers }: { readonly workers: readonly WorkerStatus[] }): JSX.Element {
  if (workers.length === 0) {
    return (
      <Empty title="No worker is running">
        <p>
          Run <code>rvsweep worker</code> on any machine that reaches this server's store, and it will appear here.
        </p>
      </Empty>
    );
  }
  const threads = workers.reduce((total, worker) => total + worker.threads, 0);
  return (
    <Card title="Fleet" note={`${countOf(workers.length, 'worker')}, ${countOf(threads, 'thread')}`} wide>
      <ScrollingTable>
        <thead>
          <tr>
            <th>Worker</th>
            <th>State</th>
            <th class="number">Threads</th>
            <th class="number optional">Jobs</th>
            <th class="number">Points a second</th>
            <th class="optional">Simulator</th>
            <th class="optional">Joined</th>
          </tr>
        </thead>
        <tbody>
          {workers.map((worker) => (
            <WorkerRow key={worker.id} worker={worker} />
          ))}
        </tbody>
      </ScrollingTable>
    </Card>
  );
}

export function WorkersPage(): JSX.Element {
  const { data, error } = useFleet();
  return (
    <>
      <PageHeading title="Workers" />
      {error && <Problem>{error}</Problem>}
      {data && <Fleet workers={data.workers} />}
      {data && <Queue sweeps={data.sweeps} />}
    </>
  );
}
