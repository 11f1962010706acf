import type { Hart } from '../../hart/hart.ts';
import { illegalInstruction } from '../../hart/trap.ts';
import type { Instruction } from '../../isa/instruction.ts';
import { largestStepOf, registersOf, type Shape, shapeIn, type Step } from './shapes.ts';

export class MatrixState {
  /** What `vmmset` last chose. */
  step: Step | undefined;
  /** The first register of the latest multiply's sums. */
  accumulator: number | undefined;
}

export function configuredStep(hart: Hart, { row }: Instruction): Step {
  const { step } = hart.stateOf(MatrixState);
  if (!step) throw illegalInstruction(`${row.name} needs a vmmset before it`);
  return step;
}

/** A tile lies row by row in its registers, each row as long as in the largest tile. */
export interface Tile extends Shape {
  readonly first: number;
  readonly registers: number;
  /** In elements. */
  readonly pitch: number;
  readonly bytes: Uint8Array;
}

export function tileAt(first: number, role: number, step: Step, { options, v }: Hart): Tile {
  const largest = shapeIn(largestStepOf(step.bits, options), role);
  const registers = registersOf(largest, options.vlen);
  const [start, end] = [first, first + registers].map((register) => (register * options.vlen) / 8);
  if (end > v.length) throw illegalInstruction(`a tile of ${registers} registers from v${first} would run past v31`);
  return { ...shapeIn(step, role), first, registers, pitch: largest.columns, bytes: v.subarray(start, end) };
}
