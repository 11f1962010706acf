// What execution tells timing.
import type { TraceBuffer } from '../hart/trace-buffer.ts';
import type { Instruction } from '../isa/instruction.ts';
import { timingClasses } from '../isa/timing-classes.ts';

/** Instructions that run one after another. Only the last can be a branch or a jump. */
export interface Block {
  /** Its position in the list of blocks that comes with the trace. */
  readonly id: number;
  readonly pc: number;
  /** The address after its last instruction. */
  readonly end: number;
  readonly instructions: readonly Instruction[];
  /** Words that follow the header in each of its records. */
  readonly tracedWords: number;
}

/** Words that the first `count` instructions leave in the trace. */
export function tracedWordsOf(instructions: readonly Instruction[], count = instructions.length): number {
  let words = 0;
  for (let index = 0; index < count; index++) {
    const { timing, offload } = instructions[index].row;
    words += timingClasses[timing].length + (offload?.factNames.length ?? 0);
  }
  return words;
}

export function recordHeader(block: Block, taken: boolean): number {
  return (block.id << 1) | Number(taken);
}

export const blockIdOf = (header: number): number => header >> 1;
export const wasTaken = (header: number): boolean => (header & 1) === 1;

export interface TraceConsumer {
  /** Reads the whole records in `trace`, which is then used again. */
  consume(trace: TraceBuffer, blocks: readonly Block[]): void;
  /** Cycles up to the end of what was consumed, for a program that reads the cycle counter. */
  cycles(): number;
}
