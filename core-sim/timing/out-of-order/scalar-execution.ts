import type { Machine } from '../../machine/parameters.ts';
import { Bookings } from '../bookings.ts';
import { Cause } from '../causes.ts';
import { type Ledger, scalarUnitAccount, type ScalarUnit, scalarUnits } from '../ledger.ts';
import type { MemorySystem } from '../memory/memory-system.ts';
import type { CoreObserver } from '../observer.ts';
import { issueInterval, pipelinedUnits, scalarLatency, type ScalarRule, scalarRules } from '../scalar/scalar-rules.ts';
import { cycleOf, LONG_AGO, type Stamp, stamp } from '../stamp.ts';
import { accessOf } from '../steps/accesses.ts';
import { NO_REGISTER, type Operation } from '../steps/step.ts';
import { book, type Claim, type Execution, firstStart } from './claims.ts';
import type { Surroundings } from './entries.ts';

/** Operations that can be in a unit while others are booked behind them. */
const MOST_RUNNING = 8;
/** The most scalar registers that an instruction reads, and one. */
const SOURCE_COUNTS = 4;

/** Room for bookings by all the operations that can wait in stations or be running. */
export function mostBookings({ windowEntries }: Machine): number {
  return windowEntries + MOST_RUNNING;
}

/** Gives the scalar units and register ports to operations, the oldest first, in any cycle that is still free. */
export class ScalarExecution {
  private readonly machine: Machine;
  private readonly ledger: Ledger;
  private readonly memory: MemorySystem;
  private readonly observer: CoreObserver | undefined;
  private readonly rules: readonly ScalarRule[];
  private readonly units: ReadonlyMap<ScalarUnit, Bookings>;
  private readonly readPorts: Bookings;
  private readonly writePorts: Bookings;
  private readonly claimsByKind = new Map<number, readonly Claim[]>();

  constructor(machine: Machine, surroundings: Surroundings, memory: MemorySystem, observer?: CoreObserver) {
    const { state, clock, ledger } = surroundings;
    const bookings = (units: number): Bookings => new Bookings(units, mostBookings(machine), state, clock);
    this.machine = machine;
    this.ledger = ledger;
    this.memory = memory;
    this.observer = observer;
    this.rules = scalarRules(machine);
    this.units = new Map(scalarUnits.map((unit) => [unit, bookings(pipelinedUnits(unit, machine) ?? 1)]));
    this.readPorts = bookings(machine.readPorts);
    this.writePorts = bookings(machine.writePorts);
  }

  /** Whether an operation runs alone, after all before it and before all after it. */
  blocks({ timingClass }: Operation): boolean {
    return this.rules[timingClass].blocks;
  }

  run(operation: Operation, ready: Stamp, execution: Execution): void {
    const rule = this.rules[operation.timingClass];
    const unit = rule.unit ?? 'alu';
    const extra = operation.misaligned * this.machine.misalignedPenalty;
    const latency = scalarLatency(operation, rule, this.machine) + extra;
    const busy = pipelinedUnits(unit, this.machine) === undefined ? latency : issueInterval(unit, this.machine) + extra;
    const claims = this.claimsOf(operation, unit, busy);
    execution.start = firstStart(claims, ready);
    book(claims, cycleOf(execution.start));
    this.ledger.add(scalarUnitAccount(unit), busy);

    const readCycles = this.readCycles(operation);
    const cycle = cycleOf(execution.start) + readCycles - 1;
    const data = operation.dataTraffic ? this.memory.transfer(operation.dataTraffic, cycle).lastData : LONG_AGO;
    const waitsForData = cycleOf(data) > cycle && (operation.destination !== NO_REGISTER || rule.blocks);
    execution.arrived = data;
    execution.done = waitsForData
      ? data + latency
      : stamp(cycle + latency, readCycles > latency ? Cause.readPorts : rule.cause);
    execution.blameWait(ready);
    execution.answer = execution.done;
    this.observer?.occupied('execute', unit, cycleOf(execution.start), cycleOf(execution.done));
  }

  /** As in an in-order core, an operation takes the write port of the cycle in which it starts. */
  portClaims(operation: Operation): Claim[] {
    const { readPorts, writePorts } = this;
    const cycles = this.readCycles(operation);
    const reads = Math.min(operation.sources.length, readPorts.units);
    const claims: Claim[] = [];
    if (reads > 0) claims.push({ bookings: readPorts, units: reads, after: 0, cycles, cause: Cause.readPorts });
    if (operation.destination !== NO_REGISTER)
      claims.push({ bookings: writePorts, units: 1, after: cycles - 1, cycles: 1, cause: Cause.writePorts });
    return claims;
  }

  unitClaim(operation: Operation, unit: ScalarUnit, cycles: number, cause: Cause): Claim {
    const bookings = this.units.get(unit);
    if (!bookings) throw new Error(`there is no scalar unit ${unit}`);
    const takesAll = this.machine.exclusiveStores && accessOf(operation) === 'store';
    return { bookings, units: takesAll ? bookings.units : 1, after: this.readCycles(operation) - 1, cycles, cause };
  }

  private readCycles({ sources }: Operation): number {
    return Math.max(1, Math.ceil(sources.length / this.machine.readPorts));
  }

  private claimsOf(operation: Operation, unit: ScalarUnit, busy: number): readonly Claim[] {
    const { timingClass, sources, destination } = operation;
    const kind =
      ((busy * this.rules.length + timingClass) * SOURCE_COUNTS + sources.length) * 2 + Number(destination > 0);
    let claims = this.claimsByKind.get(kind);
    if (!claims) {
      const cause = pipelinedUnits(unit, this.machine) === undefined ? this.rules[timingClass].cause : Cause.unitBusy;
      claims = [this.unitClaim(operation, unit, busy, cause), ...this.portClaims(operation)];
      this.claimsByKind.set(kind, claims);
    }
    return claims;
  }
}
