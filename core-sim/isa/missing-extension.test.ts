import { expect, test } from 'vitest';
import { parseIsa } from './isa-string.ts';
import { needsExtension } from './missing-extension.ts';

test.for([
  ['m', 'rv32i', 'm, which rv32i lacks; the machine generic has it'],
  ['zca', 'rv64i', 'c (zca), which rv64i lacks; the machine generic64 has it'],
  ['zcd', 'rv64ic', 'd, which rv64ic lacks; the machine generic64 has it'],
  ['zcf', 'rv32ic', 'f, which rv32ic lacks; the machine generic has it'],
  ['xbiriscv', 'rv32im', 'xbiriscv, which rv32im lacks; a machine with isa rv32im_xbiriscv has it'],
] as const)('without %s, %s is told what to add and which machine has it', ([extension, isa, ending]) => {
  expect(needsExtension('it', extension, parseIsa(isa))).toBe(`it needs the extension ${ending}`);
});
