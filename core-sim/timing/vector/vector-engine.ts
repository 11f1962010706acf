import type { Machine } from '../../machine/parameters.ts';
import { Cause } from '../causes.ts';
import type { IssueClock } from '../issue/issue-clock.ts';
import { type Ledger, vectorUnitAccount } from '../ledger.ts';
import type { AddressUnit } from '../memory/address-unit.ts';
import type { MemorySystem } from '../memory/memory-system.ts';
import type { CoreObserver } from '../observer.ts';
import { type Stamp, stamp } from '../stamp.ts';
import type { TimingState } from '../state.ts';
import type { Operation, VectorForm } from '../steps/step.ts';
import { BufferedPipes } from './buffered-pipes.ts';
import { Dispatcher } from './dispatcher.ts';
import { Lockstep } from './lockstep.ts';
import type { Pipes } from './pipes.ts';
import type { Schedules } from './schedules.ts';
import { StreamingPipes } from './streaming-pipes.ts';
import { VectorMemory } from './vector-memory.ts';

/** The vector unit, as the scalar core sees it. */
export class VectorEngine {
  private readonly machine: Machine;
  private readonly ledger: Ledger;
  private readonly schedules: Schedules;
  private readonly addressUnit: AddressUnit;
  private readonly memory: VectorMemory;
  private readonly pipes: Pipes;
  private readonly lockstep: Lockstep | undefined;
  private readonly dispatcher: Dispatcher;

  constructor(
    machine: Machine,
    schedules: Schedules,
    state: TimingState,
    ledger: Ledger,
    memory: MemorySystem,
    observer?: CoreObserver,
  ) {
    this.machine = machine;
    this.ledger = ledger;
    this.schedules = schedules;
    this.addressUnit = memory.addressUnit;
    this.memory = new VectorMemory(machine, state, memory);
    this.pipes = new (machine.bufferedPipes ? BufferedPipes : StreamingPipes)(machine, state, this.memory);
    this.lockstep = machine.vectorLockstep ? new Lockstep(machine, state) : undefined;
    this.dispatcher = new Dispatcher(machine, state, this.pipes, this.lockstep, observer);
  }

  /** Makes the scalar core wait for as long as the vector unit keeps it from issuing `operation`. */
  holdUp(operation: Operation, clock: IssueClock): void {
    this.lockstep?.holdUp(operation, clock);
    if (operation.vector || this.isOffloadedSetting(operation)) this.dispatcher.holdUp(clock);
    else if (operation.instruction.row.timing === 'fence') this.drain(clock);
    else this.memory.holdUp(operation, clock);
  }

  /** Takes an operation in `cycle`, and gives the time of its scalar result, if it has one. */
  accept(operation: Operation, form: VectorForm, cycle: number): Stamp {
    const schedule = this.schedules.of(operation, form);
    const prepared = this.addressUnit.prepare(schedule, cycle + this.machine.vectorDispatchLatency, this.pipes.written);
    const { answer } = this.dispatcher.accept(schedule, cycle, prepared);
    this.ledger.add(vectorUnitAccount(schedule.unit), schedule.cycles);
    return stamp(answer, Cause.vectorToScalar);
  }

  /** The scalar core has issued, in `cycle`, an operation that it runs itself. */
  observe(operation: Operation, cycle: number): void {
    this.lockstep?.observe(operation, cycle);
    if (this.isOffloadedSetting(operation)) this.dispatcher.acceptSetting(cycle);
  }

  drain(clock: IssueClock): void {
    this.dispatcher.drain(clock);
    clock.waitFor(Math.max(...this.pipes.written));
    this.memory.drain(clock);
  }

  private isOffloadedSetting({ instruction }: Operation): boolean {
    return this.machine.vsetOffloaded && instruction.row.timing === 'vectorConfigure';
  }
}
