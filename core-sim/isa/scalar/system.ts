import type { Hart } from '../../hart/hart.ts';
import { Trap, TrapCause } from '../../hart/trap.ts';
import { encoding, Opcode } from '../encoding.ts';
import { inExtension, type RowBody } from '../instruction.ts';

function system(name: string, funct7: number, rs2: number, run: (hart: Hart) => void): RowBody {
  const match = encoding(Opcode.SYSTEM, 0, funct7, rs2);
  return { name, syntax: '', match, timing: 'system', semantics: { kind: 'routine', run } };
}

export const systemInstructions = inExtension('i', [
  system('ecall', 0, 0, (hart) => hart.environment.call(hart)),
  system('ebreak', 0, 1, () => {
    throw new Trap(TrapCause.breakpoint, 'the program stopped at an ebreak');
  }),
]);
