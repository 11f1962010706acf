import { LONGEST_BLOCK } from '../hart/arena.ts';
import type { Memory } from '../hart/memory.ts';
import { hex, illegalInstruction, Trap, TrapCause } from '../hart/trap.ts';
import { decode, instructionSize, whyMissing } from '../isa/decode.ts';
import type { Instruction } from '../isa/instruction.ts';
import type { Isa } from '../isa/isa-string.ts';
import type { TimingClass } from '../isa/timing-classes.ts';
import { type Block, tracedWordsOf } from './trace.ts';

const ENDS_BLOCK: ReadonlySet<TimingClass> = new Set(['branch', 'jump', 'jumpRegister']);
/** These can read the counters or change where fetch goes, so all that came before must already be in the trace. */
const STANDS_ALONE: ReadonlySet<TimingClass> = new Set(['csr', 'system', 'fetchFence']);

export const standsAlone = ({ row }: Instruction): boolean => STANDS_ALONE.has(row.timing);

/** Cuts a program into blocks as execution reaches them. */
export class Blocks {
  readonly all: Block[] = [];
  private readonly byPc = new Map<number, Block>();
  private readonly prefixes = new Map<number, Block>();
  private readonly memory: Memory;
  private readonly isa: Isa;
  private readonly starts: ReadonlySet<number>;

  /** A block never runs on into one of the addresses in `starts`. */
  constructor(memory: Memory, isa: Isa, starts: ReadonlySet<number>) {
    this.memory = memory;
    this.isa = isa;
    this.starts = starts;
  }

  /** Traps if there is no legal instruction at `pc`. */
  at(pc: number): Block {
    let block = this.byPc.get(pc);
    if (!block) this.byPc.set(pc, (block = this.add(this.read(pc))));
    return block;
  }

  /** The first `length` instructions of a block: what ran of it before a trap. */
  prefix(block: Block, length: number): Block {
    const key = block.id * LONGEST_BLOCK + length;
    let prefix = this.prefixes.get(key);
    if (!prefix) this.prefixes.set(key, (prefix = this.add(block.instructions.slice(0, length))));
    return prefix;
  }

  /** Forgets the blocks whose code has been overwritten, and says whether there were any. */
  forgetChanged(): boolean {
    const before = this.byPc.size;
    for (const block of this.byPc.values()) {
      if (block.instructions.some(({ pc, word }) => this.wordAt(pc) !== word)) this.byPc.delete(block.pc);
    }
    return this.byPc.size < before;
  }

  private add(instructions: readonly Instruction[]): Block {
    const last = instructions[instructions.length - 1];
    const tracedWords = tracedWordsOf(instructions);
    const block = { id: this.all.length, pc: instructions[0].pc, end: last.pc + last.size, instructions, tracedWords };
    this.all.push(block);
    return block;
  }

  private read(start: number): Instruction[] {
    let last = this.instructionAt(start);
    const instructions = [last];
    while (instructions.length < LONGEST_BLOCK && !ENDS_BLOCK.has(last.row.timing) && !standsAlone(last)) {
      const pc = last.pc + last.size;
      const next = this.starts.has(pc) ? undefined : this.instructionOrNothingAt(pc);
      if (!next || standsAlone(next)) break;
      instructions.push((last = next));
    }
    return instructions;
  }

  /** A word that cannot run traps only once execution gets there. */
  private instructionOrNothingAt(pc: number): Instruction | undefined {
    try {
      return this.instructionAt(pc);
    } catch (error) {
      if (error instanceof Trap) return undefined;
      throw error;
    }
  }

  private instructionAt(pc: number): Instruction {
    const alignment = this.isa.extensions.has('zca') ? 2 : 4;
    if (pc % alignment !== 0)
      throw new Trap(TrapCause.misalignedFetch, `bad address: jump to ${hex(pc)}, which is misaligned`, pc);
    const word = this.wordAt(pc);
    const instruction = decode(word, pc, this.isa);
    if (!instruction) throw illegalInstruction(`${hex(word)} encodes nothing`);
    const missing = whyMissing(instruction.compressed ?? instruction.row, this.isa);
    if (missing) throw illegalInstruction(missing);
    return instruction;
  }

  private wordAt(pc: number): number {
    const { memory } = this;
    const parcel = memory.view.getUint16(memory.locate(pc, 2, 'fetch'), true);
    return instructionSize(parcel) === 2 ? parcel : memory.view.getUint32(memory.locate(pc, 4, 'fetch'), true);
  }
}
