import type { HartOptions } from '../../hart/hart.ts';
import { illegalInstruction } from '../../hart/trap.ts';
import { parameters } from './parameters.ts';

/** In the order of their codes in `uvp_vsetcsr`, with the bits that each keeps. */
export const CSR_BITS = { vsglen: 24, vshamt: 5, vrextra: 15 } as const;
export type CsrName = keyof typeof CSR_BITS;

export type Elements = Int8Array | Int16Array | Int32Array;

const ARRAYS: Readonly<Record<number, new (buffer: ArrayBuffer, offset: number, length: number) => Elements>> = {
  8: Int8Array,
  16: Int16Array,
  32: Int32Array,
};

export class UvpState {
  readonly csrs: Record<CsrName, number> = { vsglen: 0, vshamt: 0, vrextra: 0 };
  /** A flag for each element, of which there are at most as many as the registers have bytes. */
  readonly mask: Uint8Array;
  private readonly registers: number;
  private readonly vlen: number;
  private readonly buffer: ArrayBuffer;

  constructor({ settings = {} }: HartOptions) {
    this.registers = Number(settings.uvpRegisters ?? parameters.uvpRegisters.default);
    this.vlen = Number(settings.uvpVlen ?? parameters.uvpVlen.default);
    this.buffer = new ArrayBuffer((this.registers * this.vlen) / 8);
    this.mask = new Uint8Array(this.buffer.byteLength);
  }

  registersFor(length: number, bits: number): number {
    return Math.ceil((length * bits) / this.vlen);
  }

  /** The elements themselves, not a copy. */
  vector(head: number, length: number, bits: number): Elements {
    if (head + Math.max(1, this.registersFor(length, bits)) > this.registers)
      throw illegalInstruction(
        `${length} elements of ${bits} bits from u${head} would run past u${this.registers - 1}`,
      );
    return new ARRAYS[bits](this.buffer, (head * this.vlen) / 8, length);
  }
}
