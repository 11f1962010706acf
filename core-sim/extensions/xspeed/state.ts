import { Control } from '../../hart/arena.ts';
import type { Hart } from '../../hart/hart.ts';
import { illegalInstruction } from '../../hart/trap.ts';
import type { Instruction } from '../../isa/instruction.ts';

export const PRECISIONS = [4, 8, 16] as const;
export const SUM_BITS = 32;

export class SpeedState {
  /** From `vsacfg`. `dataflow` is a code, and `side` that of the filters. */
  mode: { readonly bits: number; readonly dataflow: number; readonly side: number } | undefined;
  /** From `vsashape`: channels of the output, and of the input. */
  shape = { channels: 1, depth: 1 };
  /** From `vsastride`, in bytes. */
  strides = { filter: 0, plane: 0, line: 0 };
}

export const LAYER_FACTS = ['positions', 'channels', 'depth', 'side', 'bits', 'dataflow'] as const;

/** What one instruction works on: a row of outputs in several channels. A matrix product has a `side` of 1. */
export type Layer = Readonly<Record<(typeof LAYER_FACTS)[number], number>>;

export function layerOf(hart: Hart, { row }: Instruction): Layer {
  const { mode, shape } = hart.stateOf(SpeedState);
  if (!mode) throw illegalInstruction(`${row.name} needs a vsacfg before it`);
  return { ...mode, ...shape, positions: hart.control[Control.vl] };
}

/** The inputs that a row of outputs sees in one line of the image. */
export function lineLength({ positions, side }: Layer): number {
  return positions === 0 ? 0 : positions + side - 1;
}

export function inputCount(layer: Layer): number {
  return layer.depth * layer.side * lineLength(layer);
}

export function weightCount({ channels, depth, side }: Layer): number {
  return channels * depth * side ** 2;
}

/** Each channel's sums start a register, so that ordinary instructions can use them. */
export function registersPerChannel({ positions }: Layer, vlen: number): number {
  return Math.ceil((positions * SUM_BITS) / vlen);
}

/** The bytes that hold `bits` from the start of a register. They are not a copy. */
export function bytesFrom(first: number, bits: number, { v, options: { vlen } }: Hart): Uint8Array {
  const start = (first * vlen) / 8;
  const end = start + Math.ceil(bits / 8);
  if (end > v.length)
    throw illegalInstruction(`an operand of ${Math.ceil(bits / vlen)} registers from v${first} would run past v31`);
  return v.subarray(start, end);
}
