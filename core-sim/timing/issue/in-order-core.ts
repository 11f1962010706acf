import type { Machine } from '../../machine/parameters.ts';
import { Cause } from '../causes.ts';
import type { Core } from '../core.ts';
import { frontEndOf } from '../front-end/choose-front-end.ts';
import type { FrontEnd } from '../front-end/front-end.ts';
import { Ledger } from '../ledger.ts';
import { MemorySystem } from '../memory/memory-system.ts';
import type { CoreObserver } from '../observer.ts';
import { ScalarUnits } from '../scalar/scalar-units.ts';
import { Scoreboard } from '../scalar/scoreboard.ts';
import { cycleOf } from '../stamp.ts';
import { type Snapshot, TimingState } from '../state.ts';
import { NO_REGISTER, type Operation, type Step } from '../steps/step.ts';
import { Tables } from '../tables.ts';
import type { Schedules } from '../vector/schedules.ts';
import { VectorEngine } from '../vector/vector-engine.ts';
import { IssueClock } from './issue-clock.ts';
import { TypedSlots } from './typed-slots.ts';

/** Issues operations in program order, each in the first cycle in which no hazard holds it. */
export class InOrderCore implements Core {
  readonly ledger: Ledger;
  readonly tables = new Tables();
  private readonly state = new TimingState();
  private readonly machine: Machine;
  private readonly clock: IssueClock;
  private readonly frontEnd: FrontEnd;
  private readonly slots: TypedSlots;
  private readonly memory: MemorySystem;
  private readonly scoreboard: Scoreboard;
  private readonly units: ScalarUnits;
  private readonly vectors: VectorEngine;
  private readonly observer: CoreObserver | undefined;

  constructor(machine: Machine, schedules: Schedules, observer?: CoreObserver) {
    this.observer = observer;
    this.ledger = new Ledger(observer);
    const { state, ledger } = this;
    this.machine = machine;
    this.clock = new IssueClock(machine.issueWidth, state, ledger);
    this.frontEnd = frontEndOf(machine, state, ledger, this.tables);
    this.slots = new TypedSlots(machine, state);
    this.memory = new MemorySystem(machine, state, this.clock);
    this.scoreboard = new Scoreboard(machine, state);
    this.units = new ScalarUnits(machine, state, ledger, this.memory);
    this.vectors = new VectorEngine(machine, schedules, state, ledger, this.memory, observer);
  }

  run(step: Step): void {
    const { operations, measured } = step;
    this.ledger.measuring = measured;
    this.observer?.beginStep(step);
    if (operations.length === 0) this.drain();
    for (const operation of operations) {
      this.observer?.beginOperation(operation);
      if (operation.overhead) {
        this.waitForLine(operation);
        continue;
      }
      this.waitForHazards(operation);
      this.issue(operation);
    }
  }

  capture(): Snapshot {
    return this.state.capture(this.clock.now);
  }

  restore(snapshot: Snapshot): void {
    this.state.restore(snapshot);
    this.clock.now = 0;
  }

  /** Each hazard is charged for the time that it adds to those before it. */
  private waitForHazards(operation: Operation): void {
    const { clock } = this;
    const offered = this.frontEnd.offers(operation, clock.now);
    clock.waitFor(this.units.unblocked());
    clock.waitFor(offered);
    this.waitForLine(operation);
    clock.waitFor(this.scoreboard.operandsReady(operation));
    clock.waitFor(this.slots.free(operation));
    clock.waitFor(this.units.free(operation));
    this.vectors.holdUp(operation, clock);
    if (clock.slotsUsed > 0) {
      const cause = this.whyCannotShareCycle(operation);
      if (cause !== undefined) clock.advance(1, cause);
    }
    clock.waitFor(this.scoreboard.x0Ready(operation, clock.now));
    if (clock.slotsUsed === 0) clock.waitFor(this.units.canLead(operation, clock.now));
    const extraReadCycles = Math.ceil(operation.sources.length / this.machine.readPorts) - 1;
    if (extraReadCycles > 0) clock.advance(extraReadCycles, Cause.readPorts);
  }

  private waitForLine({ fetchTraffic }: Operation): void {
    if (fetchTraffic) this.clock.waitFor(this.memory.fetch(fetchTraffic, this.clock.now));
  }

  private whyCannotShareCycle(operation: Operation): Cause | undefined {
    const { clock, machine } = this;
    if (this.units.blocks(operation)) return Cause.pairing;
    if (clock.readPortsUsed + operation.sources.length > machine.readPorts) return Cause.readPorts;
    // Results reach the register file in one stage whatever their latency, so those that issue together share it.
    if (operation.destination !== NO_REGISTER && clock.writePortsUsed === machine.writePorts) return Cause.writePorts;
    return undefined;
  }

  private issue(operation: Operation): void {
    const { clock } = this;
    const { now } = clock;
    const done = operation.vector
      ? this.vectors.accept(operation, operation.vector, now)
      : this.units.start(operation, now);
    if (!operation.vector) this.vectors.observe(operation, now);
    else if (operation.destination !== NO_REGISTER) this.units.awaitAnswer(done);
    if (!operation.vector) this.observer?.occupied('execute', this.units.nameFor(operation), now, cycleOf(done));
    this.scoreboard.deliver(operation, now, done);
    this.slots.take(operation, now);
    this.frontEnd.issued(operation, now, clock.slotsUsed, 0);
    // An operation that read over several cycles has only its last few reads in this one.
    const reads = ((operation.sources.length - 1) % this.machine.readPorts) + 1;
    clock.takeSlot(operation.sources.length > 0 ? reads : 0, Number(operation.destination !== NO_REGISTER));
  }

  private drain(): void {
    const { clock } = this;
    this.vectors.drain(clock);
    clock.waitFor(this.units.unblocked());
    if (clock.slotsUsed > 0) clock.advance(1, Cause.fetch);
    clock.waitFor(this.frontEnd.recovered());
    clock.waitFor(this.scoreboard.allReady());
  }
}
