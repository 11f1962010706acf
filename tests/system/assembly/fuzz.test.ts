// Whatever the input, the answer is a result or an InputError.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileCondition } from '../../../core-sim/expression/condition.ts';
import { parseExpression } from '../../../core-sim/expression/parse.ts';
import { InputError } from '../../../core-sim/input-error.ts';
import { parseIsa } from '../../../core-sim/isa/isa-string.ts';
import { listProgram } from '../../../core-sim/program/disassembler/listing.ts';
import { readElf } from '../../../core-sim/program/elf/read-elf.ts';
import { loadProgram } from '../../../core-sim/execute/load.ts';
import { assembleText } from '../../support/assembly.ts';

const SCALE = Number(process.env.RVSWEEP_TEST_FUZZ ?? 1);

/** Both outcomes must come up, or the inputs reach only the first check. */
function fuzz<Input>(inputs: fc.Arbitrary<Input>, runs: number, attempt: (input: Input) => void) {
  const outcomes = new Set<string>();
  const property = fc.property(inputs, (input) => {
    try {
      attempt(input);
      outcomes.add('result');
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.message).not.toMatch(/\b(undefined|NaN)\b|\[object/);
      outcomes.add('error');
    }
  });
  fc.assert(property, { numRuns: runs * SCALE });
  expect(outcomes.size).toBe(2);
}

const oneOf = (words: string) => fc.constantFrom(...words.trim().split(/\s+/));

const VALUES = '0 1 -1 2 31 64 4096 0x7fffffff 0x80000000 0xffffffffffffffff 1e999 a b . 1b 1f (a-b) .-a a-. 1<<62';

const STATEMENTS = String.raw`
  a: | b: | 1: | a = _ | .set b, _ | . = _ | .equiv a, _ | .size a, _ | .weak a | .comm b, _, _ | main: | .data | .bss | .text
  li a0, _ | la a0, _ | lw a0, _(sp) | sw a0, _, t0 | beqz a0, _ | j _ | call _ | c.j _ | csrr a0, _ | vsetvli a0, a1, _
  lui a0, %hi(_) | auipc a0, %got_pcrel_hi(_) | addi a0, a0, %pcrel_lo(_) | vmsge.vi v1, v2, _ | .option rvc | .option pop
  .insn _ | .insn _, _ | .insn r _, _, _, a0, a1, a2 | .byte _ | .dword _ | .double _ | .uleb128 _ | .sleb128 _ | .string "\x"
  .align _ | .balign _, _, _ | .space _, _ | .fill _, _, _ | .org _ | .incbin "test.s", _, _ | .section .init_array.1
  .section .debug_info | .previous | .popsection | .if _ | .elseif _ | .else | .endif | .rept (_) & 7 | .irp x, _, _ | .endr
  .macro m x=_ | .endm | .exitm | m _ | m %_ | .altmacro | local a | .word \x | \x\(): | .end`
  .trim()
  .split(/\s+\|\s+|\n\s*/);

const statement = fc
  .tuple(fc.constantFrom(...STATEMENTS), fc.array(oneOf(VALUES), { minLength: 3, maxLength: 3 }))
  .map(([text, values]) => text.replace(/(?<![a-z])_/g, (_, offset: number) => values[offset % 3]));
const source = fc.array(statement, { maxLength: 8 }).map((lines) => ['nop', ...lines].join('\n'));

function damaged(text: fc.Arbitrary<string>): fc.Arbitrary<string> {
  const noise = fc.oneof(oneOf('" \' \\ ( ) , ; : # /* % @ <'), fc.string({ unit: 'binary', maxLength: 2 }));
  return fc.tuple(text, fc.nat(), fc.nat(3), noise).map(([whole, place, removed, added]) => {
    const at = place % (whole.length + 1);
    return whole.slice(0, at) + added + whole.slice(at + removed);
  });
}

test('the assembler survives any source', () => {
  const inputs = fc.tuple(fc.oneof(source, damaged(source)), fc.constantFrom('rv32gcv', 'rv64i'));
  fuzz(inputs, 1500, ([text, isa]) => assembleText(text, isa));
});

test('the ELF loader survives any file', () => {
  const file = readFileSync(new URL('../../../configs/validation/programs/vector/winograd.elf', import.meta.url));
  // The headers are at the start, and the tables of sections and symbols at the end.
  const place = fc.oneof(
    fc.nat(180),
    fc.nat(900).map((back) => file.length - 1 - back),
    fc.nat(file.length - 1),
  );
  const changes = fc.array(fc.tuple(place, fc.oneof(fc.constantFrom(0, 0xff), fc.nat(255))), { maxLength: 6 });
  fuzz(fc.tuple(changes, fc.option(place, { freq: 2 })), 200, ([edits, length]) => {
    const bytes = Uint8Array.from(file);
    for (const [at, byte] of edits) bytes[at] = byte;
    const program = readElf(bytes.subarray(0, length ?? undefined), 'test.elf');
    loadProgram(program, 128);
    program.sourceOf(program.entry);
    listProgram(
      { ...program, code: program.code?.map(({ address, size }) => ({ address, size: Math.min(size, 200) })) },
      parseIsa(`rv${program.xlen}gcv`),
    );
  });
});

test('the expression language survives any text', () => {
  const { expression } = fc.letrec<{ expression: string }>((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4 },
      oneOf('0 1 -1 64 0.5 1e308 0xffffffffffffffff lanes on "text"'),
      fc
        .tuple(tie('expression'), oneOf('+ - * / % ** << >> & | ^ < == && or'), tie('expression'))
        .map((parts) => `(${parts.join(' ')})`),
      fc.tuple(oneOf('- ~ ! min max log2 abs'), tie('expression')).map(([name, inner]) => `${name}(${inner})`),
    ),
  }));
  const texts = fc.oneof(expression, damaged(expression));
  const vocabulary = { noun: 'parameter', quantities: { lanes: { type: 'number', of: () => 4 } } } as const;
  fuzz(texts, 1000, (text) => compileCondition(`${text} > 0`, vocabulary)(undefined));
  fuzz(texts, 1000, (text) => parseExpression(text));
});
