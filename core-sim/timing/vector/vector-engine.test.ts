import { describe, expect, it } from 'vitest';
import { time } from '../../../tests/support/timing.ts';
import { add, full, perRepeat } from '../../../tests/support/vector-timing.ts';

// Unless a test says otherwise, a register is 512 bits and the datapath 64, so one pass takes 8 cycles.
describe('the datapath', () => {
  it('counts a lone instruction from its issue to its last result', () => {
    // It issues in cycle 0 and holds its pipe from 1 to 8. The ret issues meanwhile.
    expect(time(add, {}, full()).stalls).toEqual({ issue: 2, vectorAlu: 7 });
  });

  // Reported in gem5/gem5#1476, and plctlab/plct-gem5#23 and #35.
  it.each([
    [{ vlen: 128 }, 2],
    [{ vlen: 1024 }, 16],
    [{ lanes: 1 }, 16],
    [{ lanes: 8 }, 2],
    [{ beatsPerTick: 2 }, 4],
    [{ beatsPerTick: 4 }, 2],
    [{ laneWidth: 64 }, 4],
    [{ lanes: 4, beatsPerTick: 4 }, 1],
  ])('with %o, a register passes in %i cycles: vlen / (lanes * laneWidth * beatsPerTick)', (settings, cycles) => {
    expect(perRepeat(add, settings)).toBe(cycles);
  });

  it('takes time by vl, not by VLMAX', () => {
    // Five elements on two lanes.
    expect(perRepeat(add, {}, 'vsetivli t0, 5, e32, m8, ta, ma')).toBe(3);
    expect(perRepeat(add, {}, 'vsetivli t0, 0, e32, m8, ta, ma')).toBe(1);
  });

  it('takes time by the widest operand', () => {
    expect(perRepeat(add, {}, full('e8, m4'))).toBe(32);
    expect(perRepeat('vwadd.vv v8, v16, v24', {}, full('e8, m1'))).toBe(16);
  });

  it('gives an element wider than its lane several beats', () => {
    // One 64-bit element cannot use the second lane.
    expect(perRepeat(add, {}, 'vsetivli t0, 1, e64, m1, ta, ma')).toBe(2);
  });

  it('holds the divider for vectorDivLatency cycles a beat', () => {
    expect(perRepeat('vdivu.vv v8, v16, v24', { vectorDivLatency: 5 })).toBe(40);
  });
});

describe('lanes against beats', () => {
  const lanes = { lanes: 4, beatsPerTick: 1 };
  const beats = { lanes: 1, beatsPerTick: 4 };

  it('are alike on element-wise work and unit-stride access', () => {
    for (const body of [add, 'vle32.v v8, (a0)'])
      expect([perRepeat(body, lanes), perRepeat(body, beats)]).toEqual([4, 4]);
  });

  it.each(['vlse32.v v8, (a0), zero', 'vluxei32.v v8, (a0), v16'])('only lanes speed up %s', (access) => {
    // 16 elements, one for each lane in a cycle.
    expect([perRepeat(access, lanes), perRepeat(access, beats)]).toEqual([4, 16]);
  });

  it('lanes speed up strided access only as far as the memory port allows', () => {
    expect(perRepeat('vlse32.v v8, (a0), zero', { ...lanes, memoryWidth: 64 })).toBe(8);
  });

  it('only lanes lengthen a reduction, by log2(lanes) steps', () => {
    const sum = 'vredsum.vs v8, v16, v24';
    expect([perRepeat(sum, lanes), perRepeat(sum, beats)]).toEqual([4 + 2, 4]);
  });
});

describe('pipes and chaining', () => {
  const loadThenAdd = 'vle32.v v8, (a0)\n vadd.vv v16, v8, v8';

  it('overlaps instructions in different pipes, and not in the same', () => {
    const body = `${add}\n vmul.vv v9, v16, v24`;
    expect(perRepeat(body)).toBe(8);
    expect(perRepeat(body, { vectorPipes: 'load store / alu slide element multiply divide float' })).toBe(16);
  });

  it('shares work among pipes that have the same unit', () => {
    const vectorPipes = 'load store / alu slide element / alu multiply divide float';
    expect(perRepeat(`${add}\n vadd.vv v9, v16, v24`, { vectorPipes })).toBe(8);
  });

  it.each([
    // The load runs from cycle 1 to 16, and each beat can be used 2 cycles on. The add takes 16 cycles from:
    ['beat', 3 + 16], // the first beat
    ['register', 10 + 16], // the last beat of the first register
    ['none', 18 + 16], // the last beat of all
  ])('with %s chaining, a load and its user take %i cycles', (chaining, cycles) => {
    expect(time(loadThenAdd, { chaining }, full('e32, m2')).cycles).toBe(cycles);
  });

  // Reported in llvm/llvm-project#133394.
  it('keeps a user from overtaking a slower producer', () => {
    // The load takes 32 cycles from cycle 1, so its last beat can be used in 34, which is the add's last cycle.
    expect(time(loadThenAdd, { memoryWidth: 16 }, full()).cycles).toBe(35);
  });

  it.each([
    ['vectorAluLatency', 'vadd.vv v8, v8, v8', 0],
    ['vectorMulLatency', 'vmul.vv v8, v8, v8', 0],
    ['vectorFpLatency', 'vfadd.vv v8, v8, v8', 0],
    ['vectorPermuteLatency', 'vslide1down.vx v8, v8, zero', 1],
  ])('makes a chain of short instructions wait for %s', (parameter, chain, crossLaneSteps) => {
    expect(perRepeat(chain, { [parameter]: 20 })).toBe(20 + crossLaneSteps);
  });

  it('makes the user of a load wait for vectorLoadLatency', () => {
    expect(time(loadThenAdd, { vectorLoadLatency: 20 }, full()).cycles).toBe(1 + 20 + 8);
  });

  it('keeps a writer behind an earlier reader of its register', () => {
    // The store reads v8 until cycle 32. The add's last beat, done in cycle 32, is written after that.
    const { cycles } = time(`vse32.v v8, (a0)\n ${add}\n vadd.vv v9, v16, v24`, { memoryWidth: 16 }, full());
    expect(cycles).toBe(33 + 8);
  });

  it('makes a masked instruction wait for v0', () => {
    const body = (mask: string) => `vmul.vv v0, v16, v24\n vadd.vv v8, v16, v24${mask}`;
    // The multiply's last result is at 8 + 20. The add needs all 16 mask bits before its last beat.
    expect(time(body(''), { vectorMulLatency: 20 }, full()).cycles).toBe(28);
    expect(time(body(', v0.t'), { vectorMulLatency: 20 }, full()).cycles).toBe(29);
  });
});

describe('vector register ports', () => {
  it.each([
    [3, 8],
    [2, 12],
    [1, 24],
  ])('with %i read ports, a multiply-add of three registers takes %i cycles', (vectorReadPorts, cycles) => {
    expect(perRepeat('vmacc.vv v8, v16, v24', { vectorReadPorts })).toBe(cycles);
  });

  it('charges the stretch to the ports', () => {
    const { stalls } = time('vmacc.vv v8, v16, v24', { vectorReadPorts: 1 }, full());
    expect(stalls).toMatchObject({ vectorMultiply: 7, vectorReadPorts: 16 });
  });

  it('keeps pipes from overlapping when they would need more ports than there are', () => {
    const body = `${add}\n vmul.vv v9, v16, v24`;
    expect([3, 4].map((vectorReadPorts) => perRepeat(body, { vectorReadPorts }))).toEqual([16, 8]);
    expect([1, 2].map((vectorWritePorts) => perRepeat(body, { vectorWritePorts }))).toEqual([16, 8]);
  });
});

describe('between the scalar core and the vector unit', () => {
  const work = '.rept 20\n nop\n .endr';

  it('lets scalar work go on until the queue is full', () => {
    // The adds leave the queue in cycles 1, 9 and 17. With room for one, the third issues in cycle 9, not 2.
    const body = `${add}\n ${add}\n ${add}\n ${work}`;
    expect(time(body, { vectorQueue: 4 }, full()).cycles).toBe(25);
    expect(time(body, { vectorQueue: 1 }, full()).cycles).toBe(10 + 21);
  });

  it('starts an instruction vectorDispatchLatency after its issue', () => {
    expect(time(add, { vectorDispatchLatency: 5 }, full()).cycles).toBe(5 + 8);
  });

  it('takes vectorIssueWidth instructions a cycle', () => {
    const body = `${add}\n vle32.v v9, (a0)`;
    const settings = { dualIssue: 'on', lanes: 16 };
    expect(perRepeat(body, settings)).toBe(1);
    expect(perRepeat(body, { ...settings, vectorIssueWidth: 1 })).toBe(2);
  });

  it('makes the user of a scalar result wait for it', () => {
    // The move is in its pipe in cycle 1, and its result comes 2 later.
    expect(time('vmv.x.s t0, v8\n add t1, t0, t0', {}, full()).stalls).toEqual({ issue: 3, vectorToScalar: 2 });
  });

  it('holds a scalar load behind a vector store, and not behind a vector load', () => {
    // The store ends after cycle 8.
    expect(time(`vse32.v v8, (a0)\n lw t0, 0(a0)\n ${work}`, {}, full()).stalls).toEqual({ issue: 23, memoryOrder: 8 });
    expect(time(`vle32.v v8, (a0)\n lw t0, 0(a0)\n ${work}`, {}, full()).stalls).toEqual({ issue: 23 });
  });
});
