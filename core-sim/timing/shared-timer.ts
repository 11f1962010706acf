import type { Block, TraceConsumer } from '../execute/trace.ts';
import type { TraceBuffer } from '../hart/trace-buffer.ts';
import type { Influence } from '../machine/parameter.ts';
import type { Machine } from '../machine/parameters.ts';
import { keyOf } from '../machine/resolve.ts';
import { BatchTimer, type TimerOptions, type Timing } from './batch-timer.ts';
import { goesToVectorUnit } from './steps/operations.ts';

/** Stops an execution whose program turns out to feel a difference between machines that were being timed as one. */
export class MachinesDiverge extends Error {
  readonly on: 'vectors' | 'cycleCounter';

  constructor(on: MachinesDiverge['on']) {
    super(`machines diverge on ${on}`);
    this.on = on;
  }
}

/** Times once the machines that differ only in what the program cannot feel, such as lanes for scalar code. */
export class SharedTimer implements TraceConsumer {
  private readonly machines: readonly Machine[];
  private readonly options: TimerOptions;
  private usesVectors: boolean;
  private blocksSeen = 0;
  private shared: { timer: BatchTimer; count: number; standIns: number[] } | undefined;

  /** Unless `usesVectors` says so, the first part of the trace decides whether the vector unit matters. */
  constructor(machines: readonly Machine[], options: TimerOptions, usesVectors: boolean) {
    this.machines = machines;
    this.options = options;
    this.usesVectors = usesVectors;
  }

  consume(trace: TraceBuffer, blocks: readonly Block[]): void {
    for (; !this.usesVectors && this.blocksSeen < blocks.length; this.blocksSeen++) {
      this.usesVectors = blocks[this.blocksSeen].instructions.some(goesToVectorUnit);
      if (this.usesVectors && this.shared && this.shared.count < this.machines.length)
        throw new MachinesDiverge('vectors');
    }
    this.share().timer.consume(trace, blocks);
  }

  cycles(): number {
    if (this.machines.length > 1) throw new MachinesDiverge('cycleCounter');
    return this.share().timer.cycles();
  }

  finish(): Timing[] {
    const { timer, standIns } = this.share();
    const timings = timer.finish();
    return standIns.map((index) => timings[index]);
  }

  private share(): NonNullable<SharedTimer['shared']> {
    if (this.shared) return this.shared;
    const felt: Influence[] = this.usesVectors ? ['scalar', 'vector'] : ['scalar'];
    const timed: Machine[] = [];
    const indexByKey = new Map<string, number>();
    const standIns = this.machines.map((machine) => {
      const key = keyOf(machine, felt);
      if (!indexByKey.has(key)) indexByKey.set(key, timed.push(machine) - 1);
      return indexByKey.get(key) ?? 0;
    });
    return (this.shared = { timer: new BatchTimer(timed, this.options), count: timed.length, standIns });
  }
}
