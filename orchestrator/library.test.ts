import { expect, test } from 'vitest';
import * as library from './library.ts';

const { assemble, FaultError, InputError, loadMachine, simulate } = library;

test('it exports only what is promised', () => {
  expect(Object.keys(library).sort()).toEqual(['FaultError', 'InputError', 'assemble', 'loadMachine', 'simulate']);
});

test('a kernel runs on a changed preset', () => {
  const gemm = { kernel: 'gemm', variant: 'rvv', with: { n: 16 } };
  const [narrow, wide] = [1, 4].map((lanes) => simulate(gemm, loadMachine('generic', { lanes })));
  expect(wide.verified).toBe(true);
  expect(wide.cycles).toBeLessThan(narrow.cycles);
});

test('assembled code can be read and run', () => {
  const program = assemble('_start: li a0, 42\n li a7, 93\n ecall', loadMachine('generic', { isa: 'rv32i' }));
  const { address, bytes } = program.segments.find((segment) => segment.address === program.entry)!;
  expect(program.symbols.get('_start')).toBe(address);
  expect(Buffer.from(bytes).readUInt32LE(0)).toBe(0x02a00513);
  expect(simulate(program)).toMatchObject({ exitCode: 42, instructions: 3 });
});

test('bad input and a fault throw errors of their own kinds', () => {
  expect(() => assemble('frobnicate a0')).toThrow(InputError);
  expect(() => loadMachine('generic', { lanes: 64 })).toThrow('wider than vlen');
  expect(() => simulate({ kernel: 'gemm' }, { ...loadMachine(), lanes: 0 })).toThrow(InputError);
  expect(() => simulate({ assembly: '_start: j _start' }, undefined, { maxInstructions: 100 })).toThrow(FaultError);
});
