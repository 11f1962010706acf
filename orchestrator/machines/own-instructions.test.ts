import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { estimate } from '../../core-sim/cost/estimates.ts';
import { buildKernel } from '../../core-sim/kernels/build.ts';
import { hartOptionsOf } from '../../core-sim/prepare.ts';
import type { Settings } from '../../core-sim/setting.ts';
import { simulateObserved } from '../../core-sim/simulate.ts';
import { memoryFiles } from '../../tests/support/memory-files.ts';
import { designsOf, mistakesOf, planOf, pointsOf } from '../../tests/support/plans.ts';
import { assemblyWorkload, resultOf } from '../../tests/support/timing.ts';
import { loadCosts } from '../costs/load-costs.ts';
import { assemble, loadMachine, simulate } from '../library.ts';
import { kernelProgram } from '../programs/built-in.ts';
import { buildMachine } from './build-machine.ts';
import { loadMachineDefinition } from './load-machine.ts';

const EXAMPLES = 'configs/sweeps/own-instruction';

/** A machine file whose fields stand on lines 3 to 5, with their values from column 15. */
function fileWith(fields: Record<string, string> = {}, mnemonic = 'op'): string {
  const all = { operands: 'rd, rs1, rs2', encoding: '{ opcode: custom-0 }', meaning: 'rs1 + rs2', ...fields };
  const lines = Object.entries(all).map(([key, value]) => `    ${`${key}:`.padEnd(10)}${value}\n`);
  return `instructions:\n  ${mnemonic}:\n${lines.join('')}`;
}

function machineOf(text: string, parent = fileWith()) {
  return buildMachine(loadMachineDefinition('m.yaml', memoryFiles({ 'm.yaml': text, 'p.yaml': parent })).layers);
}

describe('defined in a file, sad and madd are as xbiriscv', () => {
  const machinesWith = (changes: Settings) =>
    ['biriscv-custom', `${EXAMPLES}/xbiriscv.yaml`].map((name) => loadMachine(name, changes));
  const CHANGES: Settings[] = [{}, { readPorts: 4, mulLatency: 3 }];

  test.each(CHANGES)('on a compiled program, with %j', (changes) => {
    const elf = readFileSync('configs/validation/programs/scalar/packed-sad.elf');
    const [builtIn, own] = machinesWith(changes).map((machine) => simulate({ elf }, machine));
    expect(own).toMatchObject(builtIn);
    expect(own.counters).toMatchObject({ 'sad.results': 32 * 32 * 16, 'madd.results': 32 });
  });

  test.each([
    ['gemm', { n: 12 }, 'madd.results'],
    ['sad', { width: 16, height: 16, range: 2 }, 'sad.results'],
  ])('on the kernel %s', (name, values, counter) => {
    const source = kernelProgram(name, 'xbiriscv', values);
    const watch = (): void => {};
    const observer = { beginStep: watch, beginOperation: watch, charged: watch, occupied: watch, held: watch };
    // The variant asks for its extension, so it is built here without that check.
    const [builtIn, own] = machinesWith({}).map((machine) => {
      const kernel = buildKernel(source, hartOptionsOf(machine));
      const prepared = { workload: { program: source }, program: kernel.program, measuredEntry: undefined };
      return simulateObserved({ ...prepared, check: ({ memory }) => kernel.check(memory) }, machine, observer);
    });
    expect(own).toMatchObject(builtIn);
    expect(own).toMatchObject({ result: { verified: true, counters: { [counter]: expect.any(Number) } } });
  });

  test('in area', () => {
    const run = { cycles: 1, instructions: 1, mix: {}, counters: {} };
    const [builtIn, own] = machinesWith({}).map((machine) => estimate(run, machine, loadCosts()).area);
    expect(own).toBeCloseTo(builtIn, 9);
  });
});

test('area is for each unit or 32 bits of datapath, and energy for each result', () => {
  const workload = assemblyWorkload('_start: vsetivli zero, 5, e8, m1, ta, ma; op v1, v2; li a7, 93; ecall');
  const fields = { operands: 'vd, vs2', meaning: 'vs2', area: '1000', energy: '2' };
  const machine = machineOf(`${fileWith(fields)}lanes: 4\nlaneWidth: 64`);
  const { areaParts, energyParts } = estimate(resultOf(workload, machine), machine, loadCosts());
  expect([areaParts.op, energyParts.op * 1e12]).toEqual([(4 * 64) / 32, expect.closeTo(5 * 2, 9)]);
});

test('a file inherits instructions, changes a field of one, and adds its own', () => {
  const child = `extend: p.yaml\n${fileWith({ encoding: '0x100b' }, 'Two.x')}  op: { latency: 4 }\nop.area: 7`;
  expect(machineOf(child)).toMatchObject({
    ownInstructions: 'op two.x',
    'op.meaning': 'rs1 + rs2',
    'op.latency': 4,
    'op.area': 7,
    'two.x.encoding': '0x0000100b',
  });
});

test('alternatives may share an encoding if only one is built', () => {
  expect(machineOf(`extend: p.yaml\n${fileWith({}, 'other')}ownInstructions: other`).ownInstructions).toBe('other');
});

test('the library assembles and simulates them, and checks a changed machine again', () => {
  const machine = loadMachine(`${EXAMPLES}/hamming.yaml`, { 'hamming.latency': 3 });
  const program = assemble('main: li a0, 1; li a1, 7; hamming a0, a1, zero; ret', machine);
  expect(simulate(program, machine).exitCode).toBe(4);
  const changed = { ...machine, 'hamming.meaning': 'process.exit(1)' };
  expect(() => simulate(program, changed)).toThrow('instruction hamming: unknown function "process.exit"');
  expect(() => loadMachine('generic', { 'sad.latency': 2 })).toThrow('unknown instruction "sad"');
});

test.each<[Record<string, string>, string]>([
  [{ meaning: 'rs1 + rs3' }, '5:21: instruction op: unknown operand "rs3"'],
  [{ meaning: 'rs1 + popcnt(rs2, 32)' }, '5:21: instruction op: unknown function "popcnt"; did you mean "popcount"?'],
  [{ meaning: '"(rs1 + rs2"' }, '5:26: instruction op: expected ")", but the expression ends'],
  [{ meaning: 'rd = rs1' }, '5:18: instruction op: write "==" to compare'],
  [{ meaning: 'rs1 * 1.5' }, '5:21: instruction op: expected a whole number'],
  [{ meaning: 'constructor' }, '5:15: instruction op: unknown operand "constructor"'],
  [{ meaning: '1 + rs1 ** rs2' }, '5:23: instruction op: this value could have over 1024 bits'],
  [{ meaning: `rs1${' + 1'.repeat(1000)}` }, '5:15: instruction op: a meaning may have at most 4000 characters'],
  [{ meaning: `${'clz(rd,8)+'.repeat(33)}0` }, '5:335: instruction op: a meaning may count or reverse bits at most'],
  [{ meaning: 'rs3 + rd', operands: 'rd, rs3' }, '5:21: instruction op: an instruction can read rd or rs3, but not'],
  [{ meaning: '' }, '2:3: instruction op: it needs its meaning'],
  [{ operands: 'rs1, rs2' }, '3:15: unknown destination "rs1"'],
  [{ operands: 'rd, vs2' }, '3:15: "vs2" cannot follow rd; use any of: rs1, rs2'],
  [{ operands: 'rd, rs2, imm12' }, '3:15: the operands rs2 and imm12 need the same bits'],
  [
    { encoding: '{ opcode: op }' },
    '4:15: instruction op: its encoding clashes with add of the extension i: 0x00000033',
  ],
  [{ encoding: '{ opcode: custom-9 }' }, '4:25: unknown opcode "custom-9"'],
  [{ encoding: '{ opcode: 0x0b, funct3: 8 }' }, '4:39: funct3 must be a whole number from 0 to 7, not 8'],
  [{ encoding: '{ opcode: 0x0b, rs2: 1 }' }, '4:31: rs2 is bits 24 to 20, and rs2 is among them'],
  [{ encoding: '{ funct3: 1 }' }, '4:15: an encoding needs an opcode'],
  [{ encoding: '0x0c' }, '4:15: instruction op: 0xc is not the opcode of a 32-bit instruction'],
  [{ encoding: '0x8b' }, '4:15: instruction op: its encoding sets bits that hold rd'],
  [{ latency: '0' }, '6:15: op.latency must be a whole number from 1 to 1000, not 0'],
  [{ latancy: '1' }, '6:5: unknown key "latancy"; did you mean "latency"?'],
  [{ unit: 'divide', operands: 'rd, rs1' }, '6:15: instruction op: the divider needs the operands rs1 and rs2'],
])('mistake %# is placed', (fields, message) => {
  expect(() => machineOf(fileWith(fields))).toThrow(`m.yaml:${message}`);
});

test.each([
  [fileWith({}, 'add'), '2:3: instruction add: the extension i already has that mnemonic'],
  [fileWith({}, 'mv'), '2:3: instruction mv: that is the name of a pseudo-instruction'],
  [fileWith({}, '1st'), '2:3: "1st" cannot be a mnemonic'],
  [`${fileWith({}, 'zz')}extend: p.yaml`, '4:15: instruction zz: its encoding clashes with op'],
  [`${fileWith({}, 'aa')}extend: p.yaml`, '4:15: instruction aa: its encoding clashes with op'],
  [`${fileWith({ unit: 'multiply' })}isa: rv32i`, '6:15: instruction op: isa rv32i has no multiply unit'],
  [`${fileWith({ latency: '1' })}op.latency: 2`, '7:1: op.latency is also given under instructions; keep one'],
  ['extend: p.yaml\nset: { opp.latency: 2 }', '2:8: unknown instruction "opp"; did you mean "op"?'],
  ['extend: p.yaml\nset: { op.latncy: 2 }', '2:8: unknown parameter "op.latncy"; did you mean "op.latency"?'],
])('mistake %# about a whole instruction is placed', (text, message) => {
  expect(() => machineOf(text)).toThrow(`m.yaml:${message}`);
});

test('an ISA that clashes with an inherited instruction takes the blame', () => {
  expect(() => machineOf('extend: p.yaml\nisa: rv32i_xbiriscv', fileWith({ encoding: '0x7b' }))).toThrow(
    'm.yaml:2:6: instruction op: its encoding clashes with csel of the extension xbiriscv',
  );
});

describe('in a sweep', () => {
  const files = { 'm.yaml': fileWith(), 'a.s': 'main: op a0, a0, a0; ret', 'b.s': 'main: ret' };
  const start = 'machine: m.yaml\nkernels: [{ name: k, variants: { plain: b.s, own: a.s } }]\n';

  test('their fields are parameters like any other', async () => {
    const rest = 'sweep: { OP.Latency: { from: 1, to: 4 } }\nwhere: op.latency != 2\nexclude: { op.latency: 3 }';
    const plan = await planOf(`${start}${rest}\ninclude: { ownInstructions: none }`, files);
    expect(designsOf(plan)).toEqual(
      ['1 ownInstructions=op', '4 ownInstructions=op', '1 ownInstructions=none'].map((text) => `op.latency=${text}`),
    );
    expect(pointsOf(plan)).toEqual(['k.plain k.own', 'k.plain k.own', 'k.plain (k.own)']);
  });

  test('an instruction that no machine defines is a mistake', async () => {
    expect(await mistakesOf(`${start}sweep: { ap.latency: [1], ownInstructions: [none, oq] }`, files)).toEqual([
      's.yaml:3:10: unknown instruction "ap"; did you mean "op"?',
      's.yaml:3:51: unknown instruction "oq"; did you mean "op"?',
    ]);
  });
});
