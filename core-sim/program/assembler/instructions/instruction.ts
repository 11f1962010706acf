// Assembles a statement that is an instruction or a pseudo-instruction.
import { whyMissing } from '../../../isa/decode.ts';
import { needsOtherXlen } from '../../../isa/missing-extension.ts';
import { fillWithNops } from '../directives/padding.ts';
import type { Assembly } from '../assembly.ts';
import { fitsInBytes } from '../directives/data.ts';
import type { Directive } from '../directives/directive.ts';
import { Mistake } from '../mistakes.ts';
import { Scanner } from '../source/scanner.ts';
import { emitExactly, emitInstruction } from './emit.ts';
import { encode, writeWord } from './encode.ts';
import { type Form, formsOf, type RealForm } from './forms.ts';
import { loadImmediate } from './load-immediate.ts';
import { pseudoOperands } from './pseudo-instructions.ts';
import { type Argument, chooseForm, parseSyntax, readArguments } from './syntax.ts';

const isReal = (form: Form): form is RealForm => 'row' in form;

function emitReal({ row }: RealForm, args: readonly Argument[], assembly: Assembly): void {
  const why = whyMissing(row, assembly.isa);
  if (why) throw new Mistake(why);
  emitInstruction(row, args, assembly);
}

/** Reads a real instruction that the assembler itself wrote. Its mistakes are blamed on `offset`. */
function readGenerated(text: string, offset: number, assembly: Assembly): { form: RealForm; args: Argument[] } {
  const [mnemonic] = text.split(' ', 1);
  const forms = formsOf(assembly.isa).of(mnemonic).filter(isReal);
  if (forms.length === 0) throw new Mistake(`this stands for ${mnemonic}, which ${assembly.isa.name} lacks`);
  return chooseForm(forms, new Scanner(text, mnemonic.length, offset), assembly, mnemonic);
}

function emitGenerated(instructions: readonly string[], offset: number, assembly: Assembly): void {
  for (const text of instructions) {
    const { form, args } = readGenerated(text, offset, assembly);
    emitReal(form, args, assembly);
  }
}

function expand(template: string, args: readonly Argument[]): string {
  const textOf = (word: string): string => args.find(({ name }) => name === word)?.text ?? word;
  // An operand that was left out leaves a comma at the end.
  return template.replace(/(?<=[ (])\w+/g, textOf).replace(/, $/, '');
}

const LOAD_IMMEDIATE = parseSyntax('rd, value', pseudoOperands);

/** A value that is known only after layout gets as many instructions as it then needs. */
function emitLoadImmediate([register, { value, offset }]: readonly Argument[], assembly: Assembly): void {
  const { xlen } = assembly.isa;
  const instructions = (): string[] => {
    const number = assembly.evaluator.valueOf(value, offset);
    if (!fitsInBytes(number, xlen / 8))
      throw new Mistake(needsOtherXlen('a value of over 32 bits', assembly.isa), offset);
    return loadImmediate(register.text, BigInt.asIntN(xlen, number), xlen);
  };
  if (typeof value === 'bigint') return emitGenerated(instructions(), offset, assembly);

  assembly.firstInstruction ??= assembly.here();
  const sizeAt = (_: number, size: number): number => Math.max(size, 4 * instructions().length);
  assembly.emitSized(4, { isPadding: false, sizeAt }, (out) => {
    fillWithNops(out);
    for (const [index, text] of instructions().entries()) {
      const { form, args } = readGenerated(text, offset, assembly);
      writeWord(out.subarray(4 * index, 4 * index + 4), encode(form.row.match, args, assembly, 0));
    }
  });
}

/** A write to a read-only CSR, which is illegal on every machine. */
const UNIMP = 0xc0001073;

/** The pseudo-instructions that no template describes. */
export const specialInstructions: Readonly<Record<string, Directive>> = {
  li: (scanner, assembly) => emitLoadImmediate(readArguments(scanner, assembly, LOAD_IMMEDIATE, 'li'), assembly),
  unimp: (_, assembly) => emitExactly(4, UNIMP, [], assembly),
  'c.unimp': (_, assembly) => emitExactly(2, 0, [], assembly),
};

export function assembleInstruction(mnemonic: string, scanner: Scanner, assembly: Assembly): void {
  const { isa } = assembly;
  const forms = formsOf(isa).of(mnemonic);
  if (forms.length === 0) throw new Mistake(needsOtherXlen(mnemonic, isa));
  const { form, args } = chooseForm(forms, scanner, assembly, mnemonic);
  if (isReal(form)) return emitReal(form, args, assembly);
  if (/^ll?a$/.test(mnemonic) && typeof args[1].value === 'bigint') return emitLoadImmediate(args, assembly);

  // Registers have been checked by now, so a mistake in the expansion is about the operand that is a value.
  const blamed = args.findLast(({ operand }) => ['integer', 'target', 'csr'].includes(operand.kind));
  emitGenerated(
    form.expansion.map((template) => expand(template, args)),
    blamed?.offset ?? 0,
    assembly,
  );
}
