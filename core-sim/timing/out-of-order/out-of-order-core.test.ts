import { describe, expect, it, vi } from 'vitest';
import { explained } from '../../../tests/support/explained.ts';
import { assemblyWorkload, cyclesPerRepeat, machineWith, resultOf, time } from '../../../tests/support/timing.ts';
import { simulateBatch } from '../../simulate.ts';
import { OutOfOrderCore } from './out-of-order-core.ts';

const single = { outOfOrder: 'on' };
const wide = { ...single, issueWidth: 4, readPorts: 16, writePorts: 8, memoryUnits: 2 };
const adds = 'add t0, a1, a2; add t1, a3, a4; add t2, a1, a2; add t3, a3, a4';
const twentyMore = '.rept 20\n addi t3, t3, 1\n .endr';

describe('an out-of-order core', () => {
  it('starts instructions that stand behind one that waits', () => {
    const body = `div t0, a1, a2; add t1, t0, t0\n ${twentyMore}`;
    // In order, the add issues in cycle 34, and 21 instructions follow. Out of order they are done by then.
    expect(time(body).cycles).toBe(35 + 21);
    expect(time(body, single).stalls).toEqual({ issue: 23, dependency: 12 });
  });

  it('keeps true dependences, and renames the others away', () => {
    expect(cyclesPerRepeat('mul t0, t0, a2', single)).toBe(3);
    expect(cyclesPerRepeat('mul t0, a1, a2', single)).toBe(1);
  });

  it.each([
    [{}, 1],
    [{ aluUnits: 2 }, 2],
    [{ readPorts: 4 }, 2],
    [{ readPorts: 1 }, 8],
    [{ writePorts: 1 }, 4],
  ])('with %o starts four adds in %i cycles', (settings, cycles) => {
    expect(cyclesPerRepeat(adds, { ...wide, ...settings })).toBe(cycles);
  });

  it('gives a divider one division at a time', () => {
    expect(cyclesPerRepeat('div t0, a1, a2', wide)).toBe(34);
  });

  it('fetches the right path only once a mispredicted branch has started', () => {
    // The branch starts in cycle 34. Fetch takes 2 cycles after that, and the ret one.
    expect(time('div t0, a1, a2; bnez t0, 1f; nop\n 1:', single).cycles).toBe(35 + 2 + 1);
    const [late, early] = ['t0', 'a0'].map(
      (tested) =>
        time(`div t0, a1, a2; bnez ${tested}, 1f; nop; nop; nop\n 1: ${twentyMore}\n ${twentyMore}`, {
          ...single,
          frontEnd: 'blocks',
        }).cycles,
    );
    // The branch issues in cycle 1 either way.
    expect(late - early).toBe(33);
  });

  it('reads the cycle counter only when all earlier work is done', () => {
    const workload = assemblyWorkload(
      '_start: rdcycle s0; div t0, a1, a2; rdcycle s1; sub a0, s1, s0; li a7, 93; ecall',
    );
    expect(resultOf(workload, machineWith(single)).exitCode).toBe(1 + 34);
  });

  it('runs a CSR access alone', () => {
    // After the division, then the ret.
    expect(time('div t0, a1, a2; frflags t1', single).cycles).toBe(34 + 1 + 1);
  });
});

describe('an entry that is held from issue to commit', () => {
  const slow = { ...single, mulLatency: 12, fpLatency: 12, loadLatency: 12 };

  // Each is held for 12 cycles, so n of them let one instruction by in 12 / n.
  it.each([
    ['windowEntries', 'mul t0, a1, a2', 'windowFull'],
    ['renameRegisters', 'mul t0, a1, a2', 'renamingFull'],
    ['fpRenameRegisters', 'fadd.s ft0, fa1, fa2', 'renamingFull'],
    ['loadQueue', 'lw t0, 0(a0)', 'loadQueueFull'],
  ])('is limited by %s', (parameter, body, counter) => {
    expect([4, 6, 12].map((entries) => cyclesPerRepeat(body, { ...slow, [parameter]: entries }))).toEqual([3, 2, 1]);
    // The second instruction waits from cycle 1 to cycle 12.
    const { counters } = time(`${body}; ${body}`, { ...slow, [parameter]: 1 });
    expect(counters[counter]).toBe(parameter === 'windowEntries' ? 2 * 11 : 11);
  });

  it('is held for commitLatency more', () => {
    expect(cyclesPerRepeat('mul t0, a1, a2', { ...slow, windowEntries: 4, commitLatency: 12 })).toBe(24 / 4);
  });

  it('is freed no faster than commitWidth allows', () => {
    expect(cyclesPerRepeat(adds, { ...wide, windowEntries: 8, commitWidth: 2 })).toBe(2);
  });

  it('charges a wait for an entry that commits behind a slow instruction to that instruction', () => {
    // The first load commits just after the division, and only then can the second issue.
    const { stalls } = time('div t0, a1, a2; lw t1, -4(sp); lw t2, -4(sp)', { ...single, loadQueue: 1 });
    expect(Object.keys(stalls)).toEqual(['issue', 'divide']);
  });

  it('charges a full window to what its oldest instruction waits for', () => {
    // The window is full from cycle 4 until the division is done, in 34.
    expect(time(`div t0, a1, a2\n ${twentyMore}`, { ...single, windowEntries: 4 }).stalls).toEqual({
      issue: 22,
      divide: 30,
    });
  });

  it('is kept by a store until its line has come', () => {
    // A miss takes 20 + 64 / 16 + 64 / 32 cycles.
    const cached = { ...single, dcacheSize: '64K', memoryLatency: 20 };
    const stores = 'sw zero, 0(a0); addi a0, a0, 64';
    expect([1, 2].map((storeQueue) => cyclesPerRepeat(stores, { ...cached, storeQueue }))).toEqual([26, 13]);
  });
});

describe('a station', () => {
  it('stops issue when it is full', () => {
    const body = `div t0, a1, a2; add t1, t0, t0; add t2, t0, t0\n ${twentyMore}`;
    // Until there is room for both adds, the one ALU has 23 instructions left in cycle 34. Then it has only those two.
    expect([1, 2, 3].map((stationEntries) => time(body, { ...single, stationEntries }).cycles)).toEqual([
      34 + 23,
      34 + 23,
      34 + 2,
    ]);
  });

  it('is another for loads and stores', () => {
    const body = `div t0, a1, a2; sw t0, 0(a0); sw t0, 4(a0)\n ${twentyMore}`;
    const cycles = [1, 2].map((memoryStationEntries) => time(body, { ...single, memoryStationEntries }).cycles);
    expect(cycles).toEqual([56, 36]);
  });

  it('is vectorQueue for vector arithmetic', () => {
    const body = `div t0, a1, a2; vadd.vx v1, v2, t0; vadd.vx v3, v2, t0\n ${twentyMore}`;
    const cycles = [1, 2].map(
      (vectorQueue) => time(body, { ...single, vectorQueue }, 'vsetivli t1, 1, e32, m1, ta, ma').cycles,
    );
    expect(cycles).toEqual([56, 36]);
  });
});

describe('loads and stores out of order', () => {
  it('makes a load wait only for a store of its own bytes', () => {
    // Through memory, a pass takes the load's 2 cycles, the add's and the store's.
    expect(cyclesPerRepeat('lw t0, 0(a0); addi t0, t0, 1; sb t0, 3(a0)', wide)).toBe(4);
    expect(cyclesPerRepeat('lw t0, 0(a0); addi t0, t0, 1; sb t0, 4(a0)', wide)).toBe(1);
  });

  it('does the same for vectors', () => {
    const setUp = 'vsetivli t0, 2, e32, m1, ta, ma; addi a1, a0, 4; addi a2, a0, 8';
    // The load's 2 cycles and the store's 1, or else one cycle each in their pipe.
    expect(cyclesPerRepeat('vle32.v v1, (a0); vse32.v v1, (a1)', wide, setUp)).toBe(3);
    expect(cyclesPerRepeat('vle32.v v1, (a0); vse32.v v1, (a2)', wide, setUp)).toBe(2);
  });

  it('gives a store a cycle to itself with exclusiveStores', () => {
    const body = 'lw t0, 0(a0); lw t1, 4(a0); sw zero, 8(a0)';
    expect(cyclesPerRepeat(body, wide)).toBe(1.5);
    expect(cyclesPerRepeat(body, { ...wide, exclusiveStores: 'on' })).toBe(2);
  });

  it('answers a miss before an older one that starts later', () => {
    // The first load starts in cycle 35 and takes 26 + 2. The second, and the multiply after it, are done by then.
    const body = 'div t0, zero, a0; add t0, t0, a0; lw t1, 0(t0); lw t2, 64(a0); mul t2, t2, t2';
    expect(time(body, { ...single, dcacheSize: '1K', memoryLatency: 20 }).cycles).toBe(35 + 28);
  });
});

describe('vectors out of order', () => {
  // An instruction takes one cycle of its pipe for each register.
  const fast = { ...wide, lanes: 16, vectorDispatchLatency: 0, vectorQueue: 16, vectorMulLatency: 12 };
  const agnostic = 'vsetvli t0, zero, e32, m1, ta, ma';

  it('renames a destination unless part of it stays', () => {
    expect(cyclesPerRepeat('vmul.vv v1, v2, v3, v0.t', fast, agnostic)).toBe(1);
    expect(cyclesPerRepeat('vmul.vv v1, v2, v3, v0.t', fast, 'vsetvli t0, zero, e32, m1, ta, mu')).toBe(12);
    expect(cyclesPerRepeat('vmul.vv v1, v2, v3', fast, 'vsetivli t0, 3, e32, m1, tu, ma')).toBe(12);
  });

  it('takes one of vectorRenameRegisters for each register of a group', () => {
    // Four pairs, each held for a cycle and the latency of 11.
    const settings = { ...fast, vectorMulLatency: 11, vectorRenameRegisters: 8 };
    expect(cyclesPerRepeat('vmul.vv v2, v4, v6', settings, 'vsetvli t0, zero, e32, m2, ta, ma')).toBe(12 / 4);
  });

  it('fills the gap that a waiting instruction leaves in its pipe', () => {
    // The second starts in cycle 12. The third has gone before it.
    expect(time('vmul.vv v1, v2, v3; vmul.vv v4, v1, v1; vmul.vv v5, v2, v3', fast, agnostic).cycles).toBe(24);
  });

  it('chains', () => {
    const body = 'vadd.vv v1, v2, v3; vmul.vv v4, v1, v1';
    const cycles = (chaining: string): number =>
      time(body, { ...wide, vectorDispatchLatency: 0, chaining }, agnostic).cycles;
    // Each takes 8 cycles. The multiply starts 1 or 8 after the add, and its last beat takes 3.
    expect([cycles('beat'), cycles('none')]).toEqual([1 + 7 + 3, 8 + 7 + 3]);
  });

  it.each(['vectorReadPorts', 'vectorWritePorts', 'vectorIssueWidth'])('shares %s among the pipes', (parameter) => {
    const body = 'vadd.vi v1, v2, 1; vmul.vx v3, v2, a0';
    expect(
      [1, 2].map((count) => cyclesPerRepeat(body, { ...fast, vectorMulLatency: 1, [parameter]: count }, agnostic)),
    ).toEqual([2, 1]);
  });
});

describe('a steady loop out of order', () => {
  const workload = assemblyWorkload(`
    _start: li s0, 3000; la a0, word; vsetivli t0, 4, e32, m1, ta, ma
    again:  lw t0, 0(a0); mul t1, t1, t0; vle32.v v1, (a0); vmacc.vv v2, v1, v1; sw t1, 16(a0)
            addi s0, s0, -1; bnez s0, again
            li a7, 93; ecall
            .data
    word:   .zero 32`);
  const machine = machineWith(wide);

  it('comes back to its states, so that its timing is reused', () => {
    const run = vi.spyOn(OutOfOrderCore.prototype, 'run');
    simulateBatch(workload, [machine]);
    expect(run.mock.calls.length).toBeLessThan(100);
    run.mockRestore();
  });

  it('is explained with the cycles of its result, and with what each instruction waited for', () => {
    const { result, explainer } = explained(workload, machine);
    expect(explainer.profile().functions.reduce((sum, { cycles }) => sum + cycles, 0)).toBe(result.cycles);
    const store = explainer.timeline({ cycles: 16 }).entries.find(({ assembly }) => assembly.startsWith('sw'));
    expect(store?.stages.map(({ place }) => place).slice(0, 2)).toEqual(['memory station', 'memory']);
    expect(store?.held[0].cause).toBe('multiply');
  });
});
