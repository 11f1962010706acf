import { timedRegistersOf } from '../../machine/custom-hardware.ts';
import type { Machine } from '../../machine/parameters.ts';
import type { Cause } from '../causes.ts';
import type { Transfer } from '../memory/memory-system.ts';
import { cycleOf, LONG_AGO, type Stamp, stamp } from '../stamp.ts';
import type { TimingState } from '../state.ts';
import { hazardCause } from './pipes.ts';
import type { RegisterUse, VectorSchedule } from './vector-schedule.ts';

/** When the first and the last beat of each register can be used. A user that keeps behind both never overtakes. */
interface BeatTimes {
  readonly first: Float64Array;
  readonly last: Float64Array;
}

/** The hazards on vector registers, which decide how far operations overlap. */
export class VectorRegisters {
  private readonly chainsByBeat: boolean;
  private readonly readStages: number;
  private readonly writesWaitAtStart: boolean;
  private readonly readable: BeatTimes;
  private readonly writable: BeatTimes;

  constructor(machine: Machine, state: TimingState) {
    const { chaining, vectorReadStages } = machine;
    const registers = timedRegistersOf(machine);
    this.chainsByBeat = chaining === 'beat';
    this.readStages = vectorReadStages;
    this.readable = { first: state.stamps(registers), last: state.stamps(registers) };
    this.writable = { first: state.stamps(registers), last: state.stamps(registers) };
    this.writesWaitAtStart = machine.writesWaitAtStart;
  }

  /** The earliest start from which a stride can run to its end. */
  allow(schedule: VectorSchedule, stride: number): Stamp {
    const { writes, strides, latency } = schedule;
    let when = this.sourcesAllow(schedule, stride);
    for (const use of writes) {
      const lead = this.writesWaitAtStart ? 1 : this.readStages + latency;
      when = Math.max(when, this.earliestStart(this.writable, use, stride, strides[stride]) - lead);
    }
    return when;
  }

  /** The same, for an operation whose destination is renamed. */
  sourcesAllow({ reads, strides }: VectorSchedule, stride: number): Stamp {
    let when = LONG_AGO;
    for (const use of reads) when = Math.max(when, this.earliestStart(this.readable, use, stride, strides[stride]));
    return when;
  }

  /** An operation's results go to new registers, and so can come before those of an earlier writer. */
  rename({ writes }: VectorSchedule): void {
    for (const { register } of writes) this.readable.last[register] = LONG_AGO;
  }

  /** Gives a register's name to a new one, and says when the old one is no longer used. */
  replace(register: number): Stamp {
    const { readable, writable } = this;
    const unused = writable.last[register];
    readable.last[register] = writable.first[register] = writable.last[register] = LONG_AGO;
    return unused;
  }

  /** A stride runs from cycle `start`. Whoever waits for its results is charged to `cause`. */
  record(schedule: VectorSchedule, stride: number, start: number, cause: Cause): void {
    const { reads, writes, strides } = schedule;
    const latency = this.readStages + schedule.latency;
    const { readable, writable } = this;
    const lastCycle = start + strides[stride] - 1;
    const hazard = hazardCause(schedule);
    const protect = (times: Float64Array, register: number, cycle: number): void => {
      times[register] = Math.max(times[register], stamp(cycle + 1, hazard));
    };
    for (const { register, firstStride, lastStride, streams } of reads) {
      if (stride === (streams ? firstStride : lastStride))
        protect(writable.first, register, streams ? start : lastCycle);
      if (stride === lastStride) protect(writable.last, register, lastCycle);
    }
    for (const { register, firstStride, lastStride, streams } of writes) {
      if (stride === (streams ? firstStride : lastStride)) {
        const written = (streams ? start : lastCycle) + latency;
        readable.first[register] = stamp(written, cause);
        protect(writable.first, register, written);
      }
      if (stride === lastStride) {
        readable.last[register] = Math.max(readable.last[register], stamp(lastCycle + latency, cause));
        protect(writable.last, register, lastCycle + latency);
      }
    }
  }

  /** The data of a stride that was just recorded comes late from memory. */
  delay({ writes, latency }: VectorSchedule, stride: number, { firstData, lastData }: Transfer): void {
    const putOff = (beat: keyof BeatTimes, register: number, data: Stamp): void => {
      if (cycleOf(data) + latency <= this.readable[beat][register]) return;
      this.readable[beat][register] = data + latency;
      this.writable[beat][register] = Math.max(this.writable[beat][register], data + latency + 1);
    };
    for (const { register, firstStride, lastStride } of writes) {
      if (stride === firstStride) putOff('first', register, firstData);
      if (stride >= firstStride && stride <= lastStride) putOff('last', register, lastData);
    }
  }

  get written(): Float64Array {
    return this.readable.last;
  }

  private earliestStart(times: BeatTimes, use: RegisterUse, stride: number, cycles: number): Stamp {
    const { register, firstStride, lastStride, streams } = use;
    if (!streams || !this.chainsByBeat) return stride === firstStride ? times.last[register] : LONG_AGO;
    return Math.max(
      stride === firstStride ? times.first[register] : LONG_AGO,
      stride === lastStride ? times.last[register] - (cycles - 1) : LONG_AGO,
    );
  }
}
