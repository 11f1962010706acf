import type { SweepHeading } from '../../prisma/store/read-sweeps.ts';
import type { Sweep } from '../run/sweep.ts';
import { outlineOf } from '../search/search-plan.ts';
import type { SweepDetail, SweepStatus } from './schemas/sweeps.ts';

export function describeStatus(sweep: SweepHeading): SweepStatus {
  const { id, name, designCount, startedAt, finishedAt } = sweep;
  const { done, ...counts } = sweep.counts;
  return {
    id,
    name,
    state: counts.pending === 0 ? 'done' : sweep.cancelled ? 'cancelled' : 'running',
    counts: { ...counts, simulated: done - counts.reused },
    designs: designCount,
    startedAt: startedAt.toISOString(),
    finishedAt: finishedAt?.toISOString(),
  };
}

export function describeSweep(sweep: Sweep): SweepDetail {
  const { description, source, bases, fixed, axes, benchmarks, baseline } = sweep.definition;
  const machines = bases.map(({ name, evidence }) => ({ name, evidence }));
  return {
    ...describeStatus(sweep),
    description,
    source,
    machines,
    set: fixed,
    search: outlineOf(sweep.definition),
    axes,
    benchmarks,
    baseline,
  };
}
