import { timedRegistersOf } from '../../machine/custom-hardware.ts';
import type { Machine } from '../../machine/parameters.ts';
import { Cause } from '../causes.ts';
import { cycleOf, type Stamp, stamp } from '../stamp.ts';
import type { TimingState } from '../state.ts';
import type { Passage } from './pipes.ts';
import { isRenamed } from './renaming.ts';
import type { VectorSchedule } from './vector-schedule.ts';

/** What keeps an operation at the head of the queue though its pipe has room, and so holds up all behind it. */
export class QueueInterlocks {
  private readonly machine: Machine;
  private readonly written: Float64Array;
  /** With `chainsByReads`, when all operations that read or write each register have finished. */
  private readonly unused: Float64Array;
  /** When the latest load or store has been acknowledged. */
  private readonly acknowledged: Float64Array;

  constructor(machine: Machine, state: TimingState, written: Float64Array) {
    this.machine = machine;
    this.written = written;
    this.unused = state.stamps(machine.chainsByReads ? timedRegistersOf(machine) : 0);
    this.acknowledged = state.stamps(1);
  }

  /** When an operation may leave the queue. */
  release(schedule: VectorSchedule): Stamp {
    const { reads, writes } = schedule;
    const { singleWriter, chainsByReads } = this.machine;
    let [when] = this.acknowledged;
    if (isRenamed(schedule, this.machine)) return when;
    const waitFor = (times: Float64Array): void => {
      for (const { register } of writes)
        if (times[register] > when) when = stamp(cycleOf(times[register]), Cause.vectorDependency);
    };
    if (singleWriter) waitFor(this.written);
    if (chainsByReads && reads.length === 0) waitFor(this.unused);
    return when;
  }

  /** An operation entered its pipe in cycle `entered`, and has made its way through. */
  record({ unit, reads, writes }: VectorSchedule, entered: number, { result }: Passage): void {
    const { accessHandshake, chainsByReads } = this.machine;
    if (accessHandshake > 0 && (unit === 'load' || unit === 'store'))
      this.acknowledged[0] = stamp(entered + accessHandshake, Cause.vectorIssue);
    if (!chainsByReads) return;
    for (const uses of [reads, writes])
      for (const { register } of uses) this.unused[register] = Math.max(this.unused[register], result);
  }
}
