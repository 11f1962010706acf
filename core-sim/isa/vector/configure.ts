import { encoding, Opcode } from '../encoding.ts';
import { inExtension, type RowBody } from '../instruction.ts';
import { Category } from './formats.ts';

type Source = 'register' | 'immediate';

function configure(name: string, syntax: string, funct7: number, avl: Source, vtype: Source): RowBody {
  const match = encoding(Opcode.OP_V, Category.OPCFG, funct7);
  return { name, syntax, match, timing: 'vectorConfigure', semantics: { kind: 'configure', avl, vtype } };
}

export const vectorConfiguration = inExtension('zve32x', [
  configure('vsetvli', 'rd, rs1, vtype11', 0x00, 'register', 'immediate'),
  configure('vsetivli', 'rd, uimm5, vtype10', 0x60, 'immediate', 'immediate'),
  configure('vsetvl', 'rd, rs1, rs2', 0x40, 'register', 'register'),
]);
