import { describe, expect, test } from 'vitest';
import { hartOptions, kernelProgram, mistakeOf } from '../../../tests/support/kernels.ts';
import { faultOfText, runText } from '../../../tests/support/run-program.ts';
import { cyclesPerRepeat, time } from '../../../tests/support/timing.ts';
import { buildKernel } from '../../kernels/build.ts';
import { kernelNamed } from '../../kernels/catalogue.ts';
import { DATAFLOWS } from './parameters.ts';

const isa = 'rv32gcv_xspeed';
const shape = (positions: number, channels: number, depth: number): string =>
  `vsetivli zero, ${positions}, e32, m1, ta, ma; li t0, ${channels}; li t1, ${depth}; vsashape t0, t1`;

describe('execution', () => {
  test('4-bit elements are signed, and vsac changes only the first channel', () => {
    // Weights -1 and 7 slide over the first line (2, -8), and weights 1 and 0 over the second (3, 5).
    const body = `
      vsacfg zero, e4, cf, 2; ${shape(1, 2, 1)}; li t0, 1; vsastride zero, zero, t0
      la a0, weights; vsald4.v v2, (a0); la a0, inputs; vsale4.v v3, (a0)
      vmv.v.i v0, 10; vmv.v.i v1, 0; vsac.vv v0, v2, v3; vmv.x.s a0, v0; vmv.x.s a1, v1; add a0, a0, a1
      .data; weights: .byte 0x7f, 0x01; inputs: .byte 0x82, 0x53; .text`;
    expect(runText(`${body}; li a7, 93; ecall`, { isa }).exitCode).toBe((10 - 2 - 56 + 3) >>> 0);
  });

  test.each([
    ['vsam.vv v0, v1, v2', 'vsam.vv needs a vsacfg before it'],
    ['vsacfg zero, e8, cf, 16', 'a filter side from 1 to 15, not 16'],
    ['vsashape zero, zero', 'counts from 1 to 65535'],
    [`vsacfg zero, e8, cf, 1; ${shape(4, 3, 1)}; vsam.vv v30, v1, v2`, '3 registers from v30 would run past v31'],
  ])('%s is illegal', (body, why) => {
    expect(faultOfText(body, { isa }).message).toContain(why);
  });

  test.each(DATAFLOWS)('conv2d is right with the dataflow %s, over several tiles each way', (speedDataflow) => {
    const options = { ...hartOptions(isa, 256), settings: { speedDataflow } };
    const layer = { type: 'int8', width: 11, height: 2, inChannels: 5, outChannels: 18 };
    const built = buildKernel(kernelProgram(kernelNamed('conv2d'), 'xspeed', layer), options);
    expect(mistakeOf(built, options)).toBeUndefined();
  });
});

describe('timing', () => {
  const cycles = (mode: string, size: string, settings = {}): number =>
    cyclesPerRepeat(
      'vsam.vv v0, v16, v24; vsam.vv v8, v16, v24',
      { isa, ...settings },
      `vsacfg zero, ${mode}; ${size}`,
    ) / 2;

  test('a tile that is partly filled takes as long as a full one', () => {
    // Two lanes of 2 by 2 cells: 2 tiles of positions, 2 of channels, and 16 steps.
    expect(cycles('e16, cf, 1', shape(5, 3, 16))).toBe(2 * 2 * 16);
  });

  test('a cell packs four 8-bit channels, except in the dataflow ff', () => {
    expect(cycles('e8, cf, 3', shape(4, 2, 8))).toBe(2 * 9);
    expect(cycles('e8, ff, 3', shape(4, 2, 8))).toBe(8 * 9);
  });

  test('its loads go past the data cache if vector loads do', () => {
    const misses = (vectorBypassesCache: boolean): number =>
      time(
        'vsale8.v v0, (a0)',
        { isa, dcacheSize: 4096, vectorBypassesCache },
        `vsacfg zero, e8, cf, 1; ${shape(4, 1, 1)}`,
      ).counters.dcacheMisses ?? 0;
    expect([misses(false), misses(true)]).toEqual([1, 0]);
  });

  test('partial sums go through the write port after each step of ffcs', () => {
    // 16 steps write 8 sums each, two a cycle.
    expect(cycles('e16, ffcs, 1', shape(4, 2, 16))).toBe((16 * 8) / 2);
  });
});
