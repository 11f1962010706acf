import type { Machine } from '../../machine/parameters.ts';
import { keyOf, simulationKey } from '../../machine/resolve.ts';
import { NO_INSTRUCTIONS } from '../../own-instructions/fields.ts';
import type { Operation, VectorForm } from '../steps/step.ts';
import { scheduleOffloaded } from './offloaded-schedule.ts';
import { scheduleVector, type VectorSchedule } from './vector-schedule.ts';

/** The schedules of one vector unit. Each is worked out once for each form, and kept with that. */
export class Schedules {
  private readonly machine: Machine;
  private readonly unit: number;

  constructor(machine: Machine, unit: number) {
    this.machine = machine;
    this.unit = unit;
  }

  of(operation: Operation, form: VectorForm): VectorSchedule {
    const schedule = (form.schedules[this.unit] ??= this.make(operation, form));
    return operation.dataTraffic ? { ...schedule, traffic: operation.dataTraffic } : schedule;
  }

  private make(operation: Operation, form: VectorForm): VectorSchedule {
    const { machine } = this;
    const { instruction, details } = operation;
    const work = instruction.row.offload?.work(details, instruction, machine);
    return work ? scheduleOffloaded(work, instruction, machine) : scheduleVector(operation, form, machine);
  }
}

/** Gives the same schedules to machines that differ only in their scalar core, which no schedule may look at. */
export class VectorUnits {
  private readonly byKey = new Map<string, Schedules>();

  schedulesOf(machine: Machine): Schedules {
    // The latency of a user's instruction counts as scalar, even if it works on vectors.
    const key = machine.ownInstructions === NO_INSTRUCTIONS ? keyOf(machine, ['vector']) : simulationKey(machine);
    let schedules = this.byKey.get(key);
    if (!schedules) this.byKey.set(key, (schedules = new Schedules(machine, this.byKey.size)));
    return schedules;
  }
}
