import { ArenaOffset } from '../../hart/arena.ts';
import type { Hart } from '../../hart/hart.ts';
import type { Instruction } from '../../isa/instruction.ts';
import { type Block, recordHeader, tracedWordsOf } from '../trace.ts';
import { lowerScalar } from './formula/scalar-lanes.ts';
import type { Term } from './formula/term.ts';
import { callImport } from './imports.ts';
import { Modes } from './modes.ts';
import type { BlockProfile } from './profile.ts';
import type { Registers } from './registers.ts';
import { siteOf } from './site.ts';
import { branchIf, type Code, drop, type Label } from '../../wasm/code.ts';
import type { Local, Locals } from '../../wasm/locals.ts';
import type { ModuleBuilder } from '../../wasm/module.ts';
import { i32, type IntegerType } from '../../wasm/numeric.ts';

/** The function that a region becomes, while it is being written. */
export interface RegionFunction {
  /** Only what never changes in an execution may be read from it. */
  readonly hart: Pick<Hart, 'options' | 'memory'>;
  readonly xType: IntegerType;
  readonly module: ModuleBuilder;
  readonly locals: Locals;
  readonly registers: Registers;
  /** These hold the words of State with the same names. They move on when a block ends. */
  readonly traceBytes: Local;
  readonly retired: Local;
  /** A branch here, with a site, leaves the rest of the block to the interpreter. */
  readonly stop: Label;
}

/** Keeps track of the place in one block while its instructions are translated in order. */
export class Emitter {
  readonly region: RegionFunction;
  readonly block: Block;
  readonly modes: Modes;
  private index = 0;
  private wordsBefore = 1;
  private checkpoint = 0;

  constructor(region: RegionFunction, { block, modes }: BlockProfile) {
    this.region = region;
    this.block = block;
    this.modes = new Modes(modes);
    region.registers.forgetCopies();
  }

  get instruction(): Instruction {
    return this.block.instructions[this.index];
  }

  get isAtLast(): boolean {
    return this.index === this.block.instructions.length - 1;
  }

  advance(): void {
    this.wordsBefore += tracedWordsOf([this.instruction]);
    this.index++;
    this.region.locals.freeScratches();
  }

  source(field: 'rs1' | 'rs2'): Term {
    return this.region.registers.sourceTerm(this.instruction, field);
  }

  lower(term: Term, type: IntegerType): Code {
    return lowerScalar(term, type, this.region.locals);
  }

  writeDestination(term: Term): Code {
    return this.region.registers.writeDestination(this.instruction, term);
  }

  /** Puts in the trace the i32 values that the instruction's timing class lists. */
  record(...values: Code[]): Code {
    return values.map((value, position) => this.writeTrace(this.wordsBefore + position, value));
  }

  /** A checkpoint brings the arena up to date. One must follow every instruction that cannot safely run twice. */
  checkpointBefore(): Code {
    this.checkpoint = this.index;
    return this.region.registers.save();
  }

  checkpointAfter(): Code {
    this.checkpoint = this.index + 1;
    return this.region.registers.save();
  }

  /** Drops what was done since the last checkpoint, and has the interpreter run the block from there. */
  stopIf(condition: Code): Code {
    return [this.site(this.checkpoint), branchIf(condition, this.region.stop), drop];
  }

  /** Has the interpreter carry out this one instruction, and goes on after it. It must follow a checkpoint. */
  interpret(): Code {
    const { registers, traceBytes, retired } = this.region;
    registers.forgetCopies();
    return callImport('interpret', this.site(this.index), traceBytes.get, i32.const(this.wordsBefore), retired.get);
  }

  retire(taken: boolean): Code {
    const { block } = this;
    const { traceBytes, retired } = this.region;
    return [
      this.writeTrace(0, i32.const(recordHeader(block, taken))),
      traceBytes.set(i32.add(traceBytes.get, i32.const(4 * (1 + block.tracedWords)))),
      retired.set(i32.add(retired.get, i32.const(block.instructions.length))),
    ];
  }

  private site(index: number): Code {
    return i32.const(siteOf(this.block, index));
  }

  private writeTrace(word: number, value: Code): Code {
    return i32.store(this.region.traceBytes.get, ArenaOffset.trace + 4 * word, value);
  }
}
