import { Piscina } from 'piscina';
import { causeOf } from '../prisma/service-error.ts';
import type { BatchOutcome } from '../prisma/store/finish-batch.ts';
import type { PulsedTask } from './simulation-task.ts';
import type { SimulationTask, Simulator } from './simulator.ts';
import { DEFAULT_TIMINGS } from './timings.ts';

const SIMULATION_TASK = new URL('simulation-task.js', import.meta.url);

/** A machine that crashes or hangs its thread is tried alone this often. */
const TRIES_ALONE = 2;

/** Silence is counted in checks, not by the clock, so a process that was suspended does not find its threads hung. */
const CHECKS_PER_HANG = 10;

export interface PoolOptions {
  readonly hangMs?: number;
  /** Exports the runSimulationTask that the threads call. */
  readonly module?: URL;
}

export class ThreadPool implements Simulator {
  readonly threads: number;
  private readonly hangMs: number;
  private readonly piscina: Piscina<PulsedTask, BatchOutcome>;
  private closed = false;

  constructor(threads: number, { hangMs = DEFAULT_TIMINGS.hangMs, module = SIMULATION_TASK }: PoolOptions = {}) {
    this.threads = threads;
    this.hangMs = hangMs;
    // With a lower minimum, a thread would be dropped at every pause, and its compiled code with it.
    const size = { minThreads: threads, maxThreads: threads };
    this.piscina = new Piscina({ ...size, filename: module.href, name: 'runSimulationTask' });
    // Piscina replaces a thread that dies between tasks.
    this.piscina.on('error', () => {});
  }

  /** A batch that crashes or hangs its thread is halved, and so on, so that only the points at fault fail. */
  async simulate(task: SimulationTask, signal?: AbortSignal, tries = TRIES_ALONE): Promise<BatchOutcome> {
    const { designs } = task;
    try {
      return await this.runWatched(task, signal);
    } catch (error) {
      // A task that was cut short has not crashed, and its points must stay pending.
      signal?.throwIfAborted();
      if (this.closed) throw new Error('the thread pool is closed');
      if (designs.length === 1) {
        if (tries > 1) return this.simulate(task, signal, tries - 1);
        return {
          outcomes: [{ status: 'crashed', reason: `the simulator crashed: ${causeOf(error)}` }],
          milliseconds: 0,
        };
      }
    }
    const half = designs.length >> 1;
    const first = await this.simulate({ ...task, designs: designs.slice(0, half) }, signal);
    const second = await this.simulate({ ...task, designs: designs.slice(half) }, signal);
    return {
      outcomes: [...first.outcomes, ...second.outcomes],
      milliseconds: first.milliseconds + second.milliseconds,
    };
  }

  /** Stops the threads, whatever they are doing. */
  async close(): Promise<void> {
    this.closed = true;
    await this.piscina.destroy();
  }

  private async runWatched(task: SimulationTask, signal?: AbortSignal): Promise<BatchOutcome> {
    signal?.throwIfAborted();
    const pulse = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    const ending = new AbortController();
    const end = (): void => ending.abort();
    let [lastPulse, silentChecks] = [0, 0];
    const watch = setInterval(() => {
      const now = Atomics.load(pulse, 0);
      // The pulse stays at 0 until a thread has started on the task.
      silentChecks = now === lastPulse && now !== 0 ? silentChecks + 1 : 0;
      lastPulse = now;
      if (silentChecks === CHECKS_PER_HANG) end();
    }, this.hangMs / CHECKS_PER_HANG);
    signal?.addEventListener('abort', end);
    try {
      return await this.piscina.run({ ...task, pulse }, { signal: ending.signal });
    } catch (error) {
      throw silentChecks >= CHECKS_PER_HANG ? new Error(`it made no progress for ${this.hangMs / 1000} s`) : error;
    } finally {
      clearInterval(watch);
      signal?.removeEventListener('abort', end);
    }
  }
}
