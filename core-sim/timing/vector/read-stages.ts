// The operands of a buffered pipe take turns at its read port, each in a stage of its own.
import { cyclesPerRegister } from '../../machine/datapath.ts';
import type { Machine } from '../../machine/parameters.ts';
import type { PipeUnit } from '../../machine/vector-pipes.ts';
import type { RegisterRead } from './vector-schedule.ts';

export interface ReadStages {
  readonly count: number;
  /** In which of them each operand is read. */
  readonly turns: Readonly<Record<RegisterRead['operand'], number>>;
}

/** The last stages, in which an operand is buffered and then cut into beats. */
const UNPACK_STAGES = 2;

export function readStagesOf(units: readonly PipeUnit[], machine: Machine): ReadStages {
  const beats = cyclesPerRegister(machine);
  // Three operands cannot take turns in two beats, so a multiplier then has a second port.
  const hasSecondPort = beats <= 2 && units.includes('multiply');
  const lastTurnOf = (count: number): number => Math.max(1, count - UNPACK_STAGES);

  if (!units.includes('element')) {
    const count = Math.max(0, machine.vectorReadStages - Number(hasSecondPort));
    const last = lastTurnOf(count);
    const second = Math.min(2, last);
    return { count, turns: { vs2: 1, vs1: second, vs3: second, vd: last, v0: last } };
  }
  // A gather's indices come two stages before its source. With two beats that is the next register's turn, so three.
  const count = machine.vectorReadStages + Number(beats === 2);
  const last = lastTurnOf(count);
  return { count, turns: { vs1: 1, vs3: 1, vd: hasSecondPort ? last : Math.max(1, last - 1), vs2: last, v0: last } };
}
