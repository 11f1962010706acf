import { expect, test } from 'vitest';
import { mistakesIn } from '../../../tests/support/assembly.ts';

test('several mistakes are reported at once, in order, each with its place', () => {
  expect(mistakesIn('main:\n  j nowhere\n  adii a0, a0, 1\n  addi a0, a0, 5000\n\tlw a0, 4(q1)')).toEqual([
    'test.s:2:5: "nowhere" is not defined',
    'test.s:3:3: unknown instruction "adii"; did you mean "addi"?',
    'test.s:4:16: this value must be from -2048 to 2047, not 5000',
    'test.s:5:11: expected an integer register, not "q1"',
  ]);
});

test('a mistake in a macro names the call, and one in an included file names that file', () => {
  expect(mistakesIn('.include "m.s"\nbump f0', 'rv32g', { 'm.s': '.macro bump r\n  addi \\r, a0, 1\n.endm' })).toEqual([
    'm.s:2:8: expected an integer register, not "f0" (in macro "bump" called at test.s:2)',
  ]);
});

test.each([
  ['vadd.vv v1, v2, v3', /vadd.vv needs the extension zve32x, which rv32i lacks; the machine generic has it/],
  ['c.nop', /needs the extension c /],
  ['ld a0, 0(sp)', /1:1: ld needs RV64, .* the machine generic64 is RV64/],
  ['li a0, 1 << 40', /1:8: a value of over 32 bits needs RV64/],
  ['.attribute arch, "rv64i2p1"', /this program needs RV64/],
  ['call prinft', /1:6: "prinft" is not defined; did you mean "printf"\?/],
  ['a: nop\na: nop', /2:1: "a" is already defined at test.s:1/],
  ['j 1b', /there is no label "1:" before this/],
  ['addi a0, a0, %pcrel_lo(x); x: nop', /must name the label of an auipc/],
  ['.byte 1; nop', /odd address/],
  ['nop; .byte 256', /256 does not fit in 8 bits/],
  ['nop; .word 1 / 0', /division by zero/],
  ['nop; .string "open', /no closing quote/],
  ['nop /* open\n ret', /1:\d+: this comment has no end/],
  ['nop; .if 1', /this .if has no .endif/],
  ['nop; .macro m', /this .macro has no .endm/],
  ['nop; .rept n; .endr', /"n" is not defined before it/],
  ['nop; .include "/etc/passwd"', /cannot find the file/],
  ['# nothing', /has no instructions/],
  ['a = b; b = a; li a0, a', /in terms of itself/],
  ['.macro m; m; .endm; m', /nest at most 100 deep/],
  ['.include "test.s"', /nest at most 100 deep/],
  ['.rept 1 << 60; .if 0; .endif; .endr', /more than 1000000 statements/],
  ['.macro m a; m \\a\\a\\a\\a\\a\\a\\a\\a; .endm; m x', /more than 32000000 characters/],
  ['nop; .zero 1 << 40', /limit of 256 MiB/],
  ['nop; .align 30', /power of two up to/],
  [`li a0, ${'('.repeat(300)}`, /nest at most 200 deep/],
  ['.rept 30; bad; .endr', /stopped after 20 errors/],
])('%j is refused', (text, message) => {
  expect(mistakesIn(text, 'rv32i').join('\n')).toMatch(message);
});
