import type { Machine } from '../../machine/parameters.ts';
import type { Operation, VectorSetting } from '../steps/step.ts';
import { scheduleOffloaded } from './offloaded-schedule.ts';
import { scheduleVector, type VectorSchedule } from './vector-schedule.ts';

const MOST_REMEMBERED = 4096;

function keyOf(
  { instruction, misaligned, offset, lines, sameAddresses, details }: Operation,
  { vl, vtype }: VectorSetting,
): string {
  const setting = `${vl} ${vtype.sew} ${vtype.lmul} ${vtype.tailAgnostic} ${vtype.maskAgnostic}`;
  return `${instruction.word} ${setting} ${misaligned} ${offset} ${lines} ${sameAddresses} ${details.join()}`;
}

/** The schedules of one machine. Operations that differ only in their place or their cache misses share the work. */
export class Schedules {
  private readonly machine: Machine;
  private readonly byOperation = new WeakMap<Operation, VectorSchedule>();
  private readonly byKey = new Map<string, VectorSchedule>();

  constructor(machine: Machine) {
    this.machine = machine;
  }

  of(operation: Operation, setting: VectorSetting): VectorSchedule {
    const known = this.byOperation.get(operation);
    if (known) return known;
    if (this.byKey.size === MOST_REMEMBERED) this.byKey.clear();
    const key = keyOf(operation, setting);
    const shared = this.byKey.get(key) ?? this.make(operation, setting);
    this.byKey.set(key, shared);
    const schedule = operation.dataTraffic ? { ...shared, traffic: operation.dataTraffic } : shared;
    this.byOperation.set(operation, schedule);
    return schedule;
  }

  private make(operation: Operation, setting: VectorSetting): VectorSchedule {
    const { machine } = this;
    const { instruction, details } = operation;
    const work = instruction.row.offload?.work(details, instruction, machine);
    return work ? scheduleOffloaded(work, instruction, machine) : scheduleVector(operation, setting, machine);
  }
}
