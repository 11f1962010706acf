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
  system('mret', 0x18, 2, (hart) => hart.jump(hart.machineMode.leaveHandler())),
  // No interrupt will come, and the specification lets the wait end at once.
  { ...system('wfi', 0x08, 5, () => undefined), timing: 'fence' },
]);

/** The immediate, rs1 and rd are reserved for finer fences, and a core must ignore them. */
const FETCH_FENCE_RESERVED = 0xffff8f80;

export const fetchFence = inExtension('zifencei', [
  {
    name: 'fence.i',
    syntax: '',
    match: encoding(Opcode.MISC_MEM, 1),
    ignoredBits: FETCH_FENCE_RESERVED,
    timing: 'fetchFence',
    semantics: { kind: 'routine', run: ({ environment }) => environment.refetch() },
  },
]);
