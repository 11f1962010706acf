import { csrNumbers } from '../../../isa/csr-names.ts';
import { Opcode } from '../../../isa/encoding.ts';
import { fitsOperand, type Operand, type RegisterFile } from '../../../isa/operands.ts';
import {
  byName,
  FENCE_LETTERS,
  isRegisterName,
  registerNames,
  registerNumbers,
  roundingModeNames,
  vtypeFields,
} from '../../operand-names.ts';
import type { Assembly } from '../assembly.ts';
import type { Expression } from '../expression.ts';
import { Mistake } from '../mistakes.ts';
import { readExpression } from '../read-expression.ts';
import type { Scanner } from '../source/scanner.ts';

/** An operand of the table, or one that only `.insn` has. */
export interface WrittenOperand extends Omit<Operand, 'kind'> {
  readonly kind: Operand['kind'] | 'anyRegister' | 'opcode';
}

type Reader = (scanner: Scanner, assembly: Assembly, operand: WrittenOperand) => Expression;

function register(numbers: ReadonlyMap<string, number>, file: RegisterFile, expected: string): Reader {
  return (scanner, _, operand) => {
    const { offset } = scanner;
    const number = scanner.lookUp(numbers) ?? scanner.fail(expected);
    const isRestricted = operand.bias !== undefined || operand.excluded !== undefined;
    if (!isRestricted || fitsOperand(operand, number)) return BigInt(number);
    const allowed = operand.bias ? `; use one of ${file}8 to ${file}15` : '';
    throw new Mistake(`this instruction cannot have ${registerNames[file][number]} here${allowed}`, offset);
  };
}

/** A compiler may give a variable a register's name, but it never makes one an immediate by itself. */
const integer: Reader = (scanner, assembly) => {
  const name = scanner.peekName();
  if (name && isRegisterName(name) && !assembly.symbols.isDefined(name)) scanner.fail('a value');
  return readExpression(scanner, assembly);
};

function nameOrInteger(numbers: ReadonlyMap<string, number>): Reader {
  return (scanner, assembly, operand) => {
    const number = scanner.lookUp(numbers);
    return number === undefined ? integer(scanner, assembly, operand) : BigInt(number);
  };
}

const roundingModes = byName(roundingModeNames);

const fenceSet: Reader = (scanner) => {
  const letters = scanner.match(/(?=\w)(0|i?o?r?w?)\b/y) ?? scanner.fail('some of the letters "iorw", in that order');
  return FENCE_LETTERS.reduce((set, letter) => 2n * set + BigInt(letters.includes(letter)), 0n);
};

const vtypeParts = vtypeFields.map(({ shift, names }) => ({ shift, values: byName(names) }));

const vtype: Reader = (scanner, assembly, operand) => {
  const name = scanner.peekName() ?? '';
  if (!/^(e\d+|mf?\d+|[tm][au])$/i.test(name)) return integer(scanner, assembly, operand);
  let bits = 0;
  for (const { shift, values } of vtypeParts) {
    const value = scanner.lookUp(values);
    if (value === undefined) continue;
    bits |= value << shift;
    if (!scanner.accept(',')) return BigInt(bits);
  }
  return scanner.fail('a vector type: e8 to e64, then mf8 to m8, ta or tu, and ma or mu');
};

const mask: Reader = (scanner) => (scanner.match(/v0\.t\b/iy) ? 0n : scanner.fail('"v0.t"'));

const MOST_LISTED = 8;

const named: Reader = (scanner, _, { names = [] }) => {
  const listed = names.length > MOST_LISTED ? `${names[0]} to ${names.at(-1)}` : names.filter(Boolean).join(', ');
  return BigInt(scanner.lookUp(byName(names)) ?? scanner.fail(`one of ${listed}`));
};

const COMPRESSED_OPCODES = { C0: 0, C1: 1, C2: 2 };
const opcodes = new Map(Object.entries({ ...Opcode, ...COMPRESSED_OPCODES }));
const allRegisters = new Map(Object.values(registerNumbers).flatMap((numbers) => [...numbers]));

export const operandReaders: Readonly<Record<WrittenOperand['kind'], Reader>> = {
  x: register(registerNumbers.x, 'x', 'an integer register'),
  f: register(registerNumbers.f, 'f', 'a floating-point register'),
  v: register(registerNumbers.v, 'v', 'a vector register'),
  anyRegister: register(allRegisters, 'x', 'a register'),
  integer,
  target: readExpression,
  csr: nameOrInteger(new Map(Object.entries(csrNumbers))),
  opcode: nameOrInteger(opcodes),
  roundingMode: (scanner) =>
    BigInt(scanner.lookUp(roundingModes) ?? scanner.fail(`a rounding mode (${[...roundingModes.keys()].join(', ')})`)),
  fenceSet,
  vtype,
  mask,
  named,
};
