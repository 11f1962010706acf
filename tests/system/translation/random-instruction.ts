// One random instruction of a row, with code that gives it operands before and logs what it did afterwards.
import type { HartOptions } from '../../../core-sim/hart/hart.ts';
import { csrNumbers } from '../../../core-sim/isa/csr-names.ts';
import { decode } from '../../../core-sim/isa/decode.ts';
import { operandsOf } from '../../../core-sim/isa/encoding.ts';
import type { Instruction, InstructionRow } from '../../../core-sim/isa/instruction.ts';
import type { Operand } from '../../../core-sim/isa/operands.ts';
import { whyIllegal } from '../../../core-sim/isa/vector/legality.ts';
import { isFloatingPoint, registerGroups } from '../../../core-sim/isa/vector/register-groups.ts';
import { decodeVtype, isSupportedVtype, vlmaxOf } from '../../../core-sim/isa/vector/vtype.ts';
import type { EdgeValues } from '../../support/edge-values.ts';
import { addi, encode, loadAddress, op, Register, type Words } from './machine-code.ts';
import { type Kind, POOL_ADDRESS, POOL_BYTES, SECTION_BYTES, sectionAddress } from './operand-pool.ts';

/** Stores go here, after the pool. */
export const SCRIBBLE_ADDRESS = POOL_ADDRESS + POOL_BYTES + 0x8000;

const CSRS = ['fflags', 'vxsat', 'vl', 'vtype', 'vlenb', 'instret', 'mscratch'];
const FLOAT_LOADS: Readonly<Record<number, string>> = { 16: 'flh', 32: 'flw', 64: 'fld' };
const ADDRESSED = /load|store|atomic|vectorMemory/;
const { scratch, cursor, log } = Register;

export class RandomInstructions {
  private readonly random: EdgeValues;
  private readonly machine: HartOptions;
  /** Where the program's memory ends, and where its code, which it cannot write, begins. */
  private readonly edges: readonly number[];

  constructor(random: EdgeValues, machine: HartOptions, edges: readonly number[]) {
    this.random = random;
    this.machine = machine;
    this.edges = edges;
  }

  of(row: InstructionRow): Words {
    const { instruction, vtype } = this.mostlyLegal(row);
    const floats = this.random.pick<Kind>(['float', 'ordinary', 'exact']);
    const sources = operandsOf(row).filter(({ field, kind }) => field !== 'rd' && (kind === 'x' || kind === 'f'));
    const rounds = isFloatingPoint(row) || operandsOf(row).some(({ kind }) => kind === 'f');
    return [
      ...(row.vector ? this.vectorOperands(instruction, vtype, floats) : []),
      ...sources.flatMap((operand) => this.scalarOperand(instruction, operand, vtype, floats)),
      ...(rounds || row.vector ? this.modes() : []),
      // A jump puts the instruction in a block whose vtype comes from outside.
      ...(this.oneIn(4) ? [op('jal', { imm: 4 })] : []),
      instruction.word,
      ...this.logResults(instruction, vtype),
      ...(rounds || row.vector ? this.logFlags() : []),
    ];
  }

  private oneIn(count: number): boolean {
    return this.random.below(count) === 0;
  }

  private vtype(): number {
    for (;;) {
      const vtype = this.random.below(256);
      if (isSupportedVtype(vtype, 64) || this.oneIn(100)) return vtype;
    }
  }

  private operandValue({ kind }: Operand): number {
    const { random } = this;
    if (kind === 'x') return random.below(scratch);
    if (kind === 'v') return random.below(32) & -random.pick([1, 2, 4, 8]);
    if (kind === 'csr') return csrNumbers[random.pick(CSRS)];
    if (kind === 'roundingMode') return random.pick([0, 7, 7, 1, random.below(8)]);
    if (kind === 'vtype') return this.vtype();
    return Number(kind === 'integer' ? random.integer(20) : random.bits(5));
  }

  private mostlyLegal(row: InstructionRow): { instruction: Instruction; vtype: number } {
    for (;;) {
      const fields = Object.fromEntries(operandsOf(row).map((operand) => [operand.field, this.operandValue(operand)]));
      const instruction = decode(encode(row, fields), 0, this.machine.isa)!;
      const vtype = this.vtype();
      if (!row.vector || !whyIllegal(instruction, vtype, this.machine) || this.oneIn(300))
        return { instruction, vtype };
    }
  }

  /** The cursor moves on with every round of the program, so each round has other operands. */
  private pointInto(kind: Kind, bits: number, register: number = scratch): Words {
    const address = sectionAddress(kind, bits) + 8 * this.random.below(SECTION_BYTES / 16);
    return [...loadAddress(register, address), op('add', { rd: register, rs1: register, rs2: cursor })];
  }

  private integer(rd: number, kind: Kind): Words {
    const { xlen } = this.machine.isa;
    return [...this.pointInto(kind, xlen), op(xlen === 64 ? 'ld' : 'lw', { rd, rs1: scratch })];
  }

  private address(rd: number, isStore: boolean): Words {
    if (this.oneIn(30)) return this.integer(rd, 'integer');
    if (this.oneIn(12)) return loadAddress(rd, this.random.pick(this.edges) - 2 * this.random.below(20));
    const aligned = isStore ? loadAddress(rd, SCRIBBLE_ADDRESS) : this.pointInto('integer', 32, rd);
    return [...aligned, addi(rd, rd, this.oneIn(4) ? this.random.below(64) : 8)];
  }

  private scalarOperand(instruction: Instruction, { field, kind }: Operand, vtype: number, floats: Kind): Words {
    const { row } = instruction;
    const rd = instruction[field];
    const isAddressed = ADDRESSED.test(row.semantics.kind) || row.timing === 'atomic';
    if (kind === 'f') {
      const named = row.vector ? decodeVtype(vtype).sew : { s: 32, d: 64, h: 16 }[row.name.slice(-1)];
      const bits = named && named in FLOAT_LOADS && !this.oneIn(20) ? named : this.random.pick([16, 32, 64]);
      return [...this.pointInto(floats, bits), op(FLOAT_LOADS[bits], { rd, rs1: scratch })];
    }
    if (isAddressed && field === 'rs1') return this.address(rd, !/load/i.test(row.timing));
    if (isAddressed && row.vector && !this.oneIn(20)) return [...this.integer(rd, 'small'), addi(rd, rd, -16)];
    return this.oneIn(5) ? [] : this.integer(rd, this.oneIn(3) ? 'small' : 'integer');
  }

  private vectorOperands(instruction: Instruction, vtype: number, floats: Kind): Words {
    const { row } = instruction;
    const kind = isFloatingPoint(row) ? floats : 'integer';
    const loads = Object.entries(registerGroups(instruction, decodeVtype(vtype))).flatMap(([name, group]) => {
      if (!group || group.registers > 8) return [];
      const isIndex = name !== 'vd' && /Indexed|Gather/.test(row.timing) && !this.oneIn(10);
      const bits = Math.min(Math.max(group.elementBits, 8), 64);
      const load = op(`vl${group.registers}re8.v`, { rd: group.first & -group.registers, rs1: scratch });
      return [...this.pointInto(isIndex ? 'small' : kind, bits), load];
    });
    const mask = [...this.pointInto('integer', 8), op('vl1re8.v', { rd: 0, rs1: scratch })];
    const vlmax = vlmaxOf(decodeVtype(vtype), this.machine.vlen);
    const length = this.oneIn(2)
      ? [addi(scratch, 0, Math.min(2047, vlmax - this.random.below(3)))]
      : this.integer(scratch, 'small');
    return [...mask, ...loads, ...length, ...(this.oneIn(20) ? [] : [op('vsetvli', { rs1: scratch, control: vtype })])];
  }

  private modes(): Words {
    const { random } = this;
    const set = (name: string, imm: number) => [op('csrrwi', { control: csrNumbers[name], imm })];
    const vary = (name: string) => [
      ...this.integer(scratch, 'small'),
      op('csrrw', { control: csrNumbers[name], rs1: scratch }),
    ];
    return [
      ...(this.oneIn(20) ? vary('frm') : set('frm', this.oneIn(5) ? random.below(5) : 0)),
      ...(this.oneIn(20) ? vary('vxrm') : set('vxrm', random.below(4))),
      ...set('fflags', random.below(2)),
      ...set('vxsat', random.below(2)),
      ...(this.oneIn(50) ? set('vstart', random.below(3)) : []),
    ];
  }

  private logInteger(rs2: number): Words {
    return [op(this.machine.isa.xlen === 64 ? 'sd' : 'sw', { rs1: log, rs2 }), addi(log, log, 8)];
  }

  private logResults(instruction: Instruction, vtype: number): Words {
    const { row, rd } = instruction;
    const kind = operandsOf(row).find(({ field }) => field === 'rd')?.kind;
    if (kind === 'x') return this.logInteger(rd);
    if (kind === 'f') return [op('fsd', { rs1: log, rs2: rd }), addi(log, log, 8)];
    if (!row.vector) return [];
    // What a store wrote is fetched into registers, so that the log has it before the next store does too.
    const { vd } = registerGroups(instruction, decodeVtype(vtype));
    const fetch = vd ? [] : [...loadAddress(scratch, SCRIBBLE_ADDRESS), op('vl8re8.v', { rd: rd & -8, rs1: scratch })];
    const step = [...loadAddress(scratch, this.machine.vlen), op('add', { rd: log, rs1: log, rs2: scratch })];
    return [...fetch, op('vs8r.v', { rs1: log, rs3: rd & -8, rd: rd & -8 }), ...step];
  }

  private logFlags(): Words {
    const read = (name: string) => [
      op('csrrs', { rd: scratch, control: csrNumbers[name] }),
      ...this.logInteger(scratch),
    ];
    return [...read('fflags'), ...read('vxsat')];
  }
}
