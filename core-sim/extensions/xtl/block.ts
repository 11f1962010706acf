// What `ttype` and `tshape` say that a register holds.
import { illegalInstruction } from '../../hart/trap.ts';
import { REGISTER_BYTES, SLICE_BYTES, type TensorState } from './state.ts';

export interface Block {
  /** The outermost first. */
  readonly sizes: readonly [number, number, number];
  readonly bits: number;
  readonly isFloat: boolean;
}

/** The fields of `ttype`, of which one must be set. */
const TYPES = [
  ...[4, 8, 16, 32].map((bits, index) => ({ field: 1 << index, bits, isFloat: false })),
  ...[4, 8, 16, 32].map((bits, index) => ({ field: 0x30 << (2 * index), bits, isFloat: true })),
];

function whyIllegal({ sizes, bits, isFloat }: Block): string | undefined {
  const [slices, rows, columns] = sizes;
  if (rows * columns * bits !== 8 * SLICE_BYTES) return `a slice must have ${SLICE_BYTES} bytes`;
  if (slices === 0 || slices * SLICE_BYTES > REGISTER_BYTES) return 'a register holds 1 to 8 slices';
  if (columns * bits < 32) return 'a row must have at least 4 bytes';
  return bits === 8 && !isFloat && sizes.some((size) => size % 4) ? 'int8 needs multiples of 4' : undefined;
}

export function blockOf(state: TensorState): Block {
  const [type, shape] = [state.csr('ttype'), state.csr('tshape')];
  const types = TYPES.filter(({ field }) => type & field);
  if (types.length !== 1) throw illegalInstruction(`ttype must name one type, and is 0x${type.toString(16)}`);
  const [{ bits, isFloat }] = types;
  const block: Block = { bits, isFloat, sizes: [shape >> 16, (shape >> 8) & 0xff, shape & 0xff] };
  const why = whyIllegal(block);
  if (why) throw illegalInstruction(`tshape is [${block.sizes.join(', ')}] with elements of ${bits} bits, but ${why}`);
  return block;
}

/** The signed elements of a register. Of two in a byte, the first is the lower. */
export function unpack(bytes: Uint8Array, bits: number): Int32Array {
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, REGISTER_BYTES / 4);
  const elements = new Int32Array((8 * REGISTER_BYTES) / bits);
  return elements.map((_, index) => (words[(index * bits) >> 5] << (32 - bits - ((index * bits) & 31))) >> (32 - bits));
}

/** Zeros follow the elements. */
export function pack(elements: Int32Array, bits: number): Uint8Array {
  const words = new Int32Array(REGISTER_BYTES / 4);
  elements.forEach((element, index) => {
    words[(index * bits) >> 5] |= (element & (-1 >>> (32 - bits))) << ((index * bits) & 31);
  });
  return new Uint8Array(words.buffer);
}
