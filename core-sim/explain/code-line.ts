import { hex } from '../hart/trap.ts';
import type { Instruction } from '../isa/instruction.ts';
import { disassemble } from '../program/disassembler/disassemble.ts';
import type { Program, SourceLine } from '../program/program.ts';

/** An instruction as people read it. */
export interface CodeLine {
  /** In hex, since it may need 64 bits. */
  readonly pc: string;
  readonly assembly: string;
  readonly source?: SourceLine;
}

/** Describes the instructions of one program. */
export class CodeLines {
  private readonly program: Program;
  private readonly labels = new Map<number, string>();
  private readonly lines = new WeakMap<Instruction, CodeLine>();

  constructor(program: Program) {
    this.program = program;
    for (const [name, { address, isFunction }] of program.symbols) if (isFunction) this.labels.set(address, name);
  }

  labelAt(pc: number): string | undefined {
    return this.labels.get(pc);
  }

  of(instruction: Instruction): CodeLine {
    let line = this.lines.get(instruction);
    if (!line) {
      const source = this.program.sourceOf(instruction.pc);
      const assembly = disassemble(instruction, { labelAt: (target) => this.labelAt(target) ?? hex(target) });
      line = { pc: hex(instruction.pc), assembly, ...(source && { source }) };
      this.lines.set(instruction, line);
    }
    return line;
  }
}
