// A run's progress: a bar that redraws itself on a terminal, and a plain line now and then in a log.
import type { PointCounts } from '../../prisma/store/read-sweeps.ts';
import type { RunObserver } from '../run/run-sweep.ts';
import { countOf, formatCount } from '../terminal/format.ts';
import { printable } from '../terminal/printable.ts';
import { formatDuration } from './wording.ts';

export interface ProgressOutput {
  /** The terminal's width; unset for a log. */
  readonly columns?: number;
  write(text: string): unknown;
}

const BAR_CELLS = 24;
const CLEAR_LINE = '\r\x1b[K';
const REDRAW_MS = 100;
/** A log gets a line for each tenth of the work, and one at least this often. */
const LOG_STEPS = 10;
const LOG_MS = 30_000;

/** As much of a sweep's counts as progress needs. The store's and the API's both have it. */
export type Outcomes = Pick<PointCounts, 'total' | 'pending' | 'failed'>;

interface Started {
  readonly name: string;
  readonly counts: Outcomes;
}

export function describeStart({ name, counts }: Started, threads: number): string {
  const where = threads > 0 ? ` on ${countOf(threads, 'thread')}` : '';
  const work = counts.pending > 0 ? `${formatCount(counts.pending)} to simulate${where}` : 'nothing to simulate';
  return `${printable(name)}: ${countOf(counts.total, 'point')}, ${work}`;
}

export class ProgressDisplay implements RunObserver {
  private readonly output: ProgressOutput;
  private readonly now: () => number;
  private work = 0;
  private startedAt = 0;
  private shownAt = -Infinity;
  private shownStep = 0;
  private ended = false;

  constructor(output: ProgressOutput, now = (): number => performance.now()) {
    this.output = output;
    this.now = now;
  }

  storing(): void {
    this.output.write('storing the points\n');
  }

  started(sweep: Started, threads: number): void {
    this.work = sweep.counts.pending;
    this.startedAt = this.now();
    this.output.write(`${describeStart(sweep, threads)}\n`);
  }

  /** A line of its own, above the bar. */
  note(message: string): void {
    if (this.ended) return;
    this.output.write(`${this.output.columns ? CLEAR_LINE : ''}${printable(message)}\n`);
  }

  progressed({ pending, failed }: Outcomes): void {
    if (this.ended) return;
    const now = this.now();
    const finished = Math.max(0, this.work - pending);
    const share = finished / this.work;
    const parts = [`${formatCount(finished)} of ${formatCount(this.work)} (${Math.floor(share * 100)}%)`];
    if (failed > 0) parts.push(`${formatCount(failed)} failed`);
    if (finished > 0 && pending > 0)
      parts.push(`${formatDuration(((now - this.startedAt) * pending) / finished)} left`);

    if (this.output.columns) this.draw(now, share, parts.join(', '), this.output.columns);
    else this.log(now, share, parts.join(', '));
  }

  /** Takes the bar away, and shows nothing more. */
  end(): void {
    if (this.output.columns && !this.ended) this.output.write(CLEAR_LINE);
    this.ended = true;
  }

  private draw(now: number, share: number, text: string, columns: number): void {
    if (now - this.shownAt < REDRAW_MS) return;
    this.shownAt = now;
    const bar = '█'.repeat(Math.floor(share * BAR_CELLS)).padEnd(BAR_CELLS, '░');
    // A line that wrapped could not be cleared.
    this.output.write(CLEAR_LINE + `${bar} ${text}`.slice(0, columns - 1));
  }

  private log(now: number, share: number, text: string): void {
    const step = Math.floor(share * LOG_STEPS);
    if (step === this.shownStep && now - Math.max(this.shownAt, this.startedAt) < LOG_MS) return;
    [this.shownAt, this.shownStep] = [now, step];
    this.output.write(`simulated ${text}\n`);
  }
}
