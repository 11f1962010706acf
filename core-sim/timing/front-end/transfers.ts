import type { Instruction } from '../../isa/instruction.ts';

export type Transfer = 'branch' | 'jump' | 'call' | 'return';

const [RA, T0] = [1, 5];
const isLink = (register: number): boolean => register === RA || register === T0;

/** What kind of branch or jump an instruction is, by the specification's hints, or undefined if it is neither. */
export function transferOf({ row, rd, rs1 }: Instruction): Transfer | undefined {
  if (row.timing === 'branch') return 'branch';
  if (row.timing !== 'jump' && row.timing !== 'jumpRegister') return undefined;
  if (isLink(rd)) return 'call';
  return row.timing === 'jumpRegister' && isLink(rs1) ? 'return' : 'jump';
}
