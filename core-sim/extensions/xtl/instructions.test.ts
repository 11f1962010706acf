// The proposal's own examples are in configs/validation/xtl-examples.yaml.
import { describe, expect, test } from 'vitest';
import { hartOptions, kernelProgram, mistakeOf } from '../../../tests/support/kernels.ts';
import { faultOfText, runText } from '../../../tests/support/run-program.ts';
import { cyclesPerRepeat } from '../../../tests/support/timing.ts';
import { parseIsa } from '../../isa/isa-string.ts';
import { buildKernel } from '../../kernels/build.ts';
import { kernelNamed } from '../../kernels/catalogue.ts';
import { assemble } from '../../program/assembler/assemble.ts';

const isa = 'rv32gcv_xtl';
const [INT4, INT8, INT16, INT32, FLOAT8] = [1, 2, 4, 8, 0x40];

const block = (type: number, slices: number, rows: number, columns: number) =>
  `li t0, ${type}; csrw ttype, t0; li t0, ${(slices << 16) | (rows << 8) | columns}; csrw tshape, t0`;

const slicesOf = (width: number) => `li t0, ${width}; csrw tloadwidth, t0; csrw tstorewidth, t0
  .irp slice, 0, 1, 2, 3, 4, 5, 6, 7; csrwi tloadstride\\slice, \\slice; csrwi tstorestride\\slice, \\slice; .endr`;

/** The word at byte `at` of tl1 after `body`, which finds slices of 4 bytes and a0 in the middle of some words. */
function wordAfter(body: string, at = 0): number {
  const text = `la a0, middle; ${slicesOf(4)}; ${block(INT8, 8, 16, 8)}; ${body}
    ${slicesOf(128)}; ${block(INT8, 8, 16, 8)}; tl.store tl1, 0(a0); lw a0, ${at}(a0); li a7, 93; ecall
    .data; .word 0xaa, 0xbb; middle: .word 0x7f80107e, 1, 2, 3, 4, 5, 6, 7; .zero 1024`;
  return runText(text, { isa }).exitCode;
}

const wordOf = (line: string) => {
  const { segments } = assemble({ name: 'a.s', files: { 'a.s': `_start: ${line}` } }, { isa: parseIsa(isa) });
  return Buffer.from(segments[0].bytes).readUInt32LE(0);
};

test.each([
  ['tl.mload tl1, -1(a1)', 0b00_0_1_11111111_00001_000_01011_1011011],
  ['tl.store tl3, 2(a0)', 0b10_1_0_00000010_00011_010_01010_1011011],
  ['tl.addi tl1, tl0, 50', 0b01_00_00110010_00000_010_00001_1011011],
  ['tl.merge.1 tl13, tl14, tl15', 0b11_00101_01111_01110_001_01101_1011011],
  ['tl.xpose.23 tl1, tl2, a0', 0b11_01011_00010_00001_011_01010_1011011],
])("%s has the proposal's fields", (line, word) => expect(wordOf(line)).toBe(word));

test('the assembler says what it wants for a tensor register', () => {
  expect(() => wordOf('tl.addi v1, tl0, 1')).toThrow('one of tl0 to tl31');
});

test.each([
  ['strides and the offset count in widths', 'li t0, -3; csrw tloadstride1, t0; tl.load tl1, 1(a0)', 4, 0xaa],
  ['a masked load fetches a chosen slice', 'csrwi tloadmask, 0xc; tl.mload tl1, 0(a0)', 8, 2],
  ['a masked load clears the others', 'tl.addi tl1, tl0, 1; csrwi tloadmask, 0xc; tl.mload tl1, 0(a0)', 4, 0],
  ['register 0 stays zero', 'tl.load tl0, 0(a0); tl.addi tl1, tl0, 0', 0, 0],
  ['int8 saturates upward', 'tl.load tl1, 0(a0); tl.addi tl1, tl1, 5', 0, 0x7f85157f],
  ['int8 saturates downward', 'tl.load tl1, 0(a0); tl.addi tl1, tl1, -1', 0, 0x7e800f7d],
  ['int4 saturates', `tl.load tl1, 0(a0); ${block(INT4, 8, 32, 8)}; tl.addi tl1, tl1, 1`, 0, 0x7091217f],
  ['int16 saturates', `tl.load tl1, 0(a0); ${block(INT16, 8, 8, 8)}; tl.addi tl1, tl1, 127`, 0, 0x7fff10fd],
  [
    'a concatenation ends in zeros',
    'tl.load tl1, 0(a0); csrwi tmask1, 2; csrwi tmask2, 8; tl.concat.2 tl1, tl1, tl1',
    0,
    0x7f10,
  ],
  [
    'a merge takes rows from its first source where the mask is set',
    'tl.load tl2, 0(a0); csrwi tmask1, 2; tl.merge.1 tl1, tl2, tl0',
    8,
    2,
  ],
  ['a dimension swapped with itself stays', 'tl.load tl1, 0(a0); li t0, 0x02081008; tl.xpose.11 tl1, tl2, t0', 4, 1],
])('%s', (_, body, at, word) => expect(wordAfter(body, at)).toBe(word));

test.each([
  ['tl.addi tl1, tl0, 1', 'ttype must name one type, and is 0x0'],
  [`${block(INT8, 8, 8, 4)}; tl.addi tl1, tl0, 1`, 'a slice must have 128 bytes'],
  [`${block(INT32, 9, 8, 4)}; tl.addi tl1, tl0, 1`, 'a register holds 1 to 8 slices'],
  [`${block(INT8, 2, 16, 8)}; tl.addi tl1, tl0, 1`, 'int8 needs multiples of 4'],
  [`${block(FLOAT8, 8, 16, 8)}; tl.addi tl1, tl0, 1`, 'tl.addi needs an integer type'],
  [`${block(INT8, 8, 16, 8)}; tl.merge.0 tl1, tl2, tl3`, 'the CSR tmask1 has never been written'],
  [`${block(INT32, 8, 8, 4)}; csrwi tmask1, 7; csrwi tmask2, 3; tl.concat.2 tl1, tl2, tl3`, '5 positions, and only 4'],
  [`${block(INT8, 8, 16, 8)}; ${slicesOf(129)}; tl.load tl1, 0(sp)`, 'tloadwidth must be from 1 to 128 for 8 slices'],
  [`${block(INT8, 8, 16, 8)}; ${slicesOf(128)}; tl.store tl1, 0(zero)`, 'bad address: store to 0x00000000'],
  ['li t0, 0x01081008; tl.xpose.01 tl1, tl2, t0', 'needs 2048 bytes and an even first size, not [8, 16, 8, 1]'],
])('a misuse faults (%#)', (text, message) => {
  expect(faultOfText(text, { isa }).message).toContain(message);
});

test('its CSRs need the extension', () => {
  expect(faultOfText('csrr a0, tshape').message).toContain('xtl');
});

describe('timing', () => {
  const setUp = `${block(INT8, 8, 16, 8)}; ${slicesOf(128)}; csrwi tmask1, 1; li a1, 0x02081008`;

  test.each([
    ['tl.load tl1, 0(a0)', {}, 1024 / 8],
    ['tl.load tl1, 0(a0)', { memoryWidth: 512 }, 1024 / 64],
    ['tl.load tl1, 0(a0)', { memoryWidth: 512, tensorMemoryWidth: 128 }, 1024 / 16],
    ['tl.addi tl1, tl2, 1', { tensorComputeWidth: 1024 }, 8],
    // Each waits for the whole of the one before.
    ['tl.xpose.01 tl1, tl2, a1', { tensorReshapeWidth: 512, tensorReshapeLatency: 7 }, 2048 / 64 + 7 - 1],
    ['tl.xpose.01 tl1, tl2, a1', { outOfOrder: true }, 2048 / 32 + 4 - 1],
    // Engines work side by side, and tl1 is not v1.
    ['tl.addi tl1, tl0, 1; tl.merge.0 tl2, tl3, tl4; vmv4r.v v0, v4', {}, 32],
  ])('%s with %j takes %i cycles', (body, settings, cycles) => {
    expect(cyclesPerRepeat(body, { isa, ...settings }, `${setUp}; vsetvli t0, zero, e8`)).toBe(cycles);
  });
});

test.each([
  ['transpose', { m: 128, n: 256, type: 'int8' }],
  ['transpose', { m: 192, n: 64, type: 'int16' }],
  ['transpose', { m: 64, n: 96, type: 'int32' }],
  ['transpose', { m: 16, n: 32, type: 'float64' }],
  ['transpose', { m: 24, n: 40, type: 'float32' }],
  ['transpose', { n: 8, type: 'float64' }],
  ['conv2d', { width: 301, height: 5, inChannels: 2, outChannels: 1, method: 'im2col' }],
])('%s %j is right with the engines at work', (kernel, given) => {
  const options = hartOptions('rv64gcv_xtl');
  expect(mistakeOf(buildKernel(kernelProgram(kernelNamed(kernel), 'xtl', given), options), options)).toBeUndefined();
});
