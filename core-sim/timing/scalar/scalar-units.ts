import type { Machine } from '../../machine/parameters.ts';
import { Cause } from '../causes.ts';
import { type Account, type Ledger, scalarUnitAccount, scalarUnits } from '../ledger.ts';
import type { MemorySystem } from '../memory/memory-system.ts';
import { cycleOf, LONG_AGO, type Stamp, stamp } from '../stamp.ts';
import { enqueue, type TimingState } from '../state.ts';
import type { Operation } from '../steps/step.ts';
import { issueInterval, pipelinedUnits, scalarLatency, type ScalarRule, scalarRules } from './scalar-rules.ts';

/** The units of one kind. They are taken in turn, so the one that is free first is at 0. */
interface Pool {
  readonly free: Float64Array;
  readonly pipelined: boolean;
  readonly account: Account;
}

/** The scalar functional units: when one is free, and how long an operation takes. */
export class ScalarUnits {
  private readonly machine: Machine;
  private readonly ledger: Ledger;
  private readonly memory: MemorySystem;
  private readonly rules: readonly ScalarRule[];
  private readonly poolByClass: readonly (Pool | undefined)[];
  private readonly unblocks: Float64Array;
  /** The cycle after the latest load or store. */
  private readonly afterMemory: Float64Array;

  constructor(machine: Machine, state: TimingState, ledger: Ledger, memory: MemorySystem) {
    const pools = scalarUnits.map((unit) => ({
      free: state.stamps(pipelinedUnits(unit, machine) ?? 1),
      pipelined: pipelinedUnits(unit, machine) !== undefined,
      account: scalarUnitAccount(unit),
    }));
    this.machine = machine;
    this.ledger = ledger;
    this.memory = memory;
    this.rules = scalarRules(machine);
    this.poolByClass = this.rules.map(({ unit }) => unit && pools[scalarUnits.indexOf(unit)]);
    this.unblocks = state.stamps(1);
    this.afterMemory = state.stamps(1);
  }

  /** When a blocking operation lets issue go on. */
  unblocked(): Stamp {
    return this.unblocks[0];
  }

  blocks({ timingClass }: Operation): boolean {
    return this.rules[timingClass].blocks;
  }

  nameFor({ timingClass }: Operation): string {
    return this.rules[timingClass].unit ?? 'alu';
  }

  free({ timingClass, dataTraffic }: Operation): Stamp {
    const pool = this.poolByClass[timingClass];
    if (!pool) return LONG_AGO;
    return dataTraffic ? Math.max(pool.free[0], this.memory.accepts(dataTraffic)) : pool.free[0];
  }

  /** With `slowAfterMemory`, when an operation may be the first of its cycle. */
  canLead({ timingClass }: Operation, now: number): Stamp {
    if (this.afterMemory[0] !== now) return LONG_AGO;
    const { unit, cause } = this.rules[timingClass];
    const isHeld = unit === 'multiply' || unit === 'divide' || cause === Cause.serialising;
    return isHeld ? stamp(now + 1, Cause.pairing) : LONG_AGO;
  }

  /** Starts an operation, and gives the time of its result. */
  start(operation: Operation, cycle: number): Stamp {
    const rule = this.rules[operation.timingClass];
    const pool = this.poolByClass[operation.timingClass];
    const extra = operation.misaligned * this.machine.misalignedPenalty;
    const latency = scalarLatency(operation, rule, this.machine) + extra;
    const data = operation.dataTraffic ? this.memory.transfer(operation.dataTraffic, cycle).lastData : cycle;
    const done = cycleOf(data) > cycle ? data + latency : stamp(cycle + latency, rule.cause);
    if (rule.blocks) this.unblocks[0] = done;
    if (rule.unit === 'memory' && this.machine.slowAfterMemory) this.afterMemory[0] = cycle + 1;
    if (pool) {
      const busy = pool.pipelined && !rule.blocks ? issueInterval(rule.unit, this.machine) + extra : latency;
      enqueue(pool.free, pool.pipelined ? stamp(cycle + busy, Cause.unitBusy) : done);
      this.ledger.add(pool.account, busy);
    }
    return done;
  }

  /** A core in which everything blocks also stops for a scalar that the vector unit is to deliver. */
  awaitAnswer(when: Stamp): void {
    if (this.machine.blocking === 'all') this.unblocks[0] = when;
  }
}
