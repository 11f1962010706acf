import { type Memory, readInteger, writeInteger } from './memory.ts';

export const WORD = 2 ** 32;

/** Copies 1, 2, 4 or 8 bytes within the arena. */
export function copyElement(view: DataView, to: number, from: number, bytes: number): void {
  if (bytes === 1) return view.setInt8(to, view.getInt8(from));
  if (bytes === 2) return view.setInt16(to, view.getInt16(from, true), true);
  view.setInt32(to, view.getInt32(from, true), true);
  if (bytes === 8) view.setInt32(to + 4, view.getInt32(from + 4, true), true);
}

/** Registers, seen as an array of elements or of mask bits. Only `read` and `write` pay for a BigInt. */
export class Elements {
  /** Where element 0 is in the arena. */
  readonly position: number;
  /** In each element. A mask is also an array of single bytes. */
  readonly bytes: number;
  private readonly arena: Uint8Array;
  private readonly view: DataView;

  constructor(memory: Memory, position: number, bytes: number) {
    this.position = position;
    this.bytes = bytes;
    this.arena = memory.bytes;
    this.view = memory.view;
  }

  positionOf(index: number): number {
    return this.position + index * this.bytes;
  }

  bit(index: number): number {
    return (this.arena[this.position + (index >> 3)] >> (index & 7)) & 1;
  }

  setBit(index: number, isSet: boolean): void {
    const position = this.position + (index >> 3);
    this.arena[position] = (this.arena[position] & ~(1 << (index & 7))) | (Number(isSet) << (index & 7));
  }

  /** The signed value. */
  read(index: number): bigint {
    return readInteger(this.view, this.positionOf(index), this.bytes);
  }

  write(index: number, value: bigint): void {
    writeInteger(this.view, this.positionOf(index), this.bytes, value);
  }

  /** Bits 31 to 0 of the unsigned value. */
  low(index: number): number {
    const position = this.positionOf(index);
    if (this.bytes >= 4) return this.view.getUint32(position, true);
    return this.bytes === 2 ? this.view.getUint16(position, true) : this.arena[position];
  }

  /** Bits 63 to 32 of the unsigned value. */
  high(index: number): number {
    return this.bytes === 8 ? this.view.getUint32(this.positionOf(index) + 4, true) : 0;
  }

  /** Rounded above 2^53, which no valid index or length reaches. */
  unsigned(index: number): number {
    return this.high(index) * WORD + this.low(index);
  }

  /** For elements of 32 or 64 bits, and rounded in the same way. */
  signed(index: number): number {
    return this.bytes === 8 ? (this.high(index) | 0) * WORD + this.low(index) : this.low(index) | 0;
  }

  /** `value` must be less than 2^32. */
  setUnsigned(index: number, value: number): void {
    const position = this.positionOf(index);
    if (this.bytes === 1) return this.view.setUint8(position, value);
    if (this.bytes === 2) return this.view.setUint16(position, value, true);
    this.view.setUint32(position, value, true);
    if (this.bytes === 8) this.view.setUint32(position + 4, 0, true);
  }

  copy(index: number, source: Elements, from: number): void {
    copyElement(this.view, this.positionOf(index), source.positionOf(from), this.bytes);
  }

  copyRun(index: number, source: Elements, from: number, count: number): void {
    this.arena.copyWithin(this.positionOf(index), source.positionOf(from), source.positionOf(from + count));
  }

  fillWithOnes(from: number, to: number): void {
    this.arena.fill(0xff, this.positionOf(from), this.positionOf(to));
  }
}
