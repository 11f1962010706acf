// Where QEMU 7.2 cannot judge a result. The specification does, here or in the tests of core-sim/execute/vector/.
import type { InstructionRow } from '../../../core-sim/isa/instruction.ts';
import { RoundingMode } from '../../../core-sim/isa/float/rounding.ts';
import { decodeVtype } from '../../../core-sim/isa/vector/vtype.ts';

/** QEMU aborts on the conversions that truncate, so it runs the plain ones with frm set to round toward zero. */
export function specifiedAs(assembly: string): string | undefined {
  if (!assembly.includes('.rtz')) return undefined;
  return `fsrmi t2, ${RoundingMode.towardZero}; ${assembly.replace('.rtz', '')}; fsrm t2`;
}

export function qemuIsRight({ name }: InstructionRow, vtype: number, xlen: number): boolean {
  const { sew, tailAgnostic, maskAgnostic } = decodeVtype(vtype);
  // It cuts the scalar to 32 bits.
  if (name.includes('slide1')) return sew <= xlen;
  // Told to fill agnostic elements, it misses this tail, and inactive elements that slide in from beyond VLMAX.
  if (/^vf?mv\.s\./.test(name)) return !tailAgnostic;
  return !(name.startsWith('vslidedown') && maskAgnostic);
}
