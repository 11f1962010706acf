import type { Instruction } from '../../isa/instruction.ts';
import type { Machine } from '../../machine/parameters.ts';
import { Cause } from '../causes.ts';
import { LONG_AGO, type Stamp, stamp } from '../stamp.ts';
import { enqueue, type TimingState } from '../state.ts';
import { accessOf } from '../steps/accesses.ts';
import type { Operation } from '../steps/step.ts';

const slotKinds = ['scalar', 'move', 'load', 'store', 'vector'] as const;

type SlotKind = (typeof slotKinds)[number];

/** Whether it only copies a register or a constant, or sets the vector mode. */
function isMove({ row: { name, timing }, rs1, rs2, imm }: Instruction): boolean {
  if (timing === 'vectorConfigure') return true;
  if (name === 'addi') return rs1 === 0 || imm === 0;
  if (name === 'add') return rs1 === 0 || rs2 === 0;
  return name === 'lui' || /^v?f?mv/.test(name);
}

function slotKindOf(operation: Operation): SlotKind {
  return accessOf(operation) ?? (isMove(operation.instruction) ? 'move' : operation.vector ? 'vector' : 'scalar');
}

/** Limits on how many operations of each kind issue together, as in a long instruction word. */
export class TypedSlots {
  /** When each slot is free again, soonest first, for the kinds that have fewer than `issueWidth`. */
  private readonly byKind = new Map<SlotKind, Float64Array>();

  constructor(machine: Machine, state: TimingState) {
    for (const kind of slotKinds) {
      const count = machine[`${kind}Slots`];
      if (count < machine.issueWidth) this.byKind.set(kind, state.stamps(count));
    }
  }

  free(operation: Operation): Stamp {
    return this.slotsFor(operation)?.[0] ?? LONG_AGO;
  }

  take(operation: Operation, cycle: number): void {
    const slots = this.slotsFor(operation);
    if (slots) enqueue(slots, stamp(cycle + 1, Cause.issueSlots));
  }

  private slotsFor(operation: Operation): Float64Array | undefined {
    return this.byKind.size > 0 ? this.byKind.get(slotKindOf(operation)) : undefined;
  }
}
