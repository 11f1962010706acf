import { expect, it } from 'vitest';
import { time } from '../../../tests/support/timing.ts';

it.each([
  ['lh t0, 0(a0)\n sw t0, 0(a0)\n amoadd.w t0, t0, (a0)', { scalarMemoryBytes: 2 + 4 + 4 }],
  ['fmadd.d f0, f1, f2, f3\n fadd.h f0, f1, f2', { floatMultiplies64: 1, floatAdds64: 1, floatAdds16: 1 }],
  ['mul t0, t1, t2\n div t0, t1, t2', { integerMultiplies32: 1, integerDivisions32: 1 }],
  // Ten elements of 16 bits; the sums are twice as wide, and are read as well as written.
  [
    'vwmacc.vv v8, v1, v2',
    { integerMultiplies16: 10, integerAdds32: 10, vectorRegisterReadBytes: 20 + 20 + 40, vectorRegisterWriteBytes: 40 },
  ],
  ['vlseg3e16.v v8, (a0)\n vs1r.v v1, (a0)', { vectorMemoryBytes: 3 * 20 + 64 }],
  ['vslideup.vi v8, v1, 1', { vectorPermuteBytes: 20 }],
])('counts the work of %s', (body, counters) => {
  expect(time(body, {}, 'vsetivli t0, 10, e16, m1, ta, ma').counters).toMatchObject(counters);
});
