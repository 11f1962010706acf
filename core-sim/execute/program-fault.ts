import { hex, type Trap, TrapCause } from '../hart/trap.ts';
import { functionAt, type Program } from '../program/program.ts';
import type { Fault, FaultKind } from '../result.ts';

/** Ends a run without a result. */
export class ProgramFault extends Error {
  readonly fault: Fault;

  constructor(fault: Fault) {
    super(fault.message);
    this.fault = fault;
  }
}

/** A fault of the instruction at `pc`, placed by its source line, or else by its function. */
export function faultAt(program: Program, pc: number, kind: FaultKind, cause: string): ProgramFault {
  const source = program.sourceOf(pc);
  if (source) {
    const { file, line, text } = source;
    const message = `${file}:${line}: ${cause}, at pc ${hex(pc)}${text ? ` (${text})` : ''}`;
    return new ProgramFault({ kind, message, pc: hex(pc), file, line });
  }
  const holder = functionAt(program, pc);
  const within = holder ? ` (${holder.name}+0x${(pc - holder.address).toString(16)})` : '';
  return new ProgramFault({ kind, message: `${program.name}: ${cause}, at pc ${hex(pc)}${within}`, pc: hex(pc) });
}

export function faultKindOf({ cause }: Trap): FaultKind {
  if (cause === TrapCause.illegalInstruction) return 'illegal-instruction';
  return cause === TrapCause.breakpoint || cause >= TrapCause.userCall ? 'trap' : 'bad-address';
}
