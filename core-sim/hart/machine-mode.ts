import { type Trap, TrapCause } from './trap.ts';

/** The low bits of `mtvec` choose where interrupts go. Exceptions go to its base in either mode. */
const VECTOR_MODE = 3n;

export interface TakenTrap {
  readonly trap: Trap;
  readonly pc: number;
}

/** The privileged state. Machine mode is the only mode, and nothing ever interrupts. */
export class MachineMode {
  readonly csrs = { mtvec: 0n, mepc: 0n, mcause: 0n, mtval: 0n, mscratch: 0n, mie: 0n };
  /** What writes to `mcycle` and `minstret` have added to the true counts. */
  readonly counterOffsets = { cycle: 0n, instret: 0n };
  /** The MIE bit of `mstatus`. */
  interruptsEnabled = false;
  /** The MPIE bit of `mstatus`. */
  interruptsWereEnabled = false;
  /** Those taken since the last `mret`. */
  unfinishedTraps: TakenTrap[] = [];

  /** Where traps go, or 0 while the program has no handler. */
  get handler(): number {
    return Number(this.csrs.mtvec & ~VECTOR_MODE);
  }

  enterHandler(taken: TakenTrap): void {
    const { cause, value } = taken.trap;
    // A jump to where there is no memory has retired, and it is the fetch after it that fails.
    this.csrs.mepc = BigInt(cause === TrapCause.fetchAccess ? value : taken.pc);
    this.csrs.mcause = BigInt(cause);
    this.csrs.mtval = BigInt(value);
    this.interruptsWereEnabled = this.interruptsEnabled;
    this.interruptsEnabled = false;
    this.unfinishedTraps.push(taken);
  }

  /** Gives the address to go back to. */
  leaveHandler(): number {
    this.interruptsEnabled = this.interruptsWereEnabled;
    this.interruptsWereEnabled = true;
    this.unfinishedTraps = [];
    return Number(this.csrs.mepc);
  }
}
