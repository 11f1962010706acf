import type { Hart } from '../../hart/hart.ts';
import { illegalInstruction } from '../../hart/trap.ts';
import { csrName } from '../csr-names.ts';
import { encoding, Opcode } from '../encoding.ts';
import { inExtension, type Instruction, type RowBody } from '../instruction.ts';
import { needsExtension } from '../missing-extension.ts';
import type { Isa } from '../isa-string.ts';
import { type Csr, csrs } from './csrs.ts';

/** Traps unless the machine has this CSR and allows the access. */
function findCsr(number: number, isa: Isa, writes: boolean): Csr {
  const name = csrName(number);
  const csr = csrs[name];
  if (!csr || (csr.xlen ?? isa.xlen) !== isa.xlen) throw illegalInstruction(`${isa.name} has no CSR ${name}`);
  if (csr.extension && !isa.extensions.has(csr.extension)) {
    throw illegalInstruction(needsExtension(`the CSR ${name}`, csr.extension, isa));
  }
  if (writes && !csr.write) throw illegalInstruction(`the CSR ${name} is read-only`);
  return csr;
}

const WRITE = 1;
const IMMEDIATE_FORM = 4;

/** The register form and the immediate form. */
function csrAccess(name: string, funct3: number, update: (old: bigint, source: bigint) => bigint): RowBody[] {
  const access = (hart: Hart, { rd, control }: Instruction, source: bigint, sourceField: number): void => {
    const { isa } = hart.options;
    // Setting or clearing with x0, or with an immediate of zero, only reads.
    const writes = funct3 === WRITE || sourceField !== 0;
    const csr = findCsr(control, isa, writes);
    const old = csr.read(hart);
    if (writes) csr.write?.(hart, BigInt.asUintN(isa.xlen, update(old, source)));
    hart.setX(rd, old);
  };
  return [
    {
      name,
      syntax: 'rd, csr, rs1',
      match: encoding(Opcode.SYSTEM, funct3),
      timing: 'csr',
      semantics: { kind: 'routine', run: (hart, each) => access(hart, each, hart.x[each.rs1], each.rs1) },
    },
    {
      name: `${name}i`,
      syntax: 'rd, csr, uimm5',
      match: encoding(Opcode.SYSTEM, funct3 | IMMEDIATE_FORM),
      timing: 'csr',
      semantics: { kind: 'routine', run: (hart, each) => access(hart, each, BigInt(each.imm), each.imm) },
    },
  ];
}

export const csrInstructions = inExtension('zicsr', [
  ...csrAccess('csrrw', WRITE, (_, source) => source),
  ...csrAccess('csrrs', 2, (old, source) => old | source),
  ...csrAccess('csrrc', 3, (old, source) => old & ~source),
]);
