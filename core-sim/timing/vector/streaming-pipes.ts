import type { Machine } from '../../machine/parameters.ts';
import { Cause } from '../causes.ts';
import { cycleOf, stamp } from '../stamp.ts';
import type { TimingState } from '../state.ts';
import type { VectorMemory } from './vector-memory.ts';
import { bankPortsOf } from './banks.ts';
import { type Passage, type Pipes, resultCause } from './pipes.ts';
import { type Ports, readPortsOf, writePortsOf } from './ports.ts';
import { isRenamed, SpareRegisters } from './renaming.ts';
import { VectorRegisters } from './vector-registers.ts';
import type { VectorSchedule } from './vector-schedule.ts';

/** Pipes that read and write a beat at a time. A stride starts only when it can run to its end and write on time. */
export class StreamingPipes implements Pipes {
  readonly written: Float64Array;
  private readonly machine: Machine;
  private readonly readStages: number;
  private readonly memory: VectorMemory;
  private readonly registers: VectorRegisters;
  private readonly spares: SpareRegisters;
  private readonly readPorts: Ports;
  private readonly writePorts: Ports;
  private readonly banks: Ports;

  constructor(machine: Machine, state: TimingState, memory: VectorMemory) {
    this.machine = machine;
    this.readStages = machine.vectorReadStages;
    this.memory = memory;
    this.registers = new VectorRegisters(machine, state);
    this.spares = new SpareRegisters(machine, state, this.registers);
    this.written = this.registers.written;
    this.readPorts = readPortsOf(machine, state);
    this.writePorts = writePortsOf(machine, state);
    this.banks = bankPortsOf(machine, state);
  }

  run(schedule: VectorSchedule, _pipe: number, passage: Passage): void {
    const { strides, readPorts, writePorts, banks } = schedule;
    const latency = this.readStages + schedule.latency;
    const spares = isRenamed(schedule, this.machine) ? this.spares : undefined;

    passage.waitFor(this.memory.turnedRound(schedule) - this.readStages);
    for (let stride = 0, beat = 0; stride < strides.length; beat += strides[stride++]) {
      const operands = spares
        ? Math.max(this.registers.sourcesAllow(schedule, stride), spares.allow(schedule, stride))
        : this.registers.allow(schedule, stride);
      const ports = Math.max(
        this.readPorts.available(readPorts),
        this.writePorts.available(writePorts) - latency,
        this.banks.available(banks),
      );
      passage.waitFor(cycleOf(ports) > cycleOf(operands) ? ports : operands);
      const { cycle } = passage;
      spares?.take(schedule, stride, stamp(cycle + strides[stride], Cause.vectorDependency));
      this.registers.record(schedule, stride, cycle, resultCause(schedule));
      this.readPorts.hold(readPorts, cycle, strides[stride]);
      this.writePorts.hold(writePorts, cycle + latency, strides[stride]);
      this.banks.hold(banks, cycle, strides[stride]);
      const transfer = this.memory.transfer(schedule, stride, cycle + this.readStages);
      if (transfer) {
        this.registers.delay(schedule, stride, transfer);
        passage.waitFor(stamp(cycle + transfer.heldUp, transfer.cause));
      }
      this.memory.record(schedule, beat, strides[stride], passage.cycle + this.readStages);
      passage.cycle += strides[stride];
    }
    passage.result = passage.cycle - 1 + latency;
    passage.answer = passage.result - schedule.lingers;
  }
}
