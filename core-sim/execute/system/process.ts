import type { Hart } from '../../hart/hart.ts';
import type { TakenTrap } from '../../hart/machine-mode.ts';
import { hex, Trap, TrapCause } from '../../hart/trap.ts';
import type { Program } from '../../program/program.ts';
import { STACK_BYTES } from '../load.ts';
import { faultAt, faultKindOf, type ProgramFault } from '../program-fault.ts';
import type { Block } from '../trace.ts';
import { Heap } from './heap.ts';
import { HostInterface } from './host-interface.ts';
import { buildInitialStack } from './initial-stack.ts';
import { ProgramStop } from './program-stop.ts';
import { Semihosting } from './semihosting.ts';
import { Descriptor, Streams } from './streams.ts';
import { type Caller, wordBytes } from './system-call.ts';
import { serveSystemCall, systemCalls } from './system-calls.ts';
import { isWaitingLoop } from './waiting-loop.ts';

const [RA, SP, A0, A1, A6, A7] = [1, 2, 10, 11, 16, 17];

/** Start-up code probes for a few CSRs by trapping, and never returns from those traps. This many is a loop. */
const MOST_UNFINISHED_TRAPS = 1000;

/** The world as a program sees it: an operating system, or the host of a bare-metal core. */
export class Process implements Caller {
  readonly hart: Hart;
  readonly heap: Heap;
  readonly streams = new Streams();
  private readonly program: Program;
  private readonly stackTop: number;
  private readonly host: HostInterface | undefined;
  private readonly semihosting = new Semihosting(this);
  /** Where the entry point returns to. No memory ever lies there. */
  private readonly exitAddress: number;
  private readonly waitsByBlock: (boolean | undefined)[] = [];

  constructor(hart: Hart, program: Program, stackTop: number) {
    this.hart = hart;
    this.heap = new Heap(hart.memory);
    this.program = program;
    this.stackTop = stackTop;
    this.host = HostInterface.of(program, this);
    this.exitAddress = hart.toAddress(BigInt(hart.memory.main.limit));
    const stackPointer = buildInitialStack(hart, program, stackTop);
    hart.setX(SP, BigInt(stackPointer));
    hart.setX(RA, BigInt(this.exitAddress));
    if (program.entersMain) {
      hart.setX(A0, hart.memory.load(stackPointer, wordBytes(hart)));
      hart.setX(A1, BigInt(stackPointer + wordBytes(hart)));
    }
  }

  systemCall(): void {
    const { hart } = this;
    const number = Number(hart.x[A7]);
    const bypassesHandler = !this.host && systemCalls.get(number)?.bypassesHandler;
    if (hart.machineMode.handler !== 0 && !bypassesHandler) throw new Trap(TrapCause.machineCall, 'an ecall trapped');
    hart.setX(A0, serveSystemCall(this, number, hart.x.subarray(A0, A6)));
  }

  /** Sends a trap of the instruction at `pc` to the program's handler, or else ends the run. */
  takeTrap(trap: Trap, pc: number): void {
    const { hart } = this;
    const { machineMode } = hart;
    if (trap.cause === TrapCause.breakpoint && this.semihosting.isRequest(pc)) {
      return this.asHost(pc, () => this.semihosting.serve(pc));
    }
    const hasReturned = trap.cause === TrapCause.fetchAccess && trap.value === this.exitAddress;
    if (hasReturned) hart.exitCode = Number(BigInt.asUintN(32, hart.x[A0]));
    this.pollHost(pc);
    if (hart.exitCode !== undefined) return;
    if (machineMode.handler === 0 || trap instanceof ProgramStop) throw this.faultFor(trap, pc);

    if (machineMode.unfinishedTraps.length >= MOST_UNFINISHED_TRAPS) {
      const origin = machineMode.unfinishedTraps.findLast((taken) => taken.pc !== pc) ?? { trap, pc };
      throw this.handlerFault(origin, `itself traps for ever (${trap.message})`);
    }
    machineMode.enterHandler({ trap, pc });
    hart.nextPc = machineMode.handler;
  }

  /** Told of a block that has just gone back to its own start. */
  noticeLoop(block: Block): void {
    if (!(this.waitsByBlock[block.id] ??= isWaitingLoop(block)) || this.pollHost(block.pc)) return;
    const origin = this.hart.machineMode.unfinishedTraps.at(-1);
    if (origin) throw this.handlerFault(origin, 'never returns');
    const cause = 'the program loops here for ever, so it would pass any instruction limit (maxInstructions)';
    throw faultAt(this.program, block.pc, 'limit', cause);
  }

  /** Serves a request that waits in `tohost`, and says whether there was one. */
  pollHost(pc: number): boolean {
    return this.asHost(pc, () => this.host?.poll() ?? false);
  }

  output(): { stdout: string; stderr: string } {
    return { stdout: this.streams.text(Descriptor.stdout), stderr: this.streams.text(Descriptor.stderr) };
  }

  /** What goes wrong in the host cannot go to the program's handler. */
  private asHost<Value>(pc: number, serve: () => Value): Value {
    try {
      return serve();
    } catch (error) {
      throw error instanceof Trap ? this.faultFor(error, pc) : error;
    }
  }

  private faultFor(trap: Trap, pc: number, remark = this.overflowRemark(trap)): ProgramFault {
    return faultAt(
      this.program,
      pc,
      trap instanceof ProgramStop ? trap.kind : faultKindOf(trap),
      trap.message + remark,
    );
  }

  /** The trap that led there says more than the place where the handler is stuck. */
  private handlerFault({ trap, pc }: TakenTrap, problem: string): ProgramFault {
    return this.faultFor(trap, pc, `; the trap handler at ${hex(this.hart.machineMode.handler)} ${problem}`);
  }

  private overflowRemark({ cause, value }: Trap): string {
    const stackPointer = this.hart.toAddress(this.hart.x[SP]);
    const isOnStack = cause === TrapCause.storeAccess && value >= stackPointer && value < this.stackTop - STACK_BYTES;
    return isOnStack && stackPointer !== 0 ? '; the stack may have overflowed' : '';
  }
}
