import { ArenaOffset } from '../../../hart/arena.ts';
import { operandsOf } from '../../../isa/encoding.ts';
import type { Instruction } from '../../../isa/instruction.ts';
import { type RegisterGroup, type RegisterGroups, registerGroups } from '../../../isa/vector/register-groups.ts';
import { vlmaxOf, type Vtype } from '../../../isa/vector/vtype.ts';
import type { Emitter } from '../emitter.ts';
import { unbox } from '../float/functions.ts';
import { constant, signExtended, type Term } from '../formula/term.ts';
import { call, type Code, repeatWhile, type ValueType, when } from '../../../wasm/code.ts';
import type { Local, Locals } from '../../../wasm/locals.ts';
import { i32 } from '../../../wasm/numeric.ts';

/** The bits of a mask from that of element `index` upward. At least 16 are good. */
export function maskFrom(register: Code, index: Code): Code {
  return i32.shr_u(i32.load(maskByte(register, index)), i32.and(index, i32.const(7)));
}

export const maskByte = (register: Code, index: Code): Code => i32.add(register, i32.shr_u(index, i32.const(3)));

export const elementAt = (first: Code, index: Code, bytes: number): Code =>
  i32.add(first, i32.mul(index, i32.const(bytes)));

export const V0 = i32.const(ArenaOffset.v);

/** A legal vector instruction that is being translated for one vtype. */
export class Operation {
  readonly emitter: Emitter;
  readonly instruction: Instruction;
  readonly vtype: Vtype;
  readonly vlmax: number;
  readonly vlenb: number;
  readonly groups: RegisterGroups;
  readonly isMasked: boolean;

  constructor(emitter: Emitter, vtype: Vtype) {
    const { vlen } = emitter.region.hart.options;
    this.emitter = emitter;
    this.instruction = emitter.instruction;
    this.vtype = vtype;
    this.vlmax = vlmaxOf(vtype, vlen);
    this.vlenb = vlen / 8;
    this.groups = registerGroups(this.instruction, vtype);
    this.isMasked = this.instruction.vm === 0;
  }

  /** Where a group is in the arena. One that the instruction lacks stands for v0. */
  positionOf(group: RegisterGroup | undefined): Code {
    return i32.const(ArenaOffset.v + (group?.first ?? 0) * this.vlenb);
  }

  /** The register or immediate in the place of vs1, if there is one, as a signed element of SEW bits. */
  scalar(): Term | undefined {
    const { instruction, emitter, vtype } = this;
    const kind = operandsOf(instruction.row).find(({ field }) => field === 'imm' || field === 'rs1')?.kind;
    if (kind === 'integer') return constant(instruction.imm);
    if (kind !== 'x' && kind !== 'f') return undefined;
    const register = emitter.source('rs1');
    return signExtended(kind === 'f' ? unbox(constant(vtype.sew), register) : register, vtype.sew);
  }

  /** Runs `body` for each active element from `index`, which it counts up, to `end`. */
  forEachActive(index: Local, end: Code, body: Code): Code {
    const ifActive = this.isMasked ? when(i32.and(maskFrom(V0, index.get), i32.const(1)), body) : body;
    return repeatWhile(i32.lt_u(index.get, end), [ifActive, index.set(i32.add(index.get, i32.const(1)))]);
  }

  /**
   * Calls the function that `build` makes, with the arguments under the same names. Instructions that differ only in
   * their registers share it, which keeps the code small. `variant` must tell apart all else that it depends on.
   */
  call<Name extends string>(
    variant: string,
    args: Readonly<Record<Name, readonly [ValueType, Code]>>,
    build: (parameters: Record<Name, Code>, locals: Locals) => Code,
    result?: ValueType,
  ): Code {
    const { instruction, vtype, emitter } = this;
    const names = Object.keys(args) as Name[];
    const key = [instruction.row.name, instruction.vm, instruction.imm, vtype.sew, vtype.lmul, variant].join();
    const index = emitter.region.module.define(
      key,
      { parameters: names.map((name) => args[name][0]), result },
      (locals) => {
        const parameters = Object.fromEntries(names.map((name, position) => [name, locals.parameters[position].get]));
        return build(parameters as Record<Name, Code>, locals);
      },
    );
    return call(index, ...names.map((name) => args[name][1]));
  }
}
