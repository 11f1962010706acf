import { TRACE_WORDS } from '../hart/arena.ts';
import { type Environment, Hart, type HartOptions } from '../hart/hart.ts';
import type { Memory } from '../hart/memory.ts';
import { Trap, TrapCause } from '../hart/trap.ts';
import type { Program } from '../program/program.ts';
import { type Action, actionFor } from './actions.ts';
import { Blocks } from './blocks.ts';
import { loadProgram } from './load.ts';
import { faultAt } from './program-fault.ts';
import { Process } from './system/process.ts';
import { type Block, recordHeader, type TraceConsumer } from './trace.ts';

export interface ExecutionOptions extends HartOptions {
  readonly maxInstructions: number;
  /** Whether hot code is translated to WebAssembly. It changes no result, and not one word of the trace. */
  readonly accelerate: boolean;
  /** How often a block is interpreted before it is translated. With 0, tests translate all code at once. */
  readonly hotAfter?: number;
  /** Addresses at which a block must begin, so that the trace shows when they are reached. */
  readonly blockStarts?: readonly number[];
}

export interface Execution {
  readonly exitCode: number;
  readonly instructions: number;
  readonly stdout: string;
  readonly stderr: string;
  /** As the program left it. */
  readonly memory: Memory;
}

class Executor implements Environment {
  private readonly program: Program;
  private readonly maxInstructions: number;
  private readonly consumer: TraceConsumer;
  private readonly hart: Hart;
  private readonly process: Process;
  private readonly blocks: Blocks;
  private readonly actionsByBlock: (readonly Action[] | undefined)[] = [];
  private retired = 0;
  /** The last instruction that retired: a jump to a bad address is its fault. */
  private previousPc: number;

  constructor(program: Program, options: ExecutionOptions, consumer: TraceConsumer) {
    const { arena, memory, stackTop } = loadProgram(program, options.vlen);
    this.program = program;
    this.maxInstructions = options.maxInstructions;
    this.consumer = consumer;
    this.hart = new Hart(options, arena, memory, this);
    this.process = new Process(this.hart, program, stackTop);
    this.blocks = new Blocks(memory, options.isa, new Set(options.blockStarts));
    this.hart.nextPc = this.previousPc = program.entry;
  }

  run(): Execution {
    const { hart } = this;
    while (hart.exitCode === undefined) {
      const block = this.fetch(hart.nextPc);
      if (block) this.interpret(block);
    }
    this.flush();
    return { exitCode: hart.exitCode, instructions: this.retired, memory: hart.memory, ...this.process.output() };
  }

  call(): void {
    this.process.systemCall();
  }

  cycles(): number {
    this.flush();
    return this.consumer.cycles();
  }

  instructions(): number {
    return this.retired;
  }

  refetch(): void {
    this.blocks.forgetChanged();
  }

  private fetch(pc: number): Block | undefined {
    try {
      return this.blocks.at(pc);
    } catch (error) {
      if (!(error instanceof Trap)) throw error;
      this.process.takeTrap(error, error.cause === TrapCause.illegalInstruction ? pc : this.previousPc);
      return undefined;
    }
  }

  private interpret(block: Block): void {
    const { hart } = this;
    const { instructions } = block;
    const actions = (this.actionsByBlock[block.id] ??= instructions.map((each) => actionFor(hart, each)));
    const allowed = Math.min(actions.length, this.maxInstructions - this.retired);
    if (hart.trace.cursor + block.tracedWords >= TRACE_WORDS || hart.trace.addressCount >= TRACE_WORDS) this.flush();

    hart.nextPc = block.end;
    hart.taken = false;
    let done = 0;
    try {
      for (; done < allowed; done++) actions[done]();
    } catch (error) {
      if (!(error instanceof Trap)) throw error;
      return this.stopShort(block, done, error);
    }
    if (done < actions.length) {
      const cause = `the program did not end within ${this.maxInstructions} instructions (maxInstructions)`;
      throw faultAt(this.program, instructions[done].pc, 'limit', cause);
    }
    this.retire(block, hart.taken);
    if (hart.nextPc === block.pc) this.process.noticeLoop(block);
  }

  private retire(block: Block, taken: boolean): void {
    this.hart.trace.endRecord(recordHeader(block, taken));
    this.retired += block.instructions.length;
    this.previousPc = block.instructions[block.instructions.length - 1].pc;
  }

  private stopShort(block: Block, done: number, trap: Trap): void {
    const { trace } = this.hart;
    const ran = done > 0 ? this.blocks.prefix(block, done) : undefined;
    trace.cursor = trace.length + 1 + (ran?.tracedWords ?? 0);
    if (ran) this.retire(ran, false);
    // Timing must not see the element addresses that the trapping instruction had already recorded.
    this.flush();
    this.process.takeTrap(trap, block.instructions[done].pc);
  }

  private flush(): void {
    this.consumer.consume(this.hart.trace, this.blocks.all);
    this.hart.trace.clear();
    // A program that waits for its host in a loop of several blocks is heard only here.
    this.process.pollHost(this.previousPc);
  }
}

/** Runs a program to its end and streams its trace to `consumer`. Throws a ProgramFault. */
export function execute(program: Program, options: ExecutionOptions, consumer: TraceConsumer): Execution {
  return new Executor(program, options, consumer).run();
}
