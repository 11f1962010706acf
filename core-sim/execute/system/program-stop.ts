import { Trap, TrapCause } from '../../hart/trap.ts';
import type { FaultKind } from '../../result.ts';

/** Ends the run with a fault at the running instruction. Unlike other traps, it never goes to a handler. */
export class ProgramStop extends Trap {
  readonly kind: FaultKind;

  constructor(kind: FaultKind, message: string) {
    super(TrapCause.userCall, message);
    this.kind = kind;
  }
}
