import type { Trap } from './trap.ts';

/** The low bits of `mtvec` choose where interrupts go. Exceptions go to its base in either mode. */
const VECTOR_MODE = 3n;

/** The privileged state. Machine mode is the only mode, and nothing ever interrupts. */
export class MachineMode {
  readonly csrs = { mtvec: 0n, mepc: 0n, mcause: 0n, mtval: 0n, mscratch: 0n, mie: 0n };
  /** What writes to `mcycle` and `minstret` have added to the true counts. */
  readonly counterOffsets = { cycle: 0n, instret: 0n };
  /** The MIE bit of `mstatus`. */
  interruptsEnabled = false;
  /** The MPIE bit of `mstatus`. */
  interruptsWereEnabled = false;
  /** Traps taken since the last `mret`. */
  nestedTraps = 0;

  /** Where traps go, or 0 while the program has no handler. */
  get handler(): number {
    return Number(this.csrs.mtvec & ~VECTOR_MODE);
  }

  enterHandler({ cause, value }: Trap, pc: number): void {
    this.csrs.mepc = BigInt(pc);
    this.csrs.mcause = BigInt(cause);
    this.csrs.mtval = BigInt(value);
    this.interruptsWereEnabled = this.interruptsEnabled;
    this.interruptsEnabled = false;
    this.nestedTraps++;
  }

  /** Gives the address to go back to. */
  leaveHandler(): number {
    this.interruptsEnabled = this.interruptsWereEnabled;
    this.interruptsWereEnabled = true;
    this.nestedTraps = 0;
    return Number(this.csrs.mepc);
  }
}
