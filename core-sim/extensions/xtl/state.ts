import type { Hart } from '../../hart/hart.ts';
import { illegalInstruction } from '../../hart/trap.ts';
import type { CustomExtension } from '../custom-extension.ts';

export const REGISTERS = 32;
export const REGISTER_BYTES = 1024;
export const SLICE_BYTES = 128;
export const MOST_SLICES = REGISTER_BYTES / SLICE_BYTES;

export class TensorState {
  /** Only those that have been written, as signed words. */
  readonly csrs = new Map<string, number>();
  private readonly bytes = new Uint8Array(REGISTERS * REGISTER_BYTES);

  /** The bytes themselves, not a copy. */
  read(register: number): Uint8Array {
    return this.bytes.subarray(register * REGISTER_BYTES, (register + 1) * REGISTER_BYTES);
  }

  write(register: number, contents: Uint8Array): void {
    if (register !== 0) this.bytes.set(contents, register * REGISTER_BYTES);
  }

  csr(name: string): number {
    return this.csrs.get(name) ?? 0;
  }

  mask(name: string): number {
    if (!this.csrs.has(name)) throw illegalInstruction(`the CSR ${name} has never been written`);
    return this.csr(name);
  }
}

const strides = (prefix: string): string[] => Array.from({ length: MOST_SLICES }, (_, slice) => prefix + slice);

/** In the order of their numbers, from the first that is kept for custom use. */
const CSR_NAMES = [
  ['ttype', 'tshape', 'tloadmask', 'tstoremask', 'tmask1', 'tmask2', 'tloadwidth', 'tstorewidth'],
  strides('tloadstride'),
  strides('tstorestride'),
].flat();
const FIRST_CSR = 0x800;
const WRITABLE_BITS: Readonly<Record<string, number>> = { ttype: 0xfff, tshape: 0xffffff };

export const csrs: CustomExtension['csrs'] = Object.fromEntries(
  CSR_NAMES.map((name, index) => [
    name,
    {
      number: FIRST_CSR + index,
      read: (hart: Hart) => BigInt(hart.stateOf(TensorState).csr(name) >>> 0),
      write(hart: Hart, value: bigint): void {
        hart.stateOf(TensorState).csrs.set(name, Number(BigInt.asIntN(32, value)) & (WRITABLE_BITS[name] ?? -1));
      },
    },
  ]),
);
