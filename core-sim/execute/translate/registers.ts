import { ArenaOffset } from '../../hart/arena.ts';
import { operandsOf } from '../../isa/encoding.ts';
import type { Instruction } from '../../isa/instruction.ts';
import type { Fields } from '../../isa/operands.ts';
import type { Binding } from './formula/analyse.ts';
import { lowerScalar, scalarInput } from './formula/scalar-lanes.ts';
import { constant, type Term } from './formula/term.ts';
import { untranslatable } from './formula/untranslatable.ts';
import { type Code, drop } from '../../wasm/code.ts';
import type { Local, Locals } from '../../wasm/locals.ts';
import { ABSOLUTE, convert, i64, type IntegerType } from '../../wasm/numeric.ts';

/** Here a register is known by its place in the arena. */
const X0 = ArenaOffset.x;

function registerIn(instruction: Instruction, field: string): number | undefined {
  const operand = operandsOf(instruction.row).find((each) => each.field === field);
  if (operand?.kind !== 'x' && operand?.kind !== 'f') return undefined;
  return ArenaOffset[operand.kind] + 8 * instruction[operand.field];
}

const SOURCE_FIELDS: readonly (keyof Fields)[] = ['rs1', 'rs2', 'rs3'];

/** The scalar registers. Within a block they are kept in locals, and are written to the arena when that is asked for. */
export class Registers {
  private readonly xType: IntegerType;
  private readonly locals: Locals;
  private readonly copies = new Map<number, Local>();
  /** The registers whose copies are up to date at this point of the code, and those of them that the arena lacks. */
  private readonly copied = new Set<number>();
  private readonly unsaved = new Set<number>();

  constructor(xType: IntegerType, locals: Locals) {
    this.xType = xType;
    this.locals = locals;
  }

  save(): Code {
    const stores = [...this.unsaved].map((register) =>
      i64.store(ABSOLUTE, register, convert(this.copyOf(register).get, this.typeOf(register), i64)),
    );
    this.unsaved.clear();
    return stores;
  }

  /** All must have been saved. */
  forgetCopies(): void {
    this.copied.clear();
  }

  /** This must come before any use of the instruction's `source`. */
  fetchSources(instruction: Instruction): Code {
    return SOURCE_FIELDS.map((field) => {
      const register = registerIn(instruction, field);
      if (register === undefined || register === X0 || this.copied.has(register)) return [];
      this.copied.add(register);
      return this.copyOf(register).set(this.typeOf(register).load(ABSOLUTE, register));
    });
  }

  /** The scalar register that the instruction reads in this field, if there is one. */
  source(instruction: Instruction, field: string): Binding | undefined {
    const register = field === 'rd' ? undefined : registerIn(instruction, field);
    if (register === undefined) return undefined;
    const { bits } = this.typeOf(register);
    return { bits, term: register === X0 ? constant(0) : scalarInput(this.copyOf(register).get, bits) };
  }

  sourceTerm(instruction: Instruction, field: keyof Fields): Term {
    return this.source(instruction, field)?.term ?? untranslatable();
  }

  /** Nothing may give up after this, for the same instruction. */
  writeDestination(instruction: Instruction, term: Term): Code {
    const register = registerIn(instruction, 'rd') ?? untranslatable();
    const type = this.typeOf(register);
    const value = lowerScalar(term, type, this.locals);
    if (register === X0) return term.raisesFlags ? [value, drop] : [];
    this.copied.add(register);
    this.unsaved.add(register);
    return this.copyOf(register).set(value);
  }

  private typeOf(register: number): IntegerType {
    return register >= ArenaOffset.f ? i64 : this.xType;
  }

  private copyOf(register: number): Local {
    let copy = this.copies.get(register);
    if (!copy) this.copies.set(register, (copy = this.locals.declare(this.typeOf(register).type)));
    return copy;
  }
}
