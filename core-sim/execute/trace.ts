// What execution tells timing.
import type { TraceBuffer } from '../hart/trace-buffer.ts';
import type { Instruction } from '../isa/instruction.ts';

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
