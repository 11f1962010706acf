import { describe, expect, test } from 'vitest';
import { assembleText, bytesAt } from '../../../tests/support/assembly.ts';
import { wordsFromUs } from '../../../tests/support/encodings.ts';
import { runOnce } from '../../../tests/support/run-program.ts';

/** In hexadecimal, the bytes that the text puts in the data section. */
function dataOf(text: string, included?: Record<string, string>): string {
  const program = assembleText(`nop; .data; first:\n${text}\n.data; last: .byte 0`, 'rv64g', included);
  const [start, end] = ['first', 'last'].map((name) => program.symbols.get(name)?.address ?? 0);
  return bytesAt(program, start, end).toString('hex');
}

function run(text: string, isa = 'rv32i') {
  const { exitCode, stdout, instructions } = runOnce(assembleText(text, isa), { isa });
  return { exitCode, stdout, instructions };
}

test.each([
  ['numbers have a base', ".byte 10, 0x10, 0b10, 010, 'a', '\\n'", '0a100208610a'],
  ['integers are little-endian', '.half -2; .word 0x01020304; .dword 1 << 63', 'feff040302010000000000000080'],
  ['shifts and bitwise operators bind tighter than +', '.byte 1 + 1 << 2, 2 + 3 & 1, 7 - 2 - 1', '050304'],
  ['a true comparison is all ones', '.byte 1 < 2, 1 && 2, !5', 'ff0100'],
  [
    'floats round once, to even',
    '.float 1.00000005960464477539062500001, -0.0; .float16 65520',
    '0100803f00000080007c',
  ],
  ['a double may be subnormal', '.double 5e-324', '0100000000000000'],
  ['strings hold escapes and comment marks', '.string "a\\t#;\\x41\\101"; .ascii "é"', '6109233b414100c3a9'],
  ['comments vanish', '.byte 1 # 2\n.byte /* 3,\n 4 */\n.byte 5 // 6', '0105'],
  ['LEB128 takes what it needs', '.uleb128 300; .sleb128 -65', 'ac02bf7f'],
  ['.align takes a power of two', '.byte 1; .align 2; .byte 2; .balign 2, 9', '010000000209'],
  ['padding has a value', '.space 2, 7; .zero 1; .fill 2, 2, 0x0102; .org 8, 5', '0707000201020105'],
  ['a symbol may be used before it is set', '.byte later, end - first; later = 3; end:', '0302'],
  ['each use sees the value of its time', '.set n, 1; .byte n; .set n, n + 1; .byte n', '0102'],
  ['numbered labels are reused', '1: .byte 1f - 1b, 0; 1: .byte . - 1b', '020000'],
  ['sections resume where they left off', '.byte 1; .pushsection .rodata; .byte 2; .popsection; .byte 3', '0103'],
  [
    'macros take defaults, names and any case',
    '.macro Two a, b=9; .byte \\a, \\b; .endm; TWO 1; two b=2, a=3',
    '01090302',
  ],
  ['a macro may recur', '.macro down n; .if \\n; .byte \\n; down \\n-1; .endif; .endm; down 3', '030201'],
  [
    'a macro makes labels',
    '.macro m x; \\x\\()_\\@: .byte 1; .exitm; .byte 2; .endm; m a; m a; .byte a_1 - a_0',
    '010101',
  ],
  ['an argument may hold statements', '.macro m all; \\all; .endm; m ".byte 1; .byte 2"', '0102'],
  ['repeats nest', '.irp a, 1, 2; .irpc b, 34; .rept 2; .byte 0x\\a\\()\\b; .endr; .endr; .endr', '1313141423232424'],
  [
    'one branch is taken',
    '.macro m n; .if \\n == 1; .if 1; .byte 1; .endif; .elseif \\n == 2; .byte 2; .else; .byte 3; .endif; .endm; m 1; m 2; m 5',
    '010203',
  ],
  [
    'a repeat in a macro sees its arguments in every condition',
    '.macro m n; .irp i, 1, 2; .if \\i == 3; .elseif \\i == \\n; .byte \\i; .endif; .endr; .endm; m 2',
    '02',
  ],
  ['text is compared', '.ifc a, a; .byte 1; .endif; .ifnb; .byte 2; .endif; .ifndef x; .byte 3; .endif', '0103'],
  [
    '.altmacro works values out',
    '.altmacro; .macro m n; LOCAL l; l: .byte 1\\n, n, . - l; .endm; i = 2; m %i + 1; m <4>',
    '0d03020e0402',
  ],
  ['line ends may be those of Windows', '.byte 1\r\n.byte 2\r.byte 3', '010203'],
])('%s', (_, text, bytes) => {
  expect(dataOf(text)).toBe(bytes);
});

test('a file is included relative to the one that names it', () => {
  const files = {
    'lib/a.s': '.include "../b.s"; .incbin "c.bin", 1, 2',
    'b.s': '.byte 7',
    'lib/c.bin': '\x01\xff\x03\x04',
  };
  expect(dataOf('.include "lib/a.s"', files)).toBe('07ff03');
});

test.each([
  ['vsetvli t1, t0, e32', '0102f357'],
  ['VADD.VV V3, v1, v2', '021101d7'],
  ['lw x10, (fp)', '00042503'],
  ['.insn r OP, 0, 0, a0, a1, a2', '00c58533'],
  ['.insn i 0x03, 2, a0, 4(a1)', '0045a503'],
  ['lui a0, %hi(0x12345800); addi a0, a0, %lo(0x12345800)', '12346537 80050513'],
  ['.option arch, +c; addi a0, a0, 1; .option push; .option norvc; nop; .option pop; nop', '0505 00000013 0001'],
  ['.attribute arch, "rv32i2p1_c2p0"; 1: beqz a0, 1b', 'c101'],
])('%s is %s', (text, words) => {
  expect(wordsFromUs('rv32gcv', [text])).toEqual([words]);
});

describe('a program', () => {
  test('starts at _start, or else main, or else its first instruction', () => {
    expect(run('main: li a0, 1; ret; _start: li a0, 2; ret').exitCode).toBe(2);
    expect(run('other: ret; main: li a0, 1; ret')).toMatchObject({ exitCode: 1, instructions: 2 });
    expect(run('.word 0; li a0, 3; ret').exitCode).toBe(3);
  });

  test('may branch further than a branch reaches', () => {
    expect(run('li a0, 4; bnez a0, far; .zero 8192; far: ret').exitCode).toBe(4);
  });

  test('has only the parts of the runtime that it refers to', () => {
    expect([...assembleText('main: ret').symbols.keys()]).toEqual(['main']);
    const { symbols } = assembleText('main: tail strlen');
    expect([symbols.has('strlen'), symbols.has('printf')]).toEqual([true, false]);
  });

  test('may use the names of the runtime for its own ends', () => {
    const text = 'main: la a0, .Lword; call puts; strlen: li a0, 5; putchar: tail exit; .data; .Lword: .string "hi"';
    expect(run(text)).toMatchObject({ exitCode: 5, stdout: 'hi\n' });
  });

  test.each(['rv32i', 'rv64g'])('gets the random numbers of the C standard on %s', (isa) => {
    // The first two values of the standard's example generator are 16838 and 5758.
    expect(run('main: call rand; mv s0, a0; call rand; add a0, a0, s0; tail exit', isa).exitCode).toBe(16838 + 5758);
  });
});
