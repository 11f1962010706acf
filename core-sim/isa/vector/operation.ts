import { ArenaOffset } from '../../hart/arena.ts';
import { Elements } from '../../hart/elements.ts';
import type { Hart } from '../../hart/hart.ts';
import { operandsOf } from '../encoding.ts';
import { unbox } from '../float/functions.ts';
import type { Instruction } from '../instruction.ts';
import type { Operand } from '../operands.ts';
import { type RegisterGroup, type RegisterGroups, registerGroups } from './register-groups.ts';
import { vlmaxOf, type Vtype } from './vtype.ts';

/** The low XLEN bits of an x register, as element 0. */
export function xRegister({ memory, options }: Hart, register: number): Elements {
  return new Elements(memory, ArenaOffset.x + 8 * register, options.isa.xlen / 8);
}

/** A legal vector instruction bound to a hart at one vtype: all that stays the same each time that it runs. */
export class VectorOperation {
  readonly hart: Hart;
  readonly instruction: Instruction;
  readonly vtype: Vtype;
  readonly vlmax: number;
  readonly groups: RegisterGroups;
  readonly isMasked: boolean;
  readonly v0: Elements;
  /** Those that the instruction lacks stand for v0. */
  readonly vd: Elements;
  readonly vs1: Elements;
  readonly vs2: Elements;
  readonly vs3: Elements;
  /** The register or immediate in the place of vs1, if there is one. */
  readonly scalarKind: Operand['kind'] | undefined;
  /** The body of the present run: `vstart` and `vl`, unless a routine moves them to show what it has written. */
  start = 0;
  end = 0;
  private readonly rs1: Elements;

  constructor(hart: Hart, instruction: Instruction, vtype: Vtype) {
    this.hart = hart;
    this.instruction = instruction;
    this.vtype = vtype;
    this.vlmax = vlmaxOf(vtype, hart.options.vlen);
    this.groups = registerGroups(instruction, vtype);
    this.isMasked = instruction.vm === 0;
    this.v0 = new Elements(hart.memory, ArenaOffset.v, 1);
    this.vd = this.elementsOf(this.groups.vd);
    this.vs1 = this.elementsOf(this.groups.vs1);
    this.vs2 = this.elementsOf(this.groups.vs2);
    this.vs3 = this.elementsOf(this.groups.vs3);
    this.scalarKind = operandsOf(instruction.row).find(
      ({ field, kind }) => field === 'imm' || (field === 'rs1' && kind !== 'v'),
    )?.kind;
    this.rs1 = xRegister(hart, instruction.rs1);
  }

  isActive(index: number): boolean {
    return !this.isMasked || this.v0.bit(index) === 1;
  }

  /** The scalar operand as a signed element of SEW bits. */
  scalar(): bigint {
    const { hart, instruction, vtype } = this;
    if (this.scalarKind === 'integer') return BigInt(instruction.imm);
    const { rs1 } = instruction;
    return BigInt.asIntN(vtype.sew, this.scalarKind === 'f' ? unbox(BigInt(vtype.sew), hart.f[rs1]) : hart.x[rs1]);
  }

  /** The scalar operand as an index or an offset, which is not cut to SEW. */
  unsignedScalar(): number {
    return this.scalarKind === 'integer' ? this.instruction.imm : this.rs1.unsigned(0);
  }

  /** One field of a group. */
  elementsOf(group: RegisterGroup | undefined, field = 0, elementBits = group?.elementBits ?? 1): Elements {
    if (!group) return this.v0;
    const { memory, options } = this.hart;
    const position = ArenaOffset.v + ((group.first + field * group.registers) * options.vlen) / 8;
    return new Elements(memory, position, Math.ceil(elementBits / 8));
  }
}
