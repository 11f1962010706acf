import type { Assembly } from '../assembly.ts';
import { readCount, readExpression } from '../read-expression.ts';
import type { Scanner } from '../source/scanner.ts';
import { type Directive, type Directives, ignored } from './directive.ts';
import { alignTo, checkAlignment, origin } from './padding.ts';

/** Bytes that are linked into a program under a label. */
export interface LinkedData {
  readonly label: string;
  /** The contents, or the size of a block of zeros. */
  readonly bytes: Uint8Array | number;
  readonly alignment: number;
}

export function linkData(assembly: Assembly, { label, bytes, alignment }: LinkedData): void {
  const { sections, symbols, statement } = assembly;
  const size = typeof bytes === 'number' ? bytes : bytes.length;
  sections.push(sections.named(typeof bytes === 'number' ? '.bss.linked' : '.data.linked'));
  alignTo(assembly, alignment);
  const start = assembly.here();
  assembly.emit(size, typeof bytes === 'number' ? undefined : (out) => out.set(bytes));
  sections.pop();
  symbols.define(label, start, statement);
  symbols.sizes.set(label, BigInt(size));
}

function readNameAndComma(scanner: Scanner): string {
  const name = scanner.name();
  scanner.expect(',');
  return name;
}

/** Reads the value of `name = value`. */
export function assignTo(name: string, scanner: Scanner, assembly: Assembly): void {
  if (name === '.') origin(scanner, assembly);
  else assembly.symbols.assign(name, readExpression(scanner, assembly));
}

const defineOnce: Directive = (scanner, assembly) =>
  assembly.symbols.define(readNameAndComma(scanner), readExpression(scanner, assembly), assembly.statement);

/** Enough for any scalar. */
const DEFAULT_COMMON_ALIGNMENT = 16;

const common: Directive = (scanner, assembly) => {
  const label = readNameAndComma(scanner);
  const bytes = readCount(scanner, assembly);
  const isAligned = scanner.accept(',');
  const { offset } = scanner;
  const alignment = isAligned ? checkAlignment(readCount(scanner, assembly), offset) : DEFAULT_COMMON_ALIGNMENT;
  linkData(assembly, { label, bytes, alignment });
};

export const symbolDirectives: Directives = {
  '.set .equ': (scanner, assembly) => assignTo(readNameAndComma(scanner), scanner, assembly),
  '.equiv .eqv': defineOnce,
  '.comm .lcomm .common': common,
  '.weak': (scanner, { symbols }) => scanner.each(() => symbols.weak.add(scanner.name())),
  '.size': (scanner, assembly) =>
    assembly.symbols.sizes.set(readNameAndComma(scanner), readExpression(scanner, assembly)),
  // A program is one file, so every symbol is visible throughout it.
  '.globl .global .local .extern .hidden .protected .internal .type .variant_cc': ignored,
};
