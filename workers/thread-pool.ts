import { Piscina } from 'piscina';
import { causeOf } from '../prisma/service-error.ts';
import type { BatchOutcome, PointOutcome } from '../prisma/store/finish-batch.ts';
import type { SimulationTask, Simulator } from './simulator.ts';

const SIMULATION_TASK = new URL('simulation-task.js', import.meta.url);

export class ThreadPool implements Simulator {
  readonly threads: number;
  readonly #piscina: Piscina<SimulationTask, BatchOutcome>;
  #closed = false;

  /** `module` exports the runSimulationTask that the threads call. */
  constructor(threads: number, module = SIMULATION_TASK) {
    this.threads = threads;
    // With a lower minimum, a thread would be dropped at every pause, and its compiled code with it.
    const size = { minThreads: threads, maxThreads: threads };
    this.#piscina = new Piscina({ ...size, filename: module.href, name: 'runSimulationTask' });
    // Piscina replaces a thread that dies between tasks.
    this.#piscina.on('error', () => {});
  }

  /** After a crash each machine is tried once more, alone, so that only the points at fault fail. */
  async simulate(task: SimulationTask): Promise<BatchOutcome> {
    try {
      return await this.#piscina.run(task);
    } catch {
      const outcomes: PointOutcome[] = [];
      let milliseconds = 0;
      for (const machine of task.machines) {
        const alone = await this.#simulateAlone({ ...task, machines: [machine] });
        outcomes.push(...alone.outcomes);
        milliseconds += alone.milliseconds;
      }
      return { outcomes, milliseconds };
    }
  }

  /** Stops the threads, whatever they are doing. */
  async close(): Promise<void> {
    this.#closed = true;
    await this.#piscina.destroy();
  }

  async #simulateAlone(task: SimulationTask): Promise<BatchOutcome> {
    this.#refuseIfClosed();
    try {
      return await this.#piscina.run(task);
    } catch (error) {
      this.#refuseIfClosed();
      return { outcomes: [{ status: 'crashed', reason: `the simulator crashed: ${causeOf(error)}` }], milliseconds: 0 };
    }
  }

  /** A task that closing cut short has not crashed, and its points must stay pending. */
  #refuseIfClosed(): void {
    if (this.#closed) throw new Error('the thread pool is closed');
  }
}
