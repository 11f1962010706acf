const WINDOW_MS = 30_000;

interface Finished {
  readonly startedAt: number;
  readonly endedAt: number;
  readonly points: number;
}

/** Points a second, over the jobs that ended within half a minute of the latest. */
export class RateMeter {
  private jobs: Finished[] = [];

  record(job: Finished): void {
    this.jobs = [...this.jobs.filter(({ endedAt }) => endedAt > job.endedAt - WINDOW_MS), job];
  }

  /** It holds from one job's end to the next, and falls once the next is overdue. */
  perSecond(now: number): number {
    const latest = this.jobs.at(-1);
    if (!latest) return 0;
    const start = this.jobs.reduce((first, { startedAt }) => Math.min(first, startedAt), Infinity);
    const end = Math.max(latest.endedAt, now - (latest.endedAt - latest.startedAt));
    return (1000 * this.jobs.reduce((sum, { points }) => sum + points, 0)) / Math.max(1, end - start);
  }
}
