import type { Machine } from '../../machine/parameters.ts';
import { parseVectorPipes, portsForAllPipes, type VectorUnit } from '../../machine/vector-pipes.ts';
import { Cause } from '../causes.ts';
import type { IssueClock } from '../issue/issue-clock.ts';
import { type Ledger, vectorUnitAccount } from '../ledger.ts';
import type { MemorySystem } from '../memory/memory-system.ts';
import type { Traffic } from '../memory/traffic.ts';
import { causeOf, cycleOf, type Stamp, stamp } from '../stamp.ts';
import { enqueue, type TimingState } from '../state.ts';
import type { Operation, VectorSetting } from '../steps/step.ts';
import { Ports } from './ports.ts';
import { VectorRegisters } from './vector-registers.ts';
import { scheduleVector, type VectorSchedule } from './vector-schedule.ts';

const WORK_CAUSES: Readonly<Record<VectorUnit, Cause>> = {
  load: Cause.vectorMemory,
  store: Cause.vectorMemory,
  alu: Cause.vectorAlu,
  multiply: Cause.vectorMultiply,
  divide: Cause.vectorMultiply,
  float: Cause.vectorFloat,
  slide: Cause.vectorPermute,
  element: Cause.vectorPermute,
};

/**
 * A wait for a pipe is told in two parts: until its operation would have ended had it lost no time, and from then
 * until it did end. So whoever waits can charge the work and the loss each to its own cause.
 */
interface Waits {
  readonly worked: Float64Array;
  readonly ended: Float64Array;
}

const [LOADS_DONE, STORES_DONE] = [0, 1];

/**
 * The vector unit. Operations wait in a queue, and leave it in order as their pipe becomes free. In the pipe they wait
 * for registers and ports, while the other pipes go on.
 */
export class VectorEngine {
  private readonly machine: Machine;
  private readonly ledger: Ledger;
  private readonly memory: MemorySystem;
  private readonly unitsByPipe: readonly (readonly VectorUnit[])[];
  private readonly schedules = new WeakMap<Operation, VectorSchedule>();
  private readonly registers: VectorRegisters;
  private readonly readPorts: Ports;
  private readonly writePorts: Ports;
  private readonly pipes: Waits;
  /** When each of the latest operations left the queue, oldest first. */
  private readonly queue: Waits;
  /** When each of the slots that take operations from the scalar core, and give them to pipes, is free again. */
  private readonly acceptSlots: Float64Array;
  private readonly dispatchSlots: Float64Array;
  private readonly memoryDone: Float64Array;

  constructor(machine: Machine, state: TimingState, ledger: Ledger, memory: MemorySystem) {
    const enough = portsForAllPipes(machine.vectorPipes);
    const waits = (count: number): Waits => ({ worked: state.stamps(count), ended: state.stamps(count) });
    this.machine = machine;
    this.ledger = ledger;
    this.memory = memory;
    this.unitsByPipe = parseVectorPipes(machine.vectorPipes);
    this.registers = new VectorRegisters(machine, state);
    this.readPorts = new Ports(machine.vectorReadPorts, enough.reads, Cause.vectorReadPorts, state);
    this.writePorts = new Ports(machine.vectorWritePorts, enough.writes, Cause.vectorWritePorts, state);
    this.pipes = waits(this.unitsByPipe.length);
    this.queue = waits(machine.vectorQueue);
    this.acceptSlots = state.stamps(machine.vectorIssueWidth);
    this.dispatchSlots = state.stamps(machine.vectorIssueWidth);
    this.memoryDone = state.stamps(2);
  }

  /** Makes the scalar core wait for as long as the vector unit keeps it from issuing `operation`. */
  holdUp({ vector, instruction }: Operation, clock: IssueClock): void {
    if (vector) {
      clock.waitFor(this.queue.worked[0]);
      clock.waitFor(this.queue.ended[0]);
      clock.waitFor(this.acceptSlots[0]);
      return;
    }
    // Addresses are not compared, so a scalar access waits for every vector access that it could conflict with.
    const { timing } = instruction.row;
    const writes = timing === 'store' || timing === 'atomic';
    if (timing === 'fence') this.drain(clock);
    if (writes || timing === 'load') clock.waitFor(this.memoryDone[STORES_DONE]);
    if (writes) clock.waitFor(this.memoryDone[LOADS_DONE]);
  }

  /** Takes an operation in `cycle`, and gives the time of its scalar result, if it has one. */
  accept(operation: Operation, setting: VectorSetting, cycle: number): Stamp {
    let schedule = this.schedules.get(operation);
    if (!schedule) this.schedules.set(operation, (schedule = scheduleVector(operation, setting, this.machine)));
    const { unit, cycles, latency } = schedule;
    enqueue(this.acceptSlots, stamp(cycle + 1, Cause.vectorIssue));

    const arrival = this.nextDispatch(cycle);
    const pipe = this.choosePipe(unit, arrival);
    const end = this.run(schedule, pipe, this.dispatch(pipe, arrival), operation.dataTraffic);
    if (unit === 'load' || unit === 'store') {
      const access = unit === 'load' ? LOADS_DONE : STORES_DONE;
      this.memoryDone[access] = Math.max(this.memoryDone[access], stamp(end, Cause.memoryOrder));
    }
    this.ledger.add(vectorUnitAccount(unit), cycles);
    return stamp(end - 1 + latency, Cause.vectorToScalar);
  }

  drain(clock: IssueClock): void {
    const { worked, ended } = this.pipes;
    const last = ended.indexOf(Math.max(...ended));
    clock.waitFor(worked[last]);
    clock.waitFor(ended[last]);
    clock.waitFor(this.registers.allWritten());
  }

  /** The first cycle in which an operation accepted in `cycle` could leave the queue, were its pipe free. */
  private nextDispatch(cycle: number): number {
    const inOrder = this.queue.ended[this.queue.ended.length - 1];
    return cycleOf(Math.max(cycle + this.machine.vectorDispatchLatency, inOrder, this.dispatchSlots[0]));
  }

  private choosePipe(unit: VectorUnit, arrival: number): number {
    let best = 0;
    let soonest = Infinity;
    this.unitsByPipe.forEach((units, pipe) => {
      const free = Math.max(arrival, cycleOf(this.pipes.ended[pipe]));
      if (units.includes(unit) && free < soonest) [best, soonest] = [pipe, free];
    });
    return best;
  }

  private dispatch(pipe: number, arrival: number): number {
    const { pipes, queue } = this;
    const waitsForPipe = pipes.ended[pipe] >= arrival;
    const leaves = waitsForPipe ? pipes.ended[pipe] : stamp(arrival, Cause.vectorIssue);
    enqueue(queue.worked, waitsForPipe ? pipes.worked[pipe] : leaves);
    enqueue(queue.ended, leaves);
    enqueue(this.dispatchSlots, cycleOf(leaves) + 1);
    return cycleOf(leaves);
  }

  /** Runs an operation that entered its pipe in cycle `dispatched`, and gives the cycle after its last. */
  private run(schedule: VectorSchedule, pipe: number, dispatched: number, traffic: Traffic | undefined): number {
    const { unit, cycles, latency, strides, readPorts, writes } = schedule;
    const writePorts = Math.min(1, writes.length);
    const resultCause = unit === 'load' ? Cause.vectorMemory : Cause.vectorDependency;
    let longestLoss = strides.reduce((sum, each) => sum + each) - cycles;
    let lossCause = longestLoss > 0 ? Cause.vectorReadPorts : WORK_CAUSES[unit];

    let cycle = dispatched;
    for (let stride = 0; stride < strides.length; stride++) {
      const operands = this.registers.allow(schedule, stride);
      const ports = Math.max(this.readPorts.available(readPorts), this.writePorts.available(writePorts) - latency);
      const allowed = cycleOf(ports) > cycleOf(operands) ? ports : operands;
      const loss = cycleOf(allowed) - cycle;
      if (loss > longestLoss) [longestLoss, lossCause] = [loss, causeOf(allowed)];
      cycle += Math.max(0, loss);
      this.registers.record(schedule, stride, cycle, resultCause);
      this.readPorts.hold(readPorts, cycle, strides[stride]);
      this.writePorts.hold(writePorts, cycle + latency, strides[stride]);
      if (traffic) {
        const transfer = this.memory.transfer(traffic, cycle, strides[stride], stride, strides.length);
        this.registers.delay(schedule, stride, transfer);
        if (transfer.heldUp > longestLoss) [longestLoss, lossCause] = [transfer.heldUp, Cause.dataMemory];
        cycle += transfer.heldUp;
      }
      cycle += strides[stride];
    }
    this.pipes.worked[pipe] = stamp(dispatched + cycles, WORK_CAUSES[unit]);
    this.pipes.ended[pipe] = stamp(cycle, lossCause);
    return cycle;
  }
}
