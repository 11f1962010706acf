import { describe, expect, test } from 'vitest';
import { machineWithOwn, ownSettings } from '../../tests/support/own-instructions.ts';
import { assemblyWorkload, cyclesPerRepeat, resultOf, time } from '../../tests/support/timing.ts';
import { rankImprovements } from '../explain/improvements.ts';
import { simulateBatch } from '../simulate.ts';

const CHAIN = 'op a1, a1, a2';
const APART = 'op a1, t0, t1; op a2, t0, t1; op a3, t0, t1; op a4, t0, t1';

describe.each(['off', 'on'])('with outOfOrder %s', (outOfOrder) => {
  test.each(['alu', 'multiply', 'divide'])('a chain on the unit %s takes the latency for each', (unit) => {
    expect(cyclesPerRepeat(CHAIN, { ...ownSettings({ unit, latency: 5 }), outOfOrder })).toBe(5);
  });

  test('the ALU and the multiplier take one a cycle, and the divider one at a time', () => {
    const cycles = (unit: string) => cyclesPerRepeat(APART, { ...ownSettings({ unit, latency: 3 }), outOfOrder });
    expect(['alu', 'multiply', 'divide'].map(cycles)).toEqual([4, 4, 4 * 3]);
  });
});

test('without a latency, it has that of its unit', () => {
  const cycles = (unit: string) => cyclesPerRepeat(CHAIN, { ...ownSettings({ unit }), mulLatency: 7, divLatency: 9 });
  expect(['alu', 'multiply', 'divide'].map(cycles)).toEqual([1, 7, 9]);
});

test('a destination that is read takes a read port, so a pair needs six', () => {
  const settings = { ...ownSettings({ meaning: 'rd + rs1 + rs2' }), dualIssue: 'on' };
  expect([6, 5].map((readPorts) => cyclesPerRepeat(APART, { ...settings, readPorts }))).toEqual([2, 4]);
});

describe('a vector instruction', () => {
  const setUp = 'vsetvli t0, zero, e32, m1, ta, ma';
  const operands = 'vd, vs2, vs1';

  test.each([
    ['vadd.vv', { meaning: 'vs2 + vs1' }, { vectorAluLatency: 20 }],
    ['vmacc.vv', { meaning: 'vd + vs2 * vs1', unit: 'multiply' }, { vectorMulLatency: 20 }],
    ['vdiv.vv', { meaning: 'vs2 / vs1', unit: 'divide' }, { vectorDivLatency: 20 }],
  ])('takes the cycles and ports of %s, with its own latency', (twin, fields, slow) => {
    const cycles = (name: string, settings: object) =>
      [1, 2, 8].map((vectorReadPorts) => {
        const body = `${name} v1, v2, v3; ${name} v4, v1, v1; ${name} v5, v2, v3`;
        return time(body, { ...settings, vectorReadPorts }, setUp).cycles;
      });
    expect(cycles('op', ownSettings({ operands, ...fields }))).toEqual(cycles(twin, {}));
    expect(cycles('op', ownSettings({ operands, ...fields, latency: 20 }))).toEqual(cycles(twin, slow));
    expect(cycles(twin, slow)).not.toEqual(cycles(twin, {}));
  });

  test('counts a result for each element', () => {
    const { mix, counters } = time('op v1, v2, v3', ownSettings({ operands, meaning: 'vs1' }), setUp);
    expect([mix.vectorAlu, counters['op.results']]).toEqual([1, 512 / 32]);
  });
});

const LOOP = assemblyWorkload(`_start: li t0, 500; 1: ${CHAIN}; addi t0, t0, -1; bnez t0, 1b; li a7, 93; ecall`);

test('one execution is timed at each latency', () => {
  const machines = [4, 8, 16].map((latency) => machineWithOwn({ latency }));
  const alone = machines.map((machine) => ({ status: 'done', result: resultOf(LOOP, machine) }));
  expect(simulateBatch(LOOP, machines)).toEqual(alone);
  expect(alone.map(({ result }) => Math.round(result.cycles / 500))).toEqual([4, 8, 16]);
});

test('its latency is among the things to change', () => {
  const layer = { ...ownSettings({ latency: 16 }), 'op.encoding': '0x0000000b' };
  const { ranked } = rankImprovements(LOOP, [layer], resultOf(LOOP, machineWithOwn({ latency: 16 })).cycles);
  expect(ranked[0]).toMatchObject({ parameter: 'op.latency', from: 16, to: 12 });
});
