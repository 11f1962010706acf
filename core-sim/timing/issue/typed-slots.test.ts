import { expect, it } from 'vitest';
import { cyclesPerRepeat, time } from '../../../tests/support/timing.ts';

const wide = { issueWidth: 4, readPorts: 16, writePorts: 8, memoryUnits: 4, lanes: 16 };
const twoAlus = { vectorPipes: 'load store / alu slide element / alu multiply divide float' };

it.each([
  ['scalarSlots', 'add t0, a1, a2; addi t1, a3, 1'],
  ['moveSlots', 'mv t0, a1; li t1, 5'],
  ['loadSlots', 'lw t0, 0(a0); vle32.v v1, (a0)'],
  ['storeSlots', 'sw t0, 0(a0); sw t0, 4(a0)'],
  ['vectorSlots', 'vadd.vv v1, v2, v3; vadd.vv v4, v2, v3'],
])('issues as many of a kind together as %s allows, in order or not', (parameter, pair) => {
  for (const outOfOrder of [false, true]) {
    const settings = (slots: number) => ({ ...wide, ...twoAlus, loadLatency: 1, outOfOrder, [parameter]: slots });
    const cycles = [1, 2].map((slots) => cyclesPerRepeat(pair, settings(slots), 'vsetvli t0, zero, e32, m1, ta, ma'));
    expect(cycles).toEqual([2, 1]);
  }
});

it('issues one of each kind together, and charges a split to issueSlots', () => {
  const one = { ...wide, scalarSlots: 1, moveSlots: 1, loadSlots: 1, storeSlots: 1, loadLatency: 1 };
  // The first cycle is full. The second add and the ret have a cycle each, and the first of those loses 3 slots.
  const { cycles, stalls } = time('add t0, a1, a2; mv t1, a1; lw t2, 0(a0); sw a1, 4(a0); add t3, a1, a2', one);
  expect(cycles).toBe(3);
  expect(stalls.issueSlots).toBe(1);
});
