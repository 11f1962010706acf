// Code is made for the vtype and the rounding modes that a block last ran with, and checks that they still hold.
import { Control } from '../../hart/arena.ts';
import { RoundingMode } from '../../isa/float/rounding.ts';
import { untranslatable } from './formula/untranslatable.ts';
import { readControl } from './state.ts';
import type { Code } from '../../wasm/code.ts';
import { i32 } from '../../wasm/numeric.ts';

type Mode = 'vtype' | 'frm' | 'vxrm';
export type ModeValues = Record<Mode, number>;

export function readModes(control: Int32Array, into: ModeValues): void {
  into.vtype = control[Control.vtype];
  into.frm = control[Control.frm];
  into.vxrm = control[Control.vxrm];
}

/** What is expected of the modes at the instruction being translated. */
export class Modes {
  private readonly expected: Partial<ModeValues>;
  private readonly certain = new Set<Mode>();
  private readonly assumed = new Set<Mode>();

  constructor(atStart: ModeValues) {
    this.expected = { ...atStart };
  }

  /** The block has just set vtype, to a value that may not be known. */
  noteVtype(vtype: number | undefined): void {
    this.expected.vtype = vtype;
    this.certain.add('vtype');
  }

  assume(mode: Mode): number {
    const value = this.expected[mode] ?? untranslatable();
    if (!this.certain.has(mode)) this.assumed.add(mode);
    return value;
  }

  /** The RoundingMode that `rm` stands for. The interpreter raises the trap for a reserved one. */
  rounding(rm: number): number {
    const mode = rm === RoundingMode.dynamic ? this.assume('frm') : rm;
    return mode <= RoundingMode.nearestAway || mode === RoundingMode.odd ? mode : untranslatable();
  }

  /** Whether the mode is other than expected, if the instruction just translated has assumed that it is not. */
  takeDoubt(mode: Mode): Code | undefined {
    return this.assumed.delete(mode) ? i32.ne(readControl(mode), i32.const(this.expected[mode] ?? 0)) : undefined;
  }

  /** The rest of the block does not run unless the mode is as expected. */
  confirm(mode: Mode): void {
    this.certain.add(mode);
  }
}
