/** The exception codes of `mcause`. */
export const TrapCause = {
  misalignedFetch: 0,
  fetchAccess: 1,
  illegalInstruction: 2,
  breakpoint: 3,
  misalignedLoad: 4,
  loadAccess: 5,
  misalignedStore: 6,
  storeAccess: 7,
  userCall: 8,
  machineCall: 11,
} as const;

export type TrapCause = (typeof TrapCause)[keyof typeof TrapCause];

/** An exception raised by an instruction, which then has not retired. */
export class Trap extends Error {
  override readonly cause: TrapCause;
  /** What `mtval` gets, such as the address at fault. */
  readonly value: number;

  constructor(cause: TrapCause, message: string, value = 0) {
    super(message);
    this.cause = cause;
    this.value = value;
  }
}

export function illegalInstruction(why: string): Trap {
  return new Trap(TrapCause.illegalInstruction, `illegal instruction: ${why}`);
}

export function hex(value: number): string {
  return `0x${value.toString(16).padStart(8, '0')}`;
}
