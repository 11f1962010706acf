// The sweeps that a worker serves, and whose turn it is.
import { setMaxListeners } from 'node:events';
import { type Build, whyDifferent } from '../prisma/store/build.ts';
import type { SweepProgress } from '../prisma/store/read-fleet.ts';
import type { StoredDefinition } from '../prisma/store/read-sweeps.ts';
import type { Log } from './log.ts';
import { MOST_OPEN_QUEUES } from './queue/queues.ts';
import { RateMeter } from './rate-meter.ts';

export interface Assignment {
  sweep: SweepProgress;
  /** Read with its first job. */
  definition?: StoredDefinition;
  /** Aborted when the sweep needs no more work. */
  readonly ended: AbortController;
  readonly rate: RateMeter;
  /** How long threads have worked on its finished jobs, and when each job that is being simulated began. */
  servedMs: number;
  readonly running: Set<{ readonly startedAt: number }>;
  /** The most that a point of its finished jobs took, with its share of the execution. */
  slowestPointMs?: number;
}

function served({ servedMs, running }: Assignment, now: number): number {
  return Array.from(running).reduce((sum, { startedAt }) => sum + now - startedAt, servedMs);
}

const unclaimed = ({ sweep }: Assignment): number => sweep.counts.pending - sweep.unchosen - sweep.runningPoints;

export class Assignments {
  private readonly build: Build;
  private readonly log: Log;
  private readonly byId = new Map<string, Assignment>();
  private refused = new Set<string>();

  constructor(build: Build, log: Log) {
    this.build = build;
    this.log = log;
  }

  /** `sweeps` are all that await work. Returns the ids of those that no longer do. */
  update(sweeps: readonly SweepProgress[], now: number): string[] {
    const ended = [...this.byId.keys()].filter((id) => !sweeps.some((sweep) => sweep.id === id));
    for (const id of ended) {
      this.byId.get(id)!.ended.abort();
      this.byId.delete(id);
      this.log.info({ sweep: id }, 'sweep needs no more work');
    }
    const refused = new Set<string>();
    for (const sweep of sweeps) {
      const fields = { sweep: sweep.id, name: sweep.name };
      const reason = whyDifferent(this.build, sweep);
      const known = this.byId.get(sweep.id);
      if (reason !== undefined) {
        if (!this.refused.has(sweep.id)) this.log.warn(fields, `leaving a sweep to other workers: ${reason}`);
        refused.add(sweep.id);
      } else if (known) {
        known.sweep = sweep;
      } else {
        this.log.info(fields, 'working on a sweep');
        this.byId.set(sweep.id, this.assign(sweep, now));
      }
    }
    this.refused = refused;
    return ended;
  }

  /** Those with points to hand out, the least served first, so that they get equal time whatever their jobs' length. */
  inTurn(now: number): Assignment[] {
    const [oldest, ...others] = [...this.byId.values()].filter((assignment) => unclaimed(assignment) > 0);
    if (!oldest) return [];
    // Of many, the smallest go first, beside the oldest so that it is never starved.
    const smallest = others.sort((left, right) => unclaimed(left) - unclaimed(right)).slice(0, MOST_OPEN_QUEUES - 1);
    return [...smallest, oldest].sort((left, right) => served(left, now) - served(right, now));
  }

  /** The searches that have results for all their points, and need more. */
  betweenRounds(): Assignment[] {
    return [...this.byId.values()].filter(({ sweep }) => sweep.counts.pending === sweep.unchosen);
  }

  endAll(): void {
    for (const { ended } of this.byId.values()) ended.abort();
  }

  rates(now: number): Record<string, number> {
    return Object.fromEntries(Array.from(this.byId, ([id, { rate }]) => [id, rate.perSecond(now)]));
  }

  /** A newcomer starts level with the least served, so it goes next but cannot shut the others out. */
  private assign(sweep: SweepProgress, now: number): Assignment {
    const [next] = this.inTurn(now);
    const servedMs = next ? served(next, now) : 0;
    const ended = new AbortController();
    // Every thread may listen at once.
    setMaxListeners(0, ended.signal);
    return { sweep, ended, rate: new RateMeter(), servedMs, running: new Set() };
  }
}
