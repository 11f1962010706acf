import { expect, it } from 'vitest';
import { cyclesPerRepeat } from '../../../tests/support/timing.ts';

const whole = (bits: number): string => `vsetvli t0, zero, e${bits}, m1, ta, ma`;

it.each([8, 16, 32, 64])('multiplies vectorMultiplies%i elements a cycle', (bits) => {
  const cycles = (rate: number): number =>
    cyclesPerRepeat('vmul.vv v2, v4, v6', { [`vectorMultiplies${bits}`]: rate }, whole(bits));
  // With 0, the 512 bits pass through the datapath of 64.
  expect([0, 256 / bits, 1].map(cycles)).toEqual([8, 2, 512 / bits]);
});

it.each([
  ['vectorDivLatency64', 'vdiv', 64, 32],
  ['vectorFpDivLatency16', 'vfdiv', 16, 32],
  ['vectorFpDivLatency64', 'vfdiv', 64, 32],
])('applies %s to its own type alone', (parameter, name, bits, otherBits) => {
  const cycles = (sew: number): number =>
    cyclesPerRepeat(`${name}.vv v2, v4, v6`, { lanes: 8, laneWidth: 64, [parameter]: 40 }, whole(sew));
  expect([bits, otherBits].map(cycles)).toEqual([40, 16]);
});

it('adds vectorDivStartup to a division', () => {
  expect(cyclesPerRepeat('vdiv.vv v2, v4, v6', { vectorDivStartup: 5 }, whole(32))).toBe(5 + 8 * 16);
});

it('takes orderedSumStep for each element of an ordered sum', () => {
  expect(cyclesPerRepeat('vfredosum.vs v2, v4, v2', { orderedSumStep: 7 }, whole(32))).toBe(16 * 7);
});
