import { operandsOf } from '../../isa/encoding.ts';
import type { Instruction } from '../../isa/instruction.ts';
import type { TimingClass } from '../../isa/timing-classes.ts';
import type { Block } from '../trace.ts';

const PLAIN: ReadonlySet<TimingClass> = new Set(['alu', 'load', 'store', 'fence', 'branch', 'jump']);

/** Whether a register that one round writes is read by the next. */
function carriesRegister(instructions: readonly Instruction[]): boolean {
  const [readFirst, written] = [new Set<string>(), new Set<string>()];
  for (const instruction of instructions) {
    const registers = operandsOf(instruction.row).filter(({ kind }) => kind === 'x' || kind === 'f');
    const names = (isWritten: boolean): string[] =>
      registers
        .filter(({ field }) => (field === 'rd') === isWritten)
        .map(({ kind, field }) => kind + instruction[field]);
    for (const name of names(false)) if (!written.has(name)) readFirst.add(name);
    for (const name of names(true)) written.add(name);
  }
  return [...written].some((name) => name !== 'x0' && readFirst.has(name));
}

/**
 * Whether the block is a loop whose every round is like the last, such as a jump to itself or a wait for a flag in
 * memory. Once it has gone round, only the host can end it. It must be interpreted, so that the host hears at once.
 */
export function isWaitingLoop({ pc, instructions }: Block): boolean {
  const last = instructions[instructions.length - 1];
  const has = (timing: TimingClass): boolean => instructions.some(({ row }) => row.timing === timing);
  return (
    (has('branch') || has('jump')) &&
    last.pc + last.imm === pc &&
    instructions.every(({ row }) => PLAIN.has(row.timing)) &&
    !(has('load') && has('store')) &&
    !carriesRegister(instructions)
  );
}
