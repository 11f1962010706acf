import { expect, test } from 'vitest';
import { faultOfText, runText } from '../../../tests/support/run-program.ts';
import { csrName, csrNumbers } from '../csr-names.ts';
import { parseIsa } from '../isa-string.ts';
import { csrs } from './csrs.ts';

const resultOf = (code: string, isa = 'rv32gv', cycles = 0) =>
  runText(`${code}; ret`, { isa, vlen: 256, cycles: () => cycles }).exitCode;

test('every CSR has a number of its own, which marks it read-only if it has no write', () => {
  expect(new Set(Object.values(csrNumbers)).size).toBe(Object.keys(csrNumbers).length);
  for (const [name, csr] of Object.entries(csrs)) {
    expect(csrNumbers, name).toHaveProperty(name);
    expect(csrNumbers[name] >> 10 === 0b11, name).toBe(!csr?.write);
  }
});

test.for<[string, string, number]>([
  ['fcsr shows frm above fflags', 'csrwi frm, 3; csrwi fflags, 9; csrr a0, fcsr', (3 << 5) | 9],
  ['vcsr shows vxrm above vxsat', 'csrwi vcsr, 0b11101; csrr a0, vxrm', 0b10],
  ['vstart holds only an element index', 'li t0, -1; csrw vstart, t0; csrr a0, vstart', 255],
  ['vlenb is VLEN in bytes', 'csrr a0, vlenb', 32],
  ['vtype starts with only vill set', 'csrr a0, vtype', 2 ** 31],
  ['misa gives XLEN and the letters', 'csrr a0, misa', 0x40201129],
  ['mstatus shows machine mode, and both units on', 'csrw mstatus, zero; csrr a0, mstatus', 0x80007e00],
  ['mepc holds only an aligned address', 'csrwi mepc, 7; csrr a0, mepc', 4],
  ['a swap gives the old value', 'csrwi mscratch, 5; li a0, 6; csrrw a0, mscratch, a0', 5],
  ['paging stays off', 'li t0, -1; csrw satp, t0; csrr a0, satp', 0],
  ['instret counts what came before it', 'nop; nop; nop; csrr a0, instret', 3],
  ['minstret counts on from what is written', 'nop; csrwi minstret, 20; nop; csrr a0, instret', 21],
])('%s', ([, code, expected]) => {
  expect(resultOf(code)).toBe(expected);
});

test("cycle, mcycle and time give the timed machine's cycles, in two halves on RV32", () => {
  const cycles = 7 * 2 ** 32 + 5;
  const read = (name: string) => resultOf(`csrr a0, ${name}`, 'rv32g', cycles);
  expect(['cycle', 'mcycle', 'time', 'cycleh', 'mcycleh', 'timeh'].map(read)).toEqual([5, 5, 5, 7, 7, 7]);
  expect(resultOf('csrr a0, cycle; srli a0, a0, 32', 'rv64g', cycles)).toBe(7);
  expect(resultOf('csrwi mcycle, 1; csrr a0, cycle; csrr t0, cycleh; add a0, a0, t0', 'rv32g', cycles)).toBe(1 + 7);
});

test.for([
  ['rv32gv', 'csrw vl, zero', 'the CSR vl is read-only'],
  ['rv32g', 'csrs cycle, t0', 'the CSR cycle is read-only'],
  ['rv32g', 'csrr a0, 0xc22', 'the CSR vlenb needs the extension zve32x'],
  ['rv64g', 'csrr a0, 0xc80', 'rv64g has no CSR cycleh'],
  ['rv32g', 'csrr a0, sstatus', 'rv32g has no CSR sstatus'],
  ['rv32g', 'csrr a0, 0x7c0', 'rv32g has no CSR 0x7c0'],
  ['rv32g', 'csrwi frm, 5; fadd.s ft0, ft0, ft0', 'frm holds the reserved rounding mode 5'],
])('on %s, "%s" is illegal', ([isa, code, cause]) => {
  expect(faultOfText(code, { isa })).toMatchObject({
    kind: 'illegal-instruction',
    message: expect.stringContaining(cause),
  });
});

test("a custom extension's CSR has its name only in an ISA with that extension", () => {
  const names = ['rv32gcv_xtl', 'rv32gcv'].map((isa) => csrName(csrNumbers.tloadwidth, parseIsa(isa)));
  expect(names).toEqual(['tloadwidth', `0x${csrNumbers.tloadwidth.toString(16)}`]);
});
