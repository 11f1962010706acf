import { allPipesOf } from '../../machine/custom-hardware.ts';
import { banksOf } from '../../machine/datapath.ts';
import type { Machine } from '../../machine/parameters.ts';
import {
  type PipeUnit,
  readPortsForAllPipes,
  vectorPipeName,
  writePortsForAllPipes,
} from '../../machine/vector-pipes.ts';
import { Bookings } from '../bookings.ts';
import { Cause } from '../causes.ts';
import { type Ledger, vectorUnitAccount } from '../ledger.ts';
import type { MemorySystem } from '../memory/memory-system.ts';
import type { CoreObserver } from '../observer.ts';
import { cycleOf, LONG_AGO, type Stamp, stamp } from '../stamp.ts';
import type { Operation, VectorForm } from '../steps/step.ts';
import { resultCause, WORK_CAUSES } from '../vector/pipes.ts';
import type { Schedules } from '../vector/schedules.ts';
import { VectorRegisters } from '../vector/vector-registers.ts';
import type { VectorSchedule } from '../vector/vector-schedule.ts';
import { book, type Claim, type Execution, firstStart } from './claims.ts';
import type { Surroundings } from './entries.ts';
import { mostBookings, type ScalarExecution } from './scalar-execution.ts';

interface Pipe {
  readonly name: string;
  readonly units: readonly PipeUnit[];
  readonly bookings: Bookings;
}

/** All that follows from a vector operation and the machine alone. */
export interface VectorPlan {
  readonly schedule: VectorSchedule;
  /** In its pipe. */
  readonly cycles: number;
  /** The registers that its results are renamed to. */
  readonly renames: number;
  /** What it claims in each pipe that could run it. */
  readonly choices: readonly { readonly pipe: Pipe; readonly claims: readonly Claim[] }[];
}

/** A result that needs no write port and adds to what was there, as a kept accumulator does, stays in place. */
function renamesOf({ reads, writes, writePorts }: VectorSchedule, machine: Machine): number {
  const renamed = writes.filter((write) => writePorts > 0 || reads.every((read) => read.register !== write.register));
  return Math.min(renamed.length, machine.vectorRenameRegisters);
}

/** Starts a vector operation when it can run to its end, in whichever pipe first has a gap that is long enough. */
export class VectorExecution {
  private readonly machine: Machine;
  private readonly ledger: Ledger;
  private readonly memory: MemorySystem;
  private readonly scalars: ScalarExecution;
  private readonly observer: CoreObserver | undefined;
  private readonly schedules: Schedules;
  private readonly plans = new WeakMap<Operation, VectorPlan>();
  private readonly registers: VectorRegisters;
  private readonly pipes: readonly Pipe[];
  /** Unset if there are enough for all pipes at once. */
  private readonly readPorts: Bookings | undefined;
  private readonly writePorts: Bookings | undefined;
  private readonly banks: Bookings | undefined;

  constructor(
    machine: Machine,
    schedules: Schedules,
    { state, clock, ledger }: Surroundings,
    memory: MemorySystem,
    scalars: ScalarExecution,
    observer?: CoreObserver,
  ) {
    const bookings = (units: number): Bookings => new Bookings(units, mostBookings(machine), state, clock);
    const ports = (count: number, enough: number): Bookings | undefined =>
      count < enough ? bookings(count) : undefined;
    this.machine = machine;
    this.ledger = ledger;
    this.memory = memory;
    this.scalars = scalars;
    this.observer = observer;
    this.schedules = schedules;
    this.registers = new VectorRegisters(machine, state);
    this.pipes = allPipesOf(machine).map((units, index) => ({
      name: vectorPipeName(units, index),
      units,
      bookings: bookings(1),
    }));
    this.readPorts = ports(machine.vectorReadPorts, readPortsForAllPipes(machine));
    this.writePorts = ports(machine.vectorWritePorts, writePortsForAllPipes(machine));
    this.banks = banksOf(machine) > 0 ? bookings(banksOf(machine)) : undefined;
  }

  planOf(operation: Operation, form: VectorForm): VectorPlan {
    let plan = this.plans.get(operation);
    if (!plan) this.plans.set(operation, (plan = this.plan(operation, form)));
    return plan;
  }

  /** The first start from which it never overtakes the makers of its sources. */
  sourcesReady({ schedule, cycles }: VectorPlan): Stamp {
    const { registers } = this;
    const { strides, writes, merges } = schedule;
    let when = LONG_AGO;
    for (let stride = 0, after = 0; stride < strides.length; after += strides[stride++])
      when = Math.max(when, registers.sourcesAllow(schedule, stride) - after);
    const lead = this.machine.chaining === 'none' ? 0 : cycles - 1;
    if (merges) for (const { register } of writes) when = Math.max(when, registers.written[register] - lead);
    return when;
  }

  /** Has an address unit that runs ahead start no sooner than `from`, and gives the first start that it allows. */
  prepareAddresses({ schedule }: VectorPlan, from: number): Stamp {
    return this.memory.addressUnit.prepare(schedule, from, this.registers.written);
  }

  run(plan: VectorPlan, ready: Stamp, execution: Execution): void {
    const { schedule, choices } = plan;
    let [choice] = choices;
    execution.start = firstStart(choice.claims, ready);
    for (let index = 1; index < choices.length && execution.start > ready; index++) {
      const start = firstStart(choices[index].claims, ready);
      if (cycleOf(start) < cycleOf(execution.start)) [choice, execution.start] = [choices[index], start];
    }
    const start = cycleOf(execution.start);
    book(choice.claims, start);
    this.ledger.add(vectorUnitAccount(schedule.unit), schedule.cycles);
    execution.arrived = this.deliver(schedule, start);

    const result = start + plan.cycles - 1 + this.machine.vectorReadStages + schedule.latency;
    const loaded = schedule.unit === 'load' ? execution.arrived + schedule.latency : LONG_AGO;
    const isStretched = plan.cycles >= 2 * schedule.cycles;
    const workCause = isStretched ? Cause.vectorReadPorts : WORK_CAUSES[schedule.unit];
    execution.done = cycleOf(loaded) > result ? loaded : stamp(result, workCause);
    execution.blameWait(ready);
    execution.answer = stamp(result - schedule.lingers, Cause.vectorToScalar);
    this.observer?.occupied('pipe', choice.pipe.name, start, start + plan.cycles);
    this.observer?.occupied('finish', 'vector results', start + plan.cycles, cycleOf(execution.done));
  }

  /** Writes the results to new registers, and gives the time of the last data from memory. A miss leaves the pipe free. */
  private deliver(schedule: VectorSchedule, start: number): Stamp {
    const { registers, memory } = this;
    const { strides, traffic } = schedule;
    let arrived = LONG_AGO;
    registers.rename(schedule);
    for (let stride = 0, cycle = start; stride < strides.length; cycle += strides[stride++]) {
      registers.record(schedule, stride, cycle, resultCause(schedule));
      if (!traffic) continue;
      const transfer = memory.transfer(
        traffic,
        cycle + this.machine.vectorReadStages,
        strides[stride],
        stride,
        strides.length,
      );
      registers.delay(schedule, stride, transfer);
      arrived = Math.max(arrived, transfer.lastData);
    }
    return arrived;
  }

  private plan(operation: Operation, form: VectorForm): VectorPlan {
    const { machine, scalars, readPorts, writePorts } = this;
    const schedule = this.schedules.of(operation, form);
    const { unit } = schedule;
    const cycles = schedule.strides.reduce((sum, each) => sum + each);
    const claim = (bookings: Bookings, units: number, after: number, cause: Cause): Claim => {
      return { bookings, units, after, cycles, cause };
    };
    const shared = scalars.portClaims(operation);
    if (readPorts && schedule.readPorts > 0)
      shared.push(claim(readPorts, schedule.readPorts, 0, Cause.vectorReadPorts));
    if (writePorts && schedule.writePorts > 0)
      shared.push(claim(writePorts, 1, machine.vectorReadStages + schedule.latency, Cause.vectorWritePorts));
    if (this.banks) shared.push(claim(this.banks, schedule.banks, 0, Cause.vectorReadPorts));
    if (machine.sharedMemoryPort && (unit === 'load' || unit === 'store'))
      shared.push(scalars.unitClaim(operation, 'memory', cycles, Cause.vectorMemory));

    const pipeCause = cycles > schedule.cycles ? Cause.vectorReadPorts : WORK_CAUSES[unit];
    // Of two free pipes it takes the one with fewer units, and leaves the other to work that has no choice.
    const choices = this.pipes
      .filter((_, pipe) => schedule.pipes.includes(pipe))
      .sort((a, b) => a.units.length - b.units.length)
      .map((pipe) => ({ pipe, claims: [claim(pipe.bookings, 1, 0, pipeCause), ...shared] }));
    return { schedule, cycles, renames: renamesOf(schedule, machine), choices };
  }
}
