// The words and results are the test vectors of the report that defines the extension.
import { describe, expect, test } from 'vitest';
import { faultOfText, runText } from '../../../tests/support/run-program.ts';
import { cyclesPerRepeat } from '../../../tests/support/timing.ts';
import { parseIsa } from '../../isa/isa-string.ts';
import { assemble } from '../../program/assembler/assemble.ts';

const isa = 'rv32im_xbiriscv';

function wordOf(line: string, isaName = isa): number {
  const { segments } = assemble({ name: 'a.s', files: { 'a.s': `_start: ${line}` } }, { isa: parseIsa(isaName) });
  return Buffer.from(segments[0].bytes).readUInt32LE(0);
}

/** a0 after `line`, which finds the inputs from a1 on. */
function resultOf(line: string, inputs: readonly (number | string)[], isaName = isa): number {
  const setUp = inputs.map((value, index) => `li a${index + 1}, ${value}`).join('; ');
  return runText(`${setUp}; ${line}; li a7, 93; ecall`, { isa: isaName }).exitCode;
}

test.each([
  ['csel x10,x1,x2,x3', 0x1820857b],
  ['csel x11,x1,x2,x4', 0x202085fb],
  ['csel x12,x1,x2,x5', 0x2820867b],
  ['csel x13,x1,x1,x3', 0x181086fb],
  ['csel x14,x2,x2,x4', 0x2021077b],
  ['csel x15,x0,x1,x3', 0x181007fb],
  ['csel x16,x0,x1,x4', 0x2010087b],
  ['csel a0,a0,a1,a2', 0x60b5057b],
  ['cmov x10,x1,x2,x3', 0x1e20957b],
  ['cmov a0,a0,a1,a2', 0x66b5157b],
  ['cmov t0,t1,t0,t3', 0xe65312fb],
  ['madd x10,x1,x2,x3', 0x1a20857b],
  ['madd x14,x1,x5,x3', 0x1a50877b],
  ['madd x18,x8,x9,x3', 0x1a94097b],
  ['madd x20,x1,x2,x21', 0xaa208a7b],
  ['madd x22,x3,x3,x5', 0x2a318b7b],
  ['madd a0,a0,a1,a2', 0x62b5057b],
  ['sad x20,x0,x0,x0', 0x06002a7b],
  ['sad x21,x10,x0,x0', 0x06052afb],
  ['sad x22,x0,x10,x0', 0x06a02b7b],
  ['sad x23,x11,x12,x0', 0x06c5abfb],
  ['sad x24,x10,x0,x14', 0x76052c7b],
  ['sad x25,x15,x0,x0', 0x0607acfb],
  ['sad x26,x10,x10,x0', 0x06a52d7b],
  ['sad a0,a0,a1,a2', 0x66b5257b],
  ['brev a0,a0', 0x2005457b],
  ['brev x10,x5', 0x2002c57b],
  ['ternlog a0,a0,a1,0x80', 0x84b5057b],
  ['ternlog a0,a0,a1,0xfe', 0xfcb5657b],
  ['ternlog a0,a0,a1,0xe8', 0xecb5057b],
  ['ternlog a0,a0,a1,0xf0', 0xf4b5057b],
  ['ternlog a0,a0,a1,0x66', 0x64b5657b],
  ['ternlog a0,a0,a1,0x20', 0x24b5057b],
  ['ternlog x14,x1,x2,0x14', 0x1420c77b],
])('%s has its published encoding', (line, word) => {
  expect(wordOf(line)).toBe(word);
});

test.each([
  ['csel', [0x1111, 0x2222, 0], 0x1111],
  ['csel', [0x1111, 0x2222, 1], 0x2222],
  ['csel', [0x1111, 0x2222, 100], 0x2222],
  ['csel', [0, 0x1111, 0], 0],
  ['cmov', [0x1111, 0x2222, 0], 0x2222],
  ['cmov', [0x1111, 0x2222, -1], 0x1111],
  ['madd', [10, 20, 5], 205],
  ['madd', [10, 0, 5], 5],
  ['madd', [0x7fffffff, 2, 5], 3],
  ['madd', [10, 20, -300], -100 >>> 0],
  ['madd', [5, 5, 25], 50],
  ['sad', [0, 0, 0], 0],
  ['sad', [0x01020304, 0, 0], 0xa],
  ['sad', [0, 0x01020304, 0], 0xa],
  ['sad', [0x05030801, 0x02040702, 0], 6],
  ['sad', [0x01020304, 0, 100], 0x6e],
  ['sad', [0xffffffff, 0, 0], 0x3fc],
  ['sad', [0x01020304, 0x01020304, 0], 0],
  ['sad', [3, 0, -1], 2],
])('%s of %j gives %i', (name, inputs, result) => {
  expect(resultOf(`${name} a0, a1, a2, a3`, inputs)).toBe(result);
});

test.each([
  [0, 0],
  [0xffffffff, 0xffffffff],
  [0x55555555, 0xaaaaaaaa],
  [0x0000000f, 0xf0000000],
  [0x00000001, 0x80000000],
  [0x12345678, 0x1e6a2c48],
  [0xdeadbeef, 0xf77db57b],
  [0xabcdef00, 0x00f7b3d5],
  [0x55aa55aa, 0x55aa55aa],
  [0xcafebabe, 0x7d5d7f53],
  [0x13579bdf, 0xfbd9eac8],
  [0x2468ace0, 0x07351624],
  [0xf0f0f0f0, 0x0f0f0f0f],
])('brev turns %i and %i into each other', (one, other) => {
  expect([one, other].map((value) => resultOf('brev a0, a1', [value]))).toEqual([other, one]);
});

test.each([
  [0x50, 0xaaaaaaaa],
  [0x44, 0xcccccccc],
  [0x00, 0],
  [0x55, 0xffffffff],
  [0x14, 0x66666666],
  [0x54, 0xeeeeeeee],
  [0x01, 0x11111111],
  [0xab, 0x11111111],
  [0x05, 0x55555555],
  [0x10, 0x22222222],
  [0x04, 0x44444444],
  [0x45, 0xdddddddd],
  [0x40, 0x88888888],
  [0x15, 0x77777777],
  [0x51, 0xbbbbbbbb],
])('ternlog looks up the even bits of table %i', (table, result) => {
  expect(resultOf(`ternlog a0, a1, a2, ${table}`, [0xaaaaaaaa, 0xcccccccc])).toBe(result);
});

test('brev ignores its rs2 field, and other function codes are illegal', () => {
  expect(resultOf('.insn r 0x7b, 4, 0x10, a0, a1, a2', [1, 7])).toBe(0x80000000);
  expect(faultOfText('.word 0xaa20aa7b', { isa }).message).toMatch(/illegal instruction/);
});

test('the ISA string switches the instructions on, with or without a version', () => {
  expect(parseIsa('rv32im_xbiriscv0p1').name).toBe(isa);
  expect(() => wordOf('sad a0, a0, a1, a2', 'rv32im')).toThrow(/needs the extension xbiriscv/);
  expect(faultOfText('.word 0x66b5257b', { isa: 'rv32im' }).message).toMatch(/needs the extension xbiriscv/);
});

test('on RV64, sad still compares four bytes, and the others take whole registers', () => {
  const on64 = (line: string, ...inputs: string[]) => resultOf(line, inputs, 'rv64im_xbiriscv');
  expect(on64('sad a0, a1, zero, zero', '0xff01020304')).toBe(0xa);
  expect(on64('brev a0, a1', '1 << 63')).toBe(1);
  expect(on64('madd a0, a1, a1, a1; srli a0, a0, 32', '1 << 20')).toBe(2 ** 8);
});

describe('timing', () => {
  const pair = 'sad a1, t0, t1, t2; sad a2, t3, t4, t5';

  test('two instructions of three sources pair with six read ports, and not with four', () => {
    expect([6, 4].map((readPorts) => cyclesPerRepeat(pair, { isa, dualIssue: 'on', readPorts }))).toEqual([1, 2]);
  });

  test('the third source is waited for', () => {
    // Each madd takes mulLatency, and the sad between two of them one cycle.
    expect(cyclesPerRepeat('madd a1, t0, t1, a2; sad a2, t0, t1, a1', { isa, mulLatency: 3 })).toBe(4);
  });
});
