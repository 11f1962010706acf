import { describe, expect, it } from 'vitest';
import { time } from '../../../tests/support/timing.ts';
import { add, full, ONE_ELEMENT, perRepeat } from '../../../tests/support/vector-timing.ts';

// A register holds 16 elements, in 8 beats of 2.
describe('arithmetic', () => {
  const vectorPipes = 'load store / alu slide element / alu multiply divide float';

  it.each([
    ['vadd.vv', '', 8],
    ['vsll.vv', '', 16],
    ['vmseq.vv', '', 16],
    ['vmerge.vvm', ', v0', 16],
  ])('with one full ALU of two, a pair of %s takes the cycles of one pipe or both', (name, mask, cycles) => {
    const pair = `${name} v8, v16, v24${mask}\n ${name} v9, v16, v24${mask}`;
    for (const outOfOrder of [false, true])
      expect(perRepeat(pair, { vectorPipes, fullVectorAlus: 1, outOfOrder })).toBe(cycles);
  });

  it('widens in one pass with fullRateWidening, but narrows in two', () => {
    expect(perRepeat('vwmacc.vv v8, v16, v24', { fullRateWidening: true })).toBe(8);
    expect(perRepeat('vnsrl.wi v8, v16, 1', { fullRateWidening: true })).toBe(16);
  });

  it('gives floating-point multiplies and multiply-adds their own latencies', () => {
    const settings = { vectorFpMulLatency: 6, vectorFpFusedLatency: 7 };
    const chains = ['vfadd', 'vfmul', 'vfmacc'].map((name) => `${name}.vv v8, v8, v8`);
    expect(chains.map((chain) => perRepeat(chain, settings, ONE_ELEMENT))).toEqual([4, 6, 7]);
  });

  it('divides floating point at its own rate, and with serialDivider an element at a time', () => {
    expect(perRepeat('vfdiv.vv v8, v16, v24', { vectorFpDivLatency: 3 })).toBe(8 * 3);
    expect(perRepeat('vdiv.vv v8, v16, v24', { vectorDivLatency: 3, serialDivider: true })).toBe(16 * 3);
  });
});

describe('work across lanes', () => {
  it.each([
    [0, 8],
    [4, 8],
    [7, 24],
  ])('with slidesByPowersOfTwo, a slide by %i takes %i cycles', (offset, cycles) => {
    expect(perRepeat(`vslideup.vi v8, v16, ${offset}`, { slidesByPowersOfTwo: true })).toBe(cycles);
  });

  it('adds slideDownStartup to a slide down only', () => {
    const slides = ['vslideup.vi v8, v16, 1', 'vslidedown.vi v8, v16, 1'];
    expect(slides.map((slide) => perRepeat(slide, { slideDownStartup: 3 }))).toEqual([8, 11]);
  });

  it.each([
    [{ gather: 'lanes' }, 8, 8],
    [{ gather: 'serial' }, 16, 16],
    // 15 gaps of two cycles lie between the elements.
    [{ gather: 'serial', gatherStep: 2, gatherStartup: 4 }, 4 + 31, 4 + 31],
    // Each of 8 beats meets all 8, or in a compress 8, 7 and so on down to 1.
    [{ gather: 'quadratic' }, 64, 36],
  ])('with %o, a gather takes %i cycles and a compress %i', (settings, gather, compress) => {
    expect(perRepeat('vrgather.vv v8, v16, v24', settings)).toBe(gather);
    expect(perRepeat('vcompress.vm v8, v16, v24', settings)).toBe(compress);
  });

  it.each([
    ['lanes', 8 + 1 * 3, 8 + 1 * 5, 16 * 5],
    ['beats', (8 + 1) * 3, (8 + 1) * 5, 16 * 5],
    // The last step of an ordered sum leaves the pipe after one cycle.
    ['tree', 8 + 4 * 3, 8 + 4 * 5, 15 * 5 + 1],
  ])('by %s, integer, unordered and ordered sums take %i, %i and %i cycles', (reduction, ...cycles) => {
    const settings = { reduction, reductionStep: 3, fpReductionStep: 5 };
    const sums = ['vredsum', 'vfredusum', 'vfredosum'].map((name) => `${name}.vs v8, v16, v24`);
    expect(sums.map((sum) => perRepeat(sum, settings))).toEqual(cycles);
  });

  it('by beats, overlaps sums in two pipes only if their destinations differ', () => {
    const settings = { reduction: 'beats', vectorPipes: 'load store alu slide element / alu multiply divide float' };
    const pair = (second: string) => `vredsum.vs v8, v16, v24\n vredsum.vs ${second}, v16, v24`;
    expect([perRepeat(pair('v9'), settings), perRepeat(pair('v8'), settings)]).toEqual([9, 18]);
  });

  it('gives a scalar vectorToScalarLatency after its move enters the pipe', () => {
    const { stalls } = time('vmv.x.s t0, v8\n add t1, t0, t0', { vectorToScalarLatency: 9 }, full());
    expect(stalls.vectorToScalar).toBe(9);
  });
});

describe('loads and stores', () => {
  const [load, store] = ['vle32.v v8, (a0)', 'vse32.v v16, (a0)'];

  it('keeps the port a share of the datapath with memoryBeats', () => {
    expect([2, 4].map((lanes) => perRepeat(load, { lanes, memoryBeats: 2 }))).toEqual([16, 8]);
  });

  it('spaces addresses by addressInterval, which unit stride does not feel', () => {
    const accesses = ['vlse32.v v8, (a0), zero', load];
    expect(accesses.map((access) => perRepeat(access, { addressInterval: 3 }))).toEqual([24, 8]);
  });

  it('with a request for each element, takes an address for each even at unit stride', () => {
    expect(perRepeat(load, { vectorRequests: 'element', addressGenerators: 1 }, full('e32, m1'))).toBe(16);
  });

  // The datapath moves the register in one cycle, so only requests count. Lines are 64 bytes.
  it.each([
    [load, 0, 0, 1],
    [load, 4, 0, 2],
    ['vlse32.v v8, (a0), a1', 0, 0, 1],
    ['vlse32.v v8, (a0), a1', 0, 16, 4],
    ['vlse32.v v8, (a0), a1', 1024, -16, 5],
    ['vlse32.v v8, (a0), a1', 0, 100, 16],
    ['vluxei32.v v8, (a0), v16', 0, 0, 16],
  ])('with a request for each line, %s from %i by %i takes %i cycles', (access, start, stride, cycles) => {
    const setUp = `${full()}\n addi a0, a0, ${start}\n li a1, ${stride}`;
    expect(perRepeat(access, { vectorRequests: 'line', lanes: 16, addressGenerators: 1 }, setUp)).toBe(cycles);
  });

  it('loses memoryTurnaround at each change between loads and stores, even in separate pipes', () => {
    const settings = { vectorPipes: 'load / store / alu slide element multiply divide float', memoryTurnaround: 3 };
    expect(perRepeat(`${load}\n ${load}\n ${store}\n ${add.replace('v8', 'v9')}`, settings)).toBe(3 * 8 + 2 * 3);
  });

  it('with vectorBypassesCache, always pays for memory and leaves the data cache alone', () => {
    const run = (vectorBypassesCache: boolean) =>
      time(load, { dcacheSize: 4096, memoryLatency: 30, vectorBypassesCache }, `${full()}\n ${load}`);
    // A hit ends at 8 + 2. The line is asked for in cycle 1, and takes 4 cycles of the bus, 30 of memory and 2 more.
    expect([run(false).cycles, run(true).cycles]).toEqual([10, 37]);
    expect(run(true).counters).toMatchObject({ mainMemoryBytes: 64 });
    expect(run(true).counters).not.toHaveProperty('dcacheMisses');
  });
});
