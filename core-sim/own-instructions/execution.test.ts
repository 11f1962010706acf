import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { machineWithOwn } from '../../tests/support/own-instructions.ts';
import { executionModes } from '../../tests/support/run-program.ts';
import { assemblyWorkload, resultOf } from '../../tests/support/timing.ts';
import { execute } from '../execute/execute.ts';
import { Translator } from '../execute/translate/translator.ts';
import { decode } from '../isa/decode.ts';
import type { Machine } from '../machine/parameters.ts';
import { executionKey, simulationKey, whyUnbuildable } from '../machine/resolve.ts';
import { hartOptionsOf, prepare } from '../prepare.ts';
import { disassemble } from '../program/disassembler/disassemble.ts';
import { isaOf } from './machine-isa.ts';

const EXIT = 'li a7, 93; ecall';

/** The first `bytes` at `out` after `text`, which finds s0 there. Interpreted and translated code must agree. */
function outputOf(text: string, machine: Machine, bytes: number): Buffer {
  const { program } = prepare(assemblyWorkload(`_start: la s0, out; ${text}; ${EXIT}; .bss; out: .zero 1024`), machine);
  const [interpreted, translated] = Object.values(executionModes).map((mode) => {
    const options = { ...hartOptionsOf(machine), maxInstructions: 1e6, ...mode };
    const { memory, release } = execute(program, options, { consume: () => {}, cycles: () => 0 });
    const output = Buffer.from(memory.slice(program.symbols.get('out')!.address, bytes, 'load'));
    release();
    return output;
  });
  expect(translated.toString('hex')).toBe(interpreted.toString('hex'));
  return interpreted;
}

/** Counts the instructions that translated code hands back to the interpreter. */
function watchInterpreter(): { mock: { calls: unknown[] } } {
  const spy = vi.spyOn(Translator.prototype as unknown as { interpret: () => void }, 'interpret');
  onTestFinished(() => spy.mockRestore());
  return spy;
}

test.each([
  ['rd, rs1, rs2', 'abs(rs1 - rs2)', 'op a0, a1, a2', 12],
  ['rd, rs1, rs2', 'rd + rs1 * rs2', 'op a0, a1, a2', 100 - 35],
  ['rd, rs2, rs1', 'rs1 - rs2', 'op a0, a1, a2', -12],
  ['rd, rs1, rs2, rs3', 'max(rs1, min(rs2, rs3))', 'op a0, a2, a0, a1', 5],
  ['rd, rs1, imm12', 'rs1 * imm', 'op a0, a1, -2048', -10240],
  ['rd, rs1, shamt5', 'unsigned(rs1) >> (xlen - imm)', 'op a0, a2, 4', 15],
  ['rd, rs1', 'clz(rs1, 0) + ctz(rs1, 0)', 'op a0, a1', 0],
  ['rd', 'rd * rd', 'op a0', 10000],
])('%s with the meaning %s runs as translated code', (operands, meaning, line, result) => {
  const interpreter = watchInterpreter();
  const text = `li a0, 100; li a1, 5; li a2, -7; ${line}; sw a0, (s0)`;
  expect(outputOf(text, machineWithOwn({ operands, meaning }), 4).readInt32LE()).toBe(result);
  expect(interpreter.mock.calls).toEqual([]);
});

// v2 is 0, 1, 2, 3; v4 is all 2; v8 is all 10; the mask has elements 0 and 2.
test.each([
  ['vd, vs2, vs1', 'abs(vs2 - vs1)', 'op v8, v2, v4', [2, 1, 0, 1]],
  ['vd, vs2, vs1', 'vd + abs(vs2 - vs1)', 'op v8, v2, v4, v0.t', [12, 10, 10, 10]],
  ['vd, vs2, rs1', 'vs2 * rs1 + index', 'op v8, v2, a1', [0, 6, 12, 18]],
  ['vd, vs2, simm5', 'vs2 + imm + sew', 'op v8, v2, -16', [0, 1, 2, 3]],
  // Two 16-bit tens read as one element of 32 bits. The sums are 0x000a000a and 0x000b000a.
  ['wide vd, vs2', 'vd + (vs2 << 16)', 'op v8, v2', [10, 10, 10, 11]],
])('%s with the meaning %s runs on each active element', (operands, meaning, line, elements) => {
  const setUp = 'li a1, 5; vsetivli zero, 4, e16, m1, tu, mu; vid.v v2; vmv.v.i v4, 2; vmv.v.i v8, 10; vmv.v.i v0, 5';
  const interpreter = watchInterpreter();
  const output = outputOf(`${setUp}; ${line}; vse16.v v8, (s0)`, machineWithOwn({ operands, meaning }), 8);
  expect([0, 2, 4, 6].map((at) => output.readInt16LE(at))).toEqual(elements);
  expect(interpreter.mock.calls).toEqual([]);
});

test.each([
  ['rd, rs1, rs2', 'rd', 'op a0, a1, a2', 0x00c5850b],
  ['rd, rs1, imm12', 'imm', 'op a0, a1, -1', 0xfff5850b],
  ['vd, vs2, vs1', 'vd', 'op v1, v2, v3', 0x0221808b],
  ['vd, vs2, rs1', 'vd', 'op v1, v2, a0, v0.t', 0x0025008b],
])('%s assembles and disassembles', (operands, meaning, line, word) => {
  const machine = machineWithOwn({ operands, meaning });
  const { program } = prepare(assemblyWorkload(`_start: ${line}`), machine);
  expect(Buffer.from(program.segments[0].bytes).readUInt32LE()).toBe(word);
  expect(disassemble(decode(word, 0, isaOf(machine))!)).toBe(line);
});

test('machines with different definitions share no decoder, program or key', () => {
  const workload = assemblyWorkload(`_start: li a1, 6; li a2, 3; op a0, a1, a2; ${EXIT}`);
  const machines = [{}, { meaning: 'rs1 - rs2' }, { encoding: 0x2b }, { operands: 'rd, rs2, rs1', meaning: 'rs1' }].map(
    (fields) => machineWithOwn(fields),
  );
  expect(machines.map((machine) => resultOf(workload, machine).exitCode)).toEqual([9, 3, 9, 3]);
  expect(new Set([...machines, machineWithOwn({ unit: 'multiply' })].map(executionKey)).size).toBe(5);
  expect(() => resultOf(workload, machineWithOwn({}, { ownInstructions: 'none' }))).toThrow(
    'op is not built: ownInstructions leaves it out',
  );
});

test('latency changes the result but not the execution, and costs change neither', () => {
  const machines = [{}, { latency: 2 }, { area: 9, energy: 9 }].map((fields) => machineWithOwn(fields));
  expect(new Set(machines.map(executionKey)).size).toBe(1);
  expect(machines.map((machine) => simulationKey(machine) === simulationKey(machines[0]))).toEqual([true, false, true]);
});

test('the name and encoding of an extension that the ISA lacks are free', () => {
  const andn = { 'andn.operands': 'rd, rs1, rs2', 'andn.encoding': 0x40007033, 'andn.meaning': 'rs1 & ~rs2' };
  const machine = machineWithOwn({}, { ...andn, isa: 'rv32im', ownInstructions: 'andn' });
  expect(outputOf('li a1, 7; li a2, 2; andn a0, a1, a2; sw a0, (s0)', machine, 4).readInt32LE()).toBe(5);
});

test('shifts by shifts, which double the code at each level, are left to the interpreter', () => {
  const meaning = Array.from({ length: 40 }).reduce<string>((inner) => `(rs1 << ${inner} & 63)`, 'rs2');
  expect(outputOf('li a1, 64; op a0, a1, a1; sw a0, (s0)', machineWithOwn({ meaning }), 4).readInt32LE()).toBe(0);
});

function meanings(names: readonly string[]): fc.Arbitrary<string> {
  const bits = fc.constantFrom(0, 1, 5, 8, 16, 31, 32, 33, 64);
  const operators = '+ - * / % & | ^ << >> < <= == != >= > && ||'.split(' ');
  const leaf = fc.oneof(
    fc.constantFrom(...names.flatMap((name) => [name, name, `unsigned(${name})`])),
    fc.constantFrom('0', '1', '3', '31', '64', '255', '0x80000000', '0xffffffffffffffff'),
  );
  const counted = fc.constantFrom('sext', 'zext', 'zext', 'clz', 'ctz', 'popcount', 'reverseBits', 'reverseBytes');
  const nested = (depth: number): fc.Arbitrary<string> => {
    if (depth === 0) return leaf;
    const part = nested(depth - 1);
    const binary = fc.tuple(part, fc.constantFrom(...operators), part).map((words) => `(${words.join(' ')})`);
    return fc.oneof(
      leaf,
      binary,
      binary,
      fc.tuple(fc.constantFrom('-', '~', '!', 'abs'), part).map(([name, a]) => `${name}(${a})`),
      fc.tuple(fc.constantFrom('min', 'max'), part, part).map(([name, a, b]) => `${name}(${a}, ${b})`),
      fc.tuple(counted, part, bits).map(([name, a, count]) => `${name}(${a}, ${count})`),
      fc.tuple(part, bits, bits).map((args) => `bits(${args.join(', ')})`),
      fc.tuple(part, part, part).map(([a, b, c]) => `(${a} ? ${b} : ${c})`),
    );
  };
  return nested(3);
}

const EDGES = [0, 1, -1, 7, 33, -128, 0x7fffffff, -0x80000000, 0x12345678];
const RUNS = { numRuns: 100 };

test('any scalar meaning gives the same translated as interpreted', () => {
  const data = `.data; .balign 8; values: .word ${[...EDGES, ...EDGES.toReversed()].join(', ')}; .text`;
  const agree = (meaning: string, xlen: number): void => {
    const machine = machineWithOwn({ meaning }, { isa: `rv${xlen}im` });
    fc.pre(whyUnbuildable(machine) === undefined);
    const [load, store] = xlen === 32 ? ['lw', 'sw'] : ['ld', 'sd'];
    const step = `${load} a1, (t0); ${load} a2, (t1); op a0, a1, a2; ${store} a0, (s0); addi s0, s0, 8`;
    const inner = `la t1, values; 2: ${step}; addi t1, t1, 4; bne t1, t2, 2b`;
    outputOf(`${data}; la t0, values; addi t2, t0, 44; 1: ${inner}; addi t0, t0, 4; bne t0, t2, 1b`, machine, 1024);
  };
  fc.assert(fc.property(meanings(['rs1', 'rs2', 'rd']), fc.constantFrom(32, 64), agree), RUNS);
});

test('any vector meaning gives the same translated as interpreted', () => {
  const data = `.data; .balign 8; values: .rept 8; .word ${EDGES.join(', ')}; .endr; .text`;
  const agree = (meaning: string, sew: number, destination: string, isScalar: boolean): void => {
    const machine = machineWithOwn({
      operands: `${sew < 64 ? destination : 'vd'}, vs2, ${isScalar ? 'rs1' : 'vs1'}`,
      meaning: isScalar ? meaning.replaceAll('vs1', 'rs1') : meaning,
    });
    fc.pre(whyUnbuildable(machine) === undefined);
    const loads =
      'la t0, values; vl4re8.v v4, (t0); addi t0, t0, 8; vl4re8.v v8, (t0); addi t0, t0, 8; vl4re8.v v12, (t0)';
    const run = `li a1, -3; vsetivli zero, 19, e${sew}, m2, tu, mu; op v12, v4, ${isScalar ? 'a1' : 'v8'}`;
    outputOf(`${data}; ${loads}; ${run}; vs4r.v v12, (s0)`, machine, 256);
  };
  const shapes = [fc.constantFrom(8, 16, 32, 64), fc.constantFrom('vd', 'wide vd'), fc.boolean()] as const;
  fc.assert(fc.property(meanings(['vs1', 'vs2', 'vd']), ...shapes, agree), RUNS);
});
