import { allPipesOf, timedRegistersOf } from '../../machine/custom-hardware.ts';
import type { Machine } from '../../machine/parameters.ts';
import { Cause } from '../causes.ts';
import { causeOf, cycleOf, LONG_AGO, type Stamp, stamp } from '../stamp.ts';
import type { TimingState } from '../state.ts';
import type { VectorMemory } from './vector-memory.ts';
import { type Passage, type Pipes, resultCause, WORK_CAUSES } from './pipes.ts';
import { type Ports, readPortsOf } from './ports.ts';
import { type ReadStages, readStagesOf } from './read-stages.ts';
import { SharedWritePorts } from './shared-write-ports.ts';
import { Stages, WRITE_STAGES } from './stages.ts';
import type { VectorSchedule } from './vector-schedule.ts';

/** From the read of a register until another pipe knows that it may write it, and then has. */
const RELEASE_DELAY = 3 + WRITE_STAGES;
/** Whoever waits for a result that one of these made late is charged to the same. */
const PASSED_ON = [Cause.dataMemory, Cause.bankConflict, Cause.vectorWritePorts];

interface Pipe {
  readonly index: number;
  readonly readStages: ReadStages;
  readonly stages: Stages;
  /** Set if it fetches `vs2` as a slide needs it, and so keeps all of it until the operation's last cycle. */
  readonly keepsSource: boolean;
}

/** Pipes that read and write a whole register at once, and pass it through their unit a beat at a time. */
export class BufferedPipes implements Pipes {
  readonly written: Float64Array;
  /** The first cycle in which a new result in each register could be used, given its readers and its last writer. */
  private readonly released: Float64Array;
  private readonly memory: VectorMemory;
  private readonly readPorts: Ports;
  private readonly writePorts: SharedWritePorts;
  private readonly pipes: readonly Pipe[];

  constructor(machine: Machine, state: TimingState, memory: VectorMemory) {
    this.written = state.stamps(timedRegistersOf(machine));
    this.released = state.stamps(timedRegistersOf(machine));
    this.memory = memory;
    this.readPorts = readPortsOf(machine, state);
    this.pipes = allPipesOf(machine).map((units, index) => ({
      index,
      readStages: readStagesOf(units, machine),
      stages: new Stages(units, machine, state),
      keepsSource: machine.slidesByRegister && units.includes('slide'),
    }));
    const stages = this.pipes.map((pipe) => pipe.stages);
    this.writePorts = new SharedWritePorts(machine, stages, state, (register, result) => {
      if (cycleOf(this.written[register]) === result) this.deliver(register, stamp(result + 1, Cause.vectorWritePorts));
    });
  }

  run(schedule: VectorSchedule, pipeNumber: number, passage: Passage): void {
    const { strides, reads, readPorts, padding } = schedule;
    const pipe = this.pipes[pipeNumber];
    const readingStrides = strides.length - Number(padding > 0);

    passage.waitFor(this.memory.turnedRound(schedule) - pipe.readStages.count);
    for (let stride = 0, beat = 0; stride < readingStrides; beat += strides[stride++]) {
      for (const read of reads) if (read.firstStride === stride) passage.waitFor(this.written[read.register]);
      passage.waitFor(this.readPorts.available(readPorts));
      passage.waitFor(pipe.stages.room(passage.cycle));
      const start = passage.cycle;
      this.passStride(schedule, pipe, passage, stride, beat);
      this.readPorts.hold(readPorts, start, passage.cycle - start);
      for (const read of reads)
        if (read.firstStride === stride)
          this.release(read.register, start + pipe.readStages.turns[read.operand] + RELEASE_DELAY);
    }
    if (padding > 0) {
      const padded = stamp(passage.result + padding, WORK_CAUSES[schedule.unit]);
      this.write(schedule, pipe, passage, readingStrides, padded);
      pipe.stages.pad(passage.result);
    }
    for (const read of reads) {
      if (read.outOfStep || (pipe.keepsSource && read.operand === 'vs2'))
        this.release(read.register, passage.cycle - 1 + RELEASE_DELAY);
    }
  }

  private passStride(schedule: VectorSchedule, pipe: Pipe, passage: Passage, stride: number, firstBeat: number): void {
    const { unit, latency, strides } = schedule;
    const { stages } = pipe;
    const lastBeat = strides[stride] - 1;
    const start = cycleOf(stages.arrival(unit, stages.read(passage.cycle)));
    const transfer = this.memory.transfer(schedule, stride, start);
    // Data from memory cannot be turned away, so a load waits for its destination before it asks for the last beat.
    const lastArrival = Math.max(
      unit === 'load' ? this.writable(schedule, stride) - WRITE_STAGES : LONG_AGO,
      transfer?.heldUp ? stamp(start + lastBeat + transfer.heldUp, transfer.cause) : LONG_AGO,
    );

    for (let beat = 0; beat <= lastBeat; beat++) {
      passage.waitFor(stages.room(passage.cycle));
      const read = stamp(stages.read(passage.cycle++), WORK_CAUSES[unit]);
      const arrival = stages.arrive(unit, read, beat < lastBeat ? LONG_AGO : lastArrival);
      if (firstBeat + beat === 0 || schedule.lingers === 0) passage.answer = stages.answer(cycleOf(arrival), latency);
      this.memory.record(schedule, firstBeat + beat, 1, cycleOf(arrival));
      const data = unit === 'load' && transfer ? transfer[beat < lastBeat ? 'firstData' : 'lastData'] : LONG_AGO;
      const result = stages.leave(unit, (cycleOf(data) > arrival ? data : arrival) + latency);
      if (beat < lastBeat) stages.finish(result);
      else this.write(schedule, pipe, passage, stride, result);
    }
  }

  /** Writes the registers that a stride completes, to be used at `earliest` if no reader or other pipe is in the way. */
  private write(schedule: VectorSchedule, pipe: Pipe, passage: Passage, stride: number, earliest: Stamp): void {
    const writes = schedule.writes.filter(({ lastStride }) => lastStride === stride);
    const allowed = Math.max(earliest, this.writable(schedule, stride));
    const result = writes.length > 0 && schedule.writePorts > 0 ? this.writePorts.claim(pipe.index, allowed) : allowed;
    pipe.stages.finish(result);
    passage.result = cycleOf(result);
    const usable = PASSED_ON.includes(causeOf(result)) ? result : stamp(passage.result, resultCause(schedule));
    for (const { register } of writes) {
      if (schedule.writePorts > 0) this.writePorts.record(pipe.index, register, passage.result);
      this.deliver(register, usable);
    }
  }

  private deliver(register: number, result: Stamp): void {
    this.written[register] = result;
    this.release(register, cycleOf(result) + 1);
  }

  private writable({ writes }: VectorSchedule, stride: number): Stamp {
    let when = LONG_AGO;
    for (const { register, lastStride } of writes)
      if (lastStride === stride) when = Math.max(when, this.released[register]);
    return when;
  }

  private release(register: number, cycle: number): void {
    this.released[register] = Math.max(this.released[register], stamp(cycle, Cause.vectorDependency));
  }
}
