import type { Isa } from '../../../isa/isa-string.ts';
import { operands } from '../../../isa/operands.ts';
import type { WrittenOperand } from './read-operand.ts';

/** How it is written, the instructions that it stands for, and the ISAs on which it does so, if not all. */
type PseudoInstruction = readonly [written: string, expansion: string, appliesTo?: (isa: Isa) => boolean];

/** An operand's text goes into the expansion, so its range is checked there. */
export const pseudoOperands: Readonly<Record<string, WrittenOperand>> = {
  ...operands,
  value: operands.imm12,
  address: operands.jumpTarget,
  /** A register that the expansion overwrites. */
  rt: { ...operands.rs1, excluded: [0] },
  vt: { ...operands.vs1, excluded: [0] },
};

const rv32 = ({ xlen }: Isa): boolean => xlen === 32;
const rv64 = ({ xlen }: Isa): boolean => xlen === 64;

function forEach(words: string, make: (...parts: string[]) => PseudoInstruction[]): PseudoInstruction[] {
  return words.split(' ').flatMap((word) => make(...word.split(':')));
}

/** The second of a pair of instructions that reaches `address`. */
const LOW = '%pcrel_lo(. - 4)';
const upperInto = (register: string): string => `auipc ${register}, %pcrel_hi(address)`;

function extendByShifts(name: string, shift: string, bits: number): PseudoInstruction[] {
  return [32, 64]
    .filter((xlen) => xlen > bits)
    .map((xlen) => [
      `${name} rd, rs1`,
      `slli rd, rs1, ${xlen - bits}; ${shift} rd, rd, ${xlen - bits}`,
      (isa) => isa.xlen === xlen,
    ]);
}

const integer: PseudoInstruction[] = [
  ['nop', 'addi zero, zero, 0'],
  ['c.nop', 'c.addi zero, 0'],
  ['c.nop value', 'c.addi zero, value'],
  ...forEach('mv move', (name) => [[`${name} rd, rs1`, 'addi rd, rs1, 0']]),
  ['not rd, rs1', 'xori rd, rs1, -1'],
  ['neg rd, rs1', 'sub rd, zero, rs1'],
  ['negw rd, rs1', 'subw rd, zero, rs1', rv64],
  ['seqz rd, rs1', 'sltiu rd, rs1, 1'],
  ['snez rd, rs1', 'sltu rd, zero, rs1'],
  ['sltz rd, rs1', 'slt rd, rs1, zero'],
  ['sgtz rd, rs1', 'slt rd, zero, rs1'],
  ['sgt rd, rs1, rs2', 'slt rd, rs2, rs1'],
  ['sgtu rd, rs1, rs2', 'sltu rd, rs2, rs1'],
  ['sext.w rd, rs1', 'addiw rd, rs1, 0', rv64],
  ['zext.b rd, rs1', 'andi rd, rs1, 255'],
  ['zext.w rd, rs1', 'add.uw rd, rs1, zero', (isa) => rv64(isa) && isa.extensions.has('zba')],
  ...extendByShifts('zext.w', 'srli', 32),
  ...extendByShifts('zext.h', 'srli', 16),
  ...extendByShifts('sext.h', 'srai', 16),
  ...extendByShifts('sext.b', 'srai', 8),
  ...forEach('add and or xor slt sll srl sra ror bclr bext binv bset', (name) => [
    [`${name} rd, rs1, value`, `${name}i rd, rs1, value`],
  ]),
  ...forEach('add sll srl sra ror', (name) => [[`${name}w rd, rs1, value`, `${name}iw rd, rs1, value`, rv64]]),
  ['sltu rd, rs1, value', 'sltiu rd, rs1, value'],
  // The last operand tells a linker what it may relax.
  ['add rd, rs1, rs2, value', 'add rd, rs1, rs2'],
];

const memory: PseudoInstruction[] = [
  ...forEach('la lla lga la.tls.ie', (name) => [[`${name} rd, address`, `${upperInto('rd')}; addi rd, rd, ${LOW}`]]),
  ['la.tls.gd rd, address', `auipc rd, %tls_gd_pcrel_hi(address); addi rd, rd, ${LOW}`],
  ...forEach('lb lbu lh lhu lw lwu ld', (name) => [
    [`${name} rd, address`, `${upperInto('rd')}; ${name} rd, ${LOW}(rd)`],
  ]),
  ...forEach('sb:rs2 sh:rs2 sw:rs2 sd:rs2 flh:fd flw:fd fld:fd fsh:fs2 fsw:fs2 fsd:fs2', (name, data) => [
    [`${name} ${data}, address, rt`, `${upperInto('rt')}; ${name} ${data}, ${LOW}(rt)`],
  ]),
  ['fence', 'fence iorw, iorw'],
];

const control: PseudoInstruction[] = [
  ...forEach('beqz:beq bnez:bne bltz:blt bgez:bge', (name, base) => [
    [`${name} rs1, address`, `${base} rs1, zero, address`],
  ]),
  ...forEach('bgtz:blt blez:bge', (name, base) => [[`${name} rs1, address`, `${base} zero, rs1, address`]]),
  ...forEach('bgt:blt ble:bge bgtu:bltu bleu:bgeu', (name, base) => [
    [`${name} rs1, rs2, address`, `${base} rs2, rs1, address`],
  ]),
  ['j address', 'jal zero, address'],
  ['jal address', 'jal ra, address'],
  ...forEach('jr:zero jalr:ra', (name, link) => [
    [`${name} rs1`, `jalr ${link}, 0(rs1)`],
    [`${name} value(rs1)`, `jalr ${link}, value(rs1)`],
    [`${name} rs1, value`, `jalr ${link}, value(rs1)`],
  ]),
  ['jalr rd, rs1', 'jalr rd, 0(rs1)'],
  ['jalr rd, rs1, value', 'jalr rd, value(rs1)'],
  ['ret', 'jalr zero, 0(ra)'],
  ['call address', `${upperInto('ra')}; jalr ra, ${LOW}(ra)`],
  ['call rt, address', `${upperInto('rt')}; jalr rt, ${LOW}(rt)`],
  ['tail address', `${upperInto('t1')}; jalr zero, ${LOW}(t1)`],
  ['jump address, rt', `${upperInto('rt')}; jalr zero, ${LOW}(rt)`],
  ['scall', 'ecall'],
  ['sbreak', 'ebreak'],
];

const controlRegisters: PseudoInstruction[] = [
  ['csrr rd, csr', 'csrrs rd, csr, zero'],
  ...forEach('w s c', (action) => [
    [`csr${action} csr, rs1`, `csrr${action} zero, csr, rs1`],
    [`csr${action} csr, value`, `csrr${action}i zero, csr, value`],
    [`csr${action}i csr, value`, `csrr${action}i zero, csr, value`],
    [`csrr${action} rd, csr, value`, `csrr${action}i rd, csr, value`],
  ]),
  ...forEach('cycle time instret', (counter) => [
    [`rd${counter} rd`, `csrrs rd, ${counter}, zero`],
    [`rd${counter}h rd`, `csrrs rd, ${counter}h, zero`, rv32],
  ]),
  ...forEach('csr:fcsr sr:fcsr rm:frm flags:fflags', (name, csr) => [
    [`fr${name} rd`, `csrrs rd, ${csr}, zero`],
    [`fs${name} rs1`, `csrrw zero, ${csr}, rs1`],
    [`fs${name} rd, rs1`, `csrrw rd, ${csr}, rs1`],
  ]),
  ...forEach('rm:frm flags:fflags', (name, csr) => [
    [`fs${name}i value`, `csrrwi zero, ${csr}, value`],
    [`fs${name}i rd, value`, `csrrwi rd, ${csr}, value`],
  ]),
];

const floatingPoint: PseudoInstruction[] = [
  ...forEach('h s d', (format) => [
    [`fmv.${format} fd, fs1`, `fsgnj.${format} fd, fs1, fs1`],
    [`fneg.${format} fd, fs1`, `fsgnjn.${format} fd, fs1, fs1`],
    [`fabs.${format} fd, fs1`, `fsgnjx.${format} fd, fs1, fs1`],
    [`fgt.${format} rd, fs1, fs2`, `flt.${format} rd, fs2, fs1`],
    [`fge.${format} rd, fs1, fs2`, `fle.${format} rd, fs2, fs1`],
  ]),
  ['fmv.x.s rd, fs1', 'fmv.x.w rd, fs1'],
  ['fmv.s.x fd, rs1', 'fmv.w.x fd, rs1'],
];

/** Names from drafts of the vector specification, which assemblers still take. */
const renamedVector: PseudoInstruction[] = [
  ['vle1.v vd, (rs1)', 'vlm.v vd, (rs1)'],
  ['vse1.v vs3, (rs1)', 'vsm.v vs3, (rs1)'],
  ['vpopc.m rd, vs2, vm', 'vcpop.m rd, vs2, vm'],
  ...forEach('and or', (name) => [[`vm${name}not.mm vd, vs2, vs1`, `vm${name}n.mm vd, vs2, vs1`]]),
  ...forEach('vfred vfwred', (name) => [[`${name}sum.vs vd, vs2, vs1, vm`, `${name}usum.vs vd, vs2, vs1, vm`]]),
];

const vectorComparisons: PseudoInstruction[] = [
  ...forEach('vmsgt:vmslt vmsgtu:vmsltu vmsge:vmsle vmsgeu:vmsleu vmfgt:vmflt vmfge:vmfle', (name, base) => [
    [`${name}.vv vd, vs2, vs1, vm`, `${base}.vv vd, vs1, vs2, vm`],
  ]),
  // No unsigned value is below zero, and subtracting one from it would wrap round.
  ['vmsltu.vi vd, vs2, 0, vm', 'vmsne.vv vd, vs2, vs2, vm'],
  ['vmsgeu.vi vd, vs2, 0, vm', 'vmseq.vv vd, vs2, vs2, vm'],
  ...forEach('vmslt:vmsle vmsltu:vmsleu vmsge:vmsgt vmsgeu:vmsgtu', (name, base) => [
    [`${name}.vi vd, vs2, value, vm`, `${base}.vi vd, vs2, (value) - 1, vm`],
  ]),
  ...forEach('vmsge.vx:vmslt.vx vmsgeu.vx:vmsltu.vx', (name, less) => [
    [`${name} vd, vs2, rs1`, `${less} vd, vs2, rs1; vmnand.mm vd, vd, vd`],
    [`${name} vt, vs2, rs1, v0.t`, `${less} vt, vs2, rs1, v0.t; vmxor.mm vt, vt, v0`],
    [`${name} v0, vs2, rs1, v0.t, vt`, `${less} vt, vs2, rs1; vmandn.mm v0, v0, vt`],
    [
      `${name} vd, vs2, rs1, v0.t, vt`,
      `${less} vt, vs2, rs1; vmandn.mm vt, v0, vt; vmandn.mm vd, vd, v0; vmor.mm vd, vt, vd`,
    ],
  ]),
];

const vector: PseudoInstruction[] = [
  ['vneg.v vd, vs2, vm', 'vrsub.vx vd, vs2, zero, vm'],
  ['vnot.v vd, vs2, vm', 'vxor.vi vd, vs2, -1, vm'],
  ['vwcvt.x.x.v vd, vs2, vm', 'vwadd.vx vd, vs2, zero, vm'],
  ['vwcvtu.x.x.v vd, vs2, vm', 'vwaddu.vx vd, vs2, zero, vm'],
  ['vncvt.x.x.w vd, vs2, vm', 'vnsrl.wx vd, vs2, zero, vm'],
  ['vfneg.v vd, vs2, vm', 'vfsgnjn.vv vd, vs2, vs2, vm'],
  ['vfabs.v vd, vs2, vm', 'vfsgnjx.vv vd, vs2, vs2, vm'],
  ...forEach('vmmv.m vmcpy.m', (name) => [[`${name} vd, vs2`, 'vmand.mm vd, vs2, vs2']]),
  ['vmnot.m vd, vs2', 'vmnand.mm vd, vs2, vs2'],
  ['vmclr.m vd', 'vmxor.mm vd, vd, vd'],
  ['vmset.m vd', 'vmxnor.mm vd, vd, vd'],
  ...forEach('1 2 4 8', (count) => [[`vl${count}r.v vd, (rs1)`, `vl${count}re8.v vd, (rs1)`]]),
];

/** Of those with one mnemonic, the first that fits is used. `li` has a file of its own. */
export const pseudoInstructions: readonly PseudoInstruction[] = [
  ...integer,
  ...memory,
  ...control,
  ...controlRegisters,
  ...floatingPoint,
  ...vector,
  ...vectorComparisons,
  ...renamedVector,
];
