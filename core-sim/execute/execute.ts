import { recycleArena } from '../hart/arena.ts';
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
import { Translator } from './translate/translator.ts';

export interface ExecutionOptions extends HartOptions {
  readonly maxInstructions: number;
  /** Whether hot code is translated to WebAssembly. It changes no result, and not one word of the trace. */
  readonly accelerate: boolean;
  /** How often a block is interpreted before it is translated. With 0, tests translate all code at once. */
  readonly hotAfter?: number;
  /** Addresses at which a block must begin, so that the trace shows when they are reached. */
  readonly blockStarts?: readonly number[];
  /** Called after each chunk of the trace. */
  readonly onProgress?: () => void;
}

export interface Execution {
  readonly exitCode: number;
  readonly instructions: number;
  readonly stdout: string;
  readonly stderr: string;
  /** As the program left it. */
  readonly memory: Memory;
  /** Gives up `memory`, which makes the next execution start sooner. */
  readonly release: () => void;
}

const lastPcOf = ({ instructions }: Block): number => instructions[instructions.length - 1].pc;

class Executor implements Environment {
  private readonly program: Program;
  private readonly maxInstructions: number;
  private readonly consumer: TraceConsumer;
  private readonly onProgress: (() => void) | undefined;
  private readonly hart: Hart;
  private readonly process: Process;
  private readonly blocks: Blocks;
  private readonly translator: Translator | undefined;
  private readonly actionsByBlock: (readonly Action[] | undefined)[] = [];
  private retired = 0;
  /** The last instruction that retired or trapped: a jump to a bad address is its fault. */
  private previousPc: number;

  constructor(program: Program, options: ExecutionOptions, consumer: TraceConsumer) {
    const { arena, memory, stackTop } = loadProgram(program, options.vlen);
    this.program = program;
    this.maxInstructions = options.maxInstructions;
    this.consumer = consumer;
    this.onProgress = options.onProgress;
    this.hart = new Hart(options, arena, memory, this);
    this.process = new Process(this.hart, program, stackTop);
    this.blocks = new Blocks(memory, options.isa, new Set(options.blockStarts));
    if (options.accelerate)
      this.translator = new Translator(this.hart, (block) => this.actionsOf(block), options.hotAfter);
    this.hart.nextPc = this.previousPc = program.entry;
  }

  run(): Execution {
    const { hart } = this;
    while (hart.exitCode === undefined) {
      if (hart.trace.isFull) this.flush();
      else this.step();
    }
    this.flush();
    const { exitCode, memory, arena } = hart;
    const release = (): void => recycleArena(arena, memory.usedBytes);
    return { exitCode, instructions: this.retired, memory, release, ...this.process.output() };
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
    if (this.blocks.forgetChanged()) this.translator?.forget();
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

  private step(): void {
    const block = this.fetch(this.hart.nextPc);
    if (!block) return;
    const progress = this.translator?.run(block, this.maxInstructions - this.retired);
    if (!progress) return this.interpret(block, 0);

    const { retired, last, unfinished } = progress;
    this.retired += retired;
    if (last) this.previousPc = lastPcOf(last);
    if (unfinished?.trap) this.stopShort(unfinished.block, unfinished.done, unfinished.trap);
    else if (unfinished) this.interpret(unfinished.block, unfinished.done);
  }

  private actionsOf({ id, instructions }: Block): readonly Action[] {
    return (this.actionsByBlock[id] ??= instructions.map((each) => actionFor(this.hart, each)));
  }

  /** Runs a block from its instruction at `first`. */
  private interpret(block: Block, first: number): void {
    const { hart } = this;
    const { instructions } = block;
    const actions = this.actionsOf(block);
    const allowed = Math.min(actions.length, this.maxInstructions - this.retired);

    hart.nextPc = block.end;
    hart.taken = false;
    let done = first;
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
    this.previousPc = lastPcOf(block);
  }

  private stopShort(block: Block, done: number, trap: Trap): void {
    const { trace } = this.hart;
    const ran = done > 0 ? this.blocks.prefix(block, done) : undefined;
    trace.cursor = trace.length + 1 + (ran?.tracedWords ?? 0);
    if (ran) this.retire(ran, false);
    // Timing must not see the element addresses that the trapping instruction had already recorded.
    this.flush();
    this.previousPc = block.instructions[done].pc;
    this.process.takeTrap(trap, this.previousPc);
  }

  private flush(): void {
    this.consumer.consume(this.hart.trace, this.blocks.all);
    this.hart.trace.clear();
    this.onProgress?.();
    // A program that waits for its host in a loop of several blocks is heard only here.
    this.process.pollHost(this.hart.nextPc);
  }
}

/** Runs a program to its end and streams its trace to `consumer`. Throws a ProgramFault. */
export function execute(program: Program, options: ExecutionOptions, consumer: TraceConsumer): Execution {
  return new Executor(program, options, consumer).run();
}
