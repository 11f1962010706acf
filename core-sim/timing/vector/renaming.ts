import { VECTOR_REGISTERS } from '../../isa/vector/legality.ts';
import { vlmaxOf } from '../../isa/vector/vtype.ts';
import type { Machine } from '../../machine/parameters.ts';
import { LONG_AGO, type Stamp } from '../stamp.ts';
import { enqueue, type TimingState } from '../state.ts';
import type { VectorJob } from './vector-job.ts';
import type { VectorRegisters } from './vector-registers.ts';
import type { VectorSchedule } from './vector-schedule.ts';

/** Whether part of the old destination stays, so that a new register would not do. */
export function keepsOldElements({ operation: { instruction }, vl, vtype }: VectorJob, vlen: number): boolean {
  const { row, vm } = instruction;
  const holds = row.vector?.vd?.holds;
  if (holds === 'registers') return false;
  const hasTail = holds === 'first' || (holds !== 'mask' && vl < vlmaxOf(vtype, vlen));
  const isMasked = vm === 0 && !row.vector?.readsV0;
  return (hasTail && !vtype.tailAgnostic) || (isMasked && !vtype.maskAgnostic) || row.name.startsWith('vslideup');
}

/** Whether an in-order unit gives an operation's results new registers. An extension's own, or any that its unit keeps, stay. */
export function isRenamed(
  { merges, writes, writePorts }: VectorSchedule,
  { vectorRenaming, bufferedPipes }: Machine,
): boolean {
  return (
    vectorRenaming &&
    !bufferedPipes &&
    !merges &&
    writePorts > 0 &&
    writes.every(({ register }) => register < VECTOR_REGISTERS)
  );
}

/** The spare registers of an in-order unit. A result takes one, and the register that it replaces becomes one. */
export class SpareRegisters {
  private readonly registers: VectorRegisters;
  /** When each is free. They are freed in program order, so the first is at 0. */
  private readonly free: Float64Array;

  constructor({ vectorRenaming, vectorRenameRegisters }: Machine, state: TimingState, registers: VectorRegisters) {
    this.registers = registers;
    this.free = state.stamps(vectorRenaming ? vectorRenameRegisters : 0);
  }

  /** When there is one for each register that a stride begins to write. */
  allow({ writes }: VectorSchedule, stride: number): Stamp {
    let wanted = 0;
    for (const { firstStride } of writes) if (firstStride === stride) wanted++;
    return wanted > 0 ? this.free[Math.min(wanted, this.free.length) - 1] : LONG_AGO;
  }

  /** Takes them for a stride that ends before cycle `end`, and may read the old registers until then. */
  take({ writes }: VectorSchedule, stride: number, end: Stamp): void {
    const { free, registers } = this;
    for (const { register, firstStride } of writes)
      if (firstStride === stride) enqueue(free, Math.max(free[free.length - 1], end, registers.replace(register)));
  }
}
