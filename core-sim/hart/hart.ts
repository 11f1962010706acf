import type { Isa } from '../isa/isa-string.ts';
import { VILL } from '../isa/vector/vtype.ts';
import type { Settings } from '../setting.ts';
import { ArenaOffset, Control } from './arena.ts';
import { MachineMode } from './machine-mode.ts';
import type { Memory } from './memory.ts';
import { TraceBuffer } from './trace-buffer.ts';

/** All of a machine that can change what a program does. */
export interface HartOptions {
  readonly isa: Isa;
  readonly vlen: number;
  readonly agnosticFill: 'undisturbed' | 'ones';
  /** Those parameters of the ISA's custom extensions that affect execution. */
  readonly settings?: Settings;
}

/** What lies outside the hart. */
export interface Environment {
  /** Serves an ecall. */
  call(hart: Hart): void;
  /** Cycles so far on the machine being timed. */
  cycles(): number;
  /** Instructions retired so far. */
  instructions(): number;
  /** Makes earlier stores to code visible to fetch. */
  refetch(): void;
}

/** The architectural state. */
export class Hart {
  readonly options: HartOptions;
  readonly arena: WebAssembly.Memory;
  readonly memory: Memory;
  readonly environment: Environment;
  readonly trace: TraceBuffer;
  /** Sign-extended to 64 bits on RV32. Write through setX. */
  readonly x: BigInt64Array;
  readonly f: BigInt64Array;
  /** The vector registers, one after another. */
  readonly v: Uint8Array;
  /** Indexed by Control. */
  readonly control: Int32Array;
  readonly machineMode = new MachineMode();
  /** Set from a load-reserved until the next store-conditional. */
  reservedAddress: number | undefined;
  /** Where execution goes when the running block ends. */
  nextPc = 0;
  /** Whether the running block has left by a taken branch or a jump. */
  taken = false;
  /** Set once the program has ended. */
  exitCode: number | undefined;
  private readonly customStates = new Map<unknown, unknown>();

  constructor(options: HartOptions, arena: WebAssembly.Memory, memory: Memory, environment: Environment) {
    this.options = options;
    this.arena = arena;
    this.memory = memory;
    this.environment = environment;
    this.trace = new TraceBuffer(arena.buffer);
    this.x = new BigInt64Array(arena.buffer, ArenaOffset.x, 32);
    this.f = new BigInt64Array(arena.buffer, ArenaOffset.f, 32);
    this.v = new Uint8Array(arena.buffer, ArenaOffset.v, (32 * options.vlen) / 8);
    this.control = new Int32Array(arena.buffer, ArenaOffset.control, Object.keys(Control).length);
    this.control[Control.vtype] = VILL;
    // Without D a register is only 32 bits wide, so it always holds a properly boxed value.
    if (!options.isa.extensions.has('d')) this.f.fill(-1n << 32n);
  }

  /** The state that a custom extension keeps in this class. It is made on first use. */
  stateOf<State>(kind: new (options: HartOptions) => State): State {
    if (!this.customStates.has(kind)) this.customStates.set(kind, new kind(this.options));
    return this.customStates.get(kind) as State;
  }

  setX(register: number, value: bigint): void {
    if (register !== 0) this.x[register] = BigInt.asIntN(this.options.isa.xlen, value);
  }

  /** The low XLEN bits, unsigned. Above 2^53 they are rounded, but no memory lies there. */
  toAddress(value: bigint): number {
    return Number(BigInt.asUintN(this.options.isa.xlen, value));
  }

  jump(target: number): void {
    this.nextPc = target;
    this.taken = true;
  }
}
