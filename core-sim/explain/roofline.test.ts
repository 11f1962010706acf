import { describe, expect, it } from 'vitest';
import { machineWith, time } from '../../tests/support/timing.ts';
import type { Settings } from '../setting.ts';
import { rooflineOf } from './roofline.ts';

const SET_UP = 'vsetvli t0, zero, e32, m8, ta, ma';
const rooflineFor = (body: string, settings: Settings = {}) =>
  rooflineOf(time(body, settings, SET_UP), machineWith(settings));

describe('a roofline', () => {
  it('counts a multiply-add twice, under the roof of the multiplier', () => {
    // 128 elements on 2 lanes.
    expect(rooflineFor('vmacc.vv v8, v16, v24')).toMatchObject({
      operations: 256,
      compute: { name: 'vector multiply', operationsPerCycle: 4 },
      memory: [],
      limit: { name: 'vector multiply' },
    });
  });

  it('has the narrowest path to memory as the limit of a run that streams', () => {
    const body = 'vle32.v v8, (a0)\n vadd.vv v16, v8, v8';
    const port = { name: 'vector memory port', bytesPerCycle: 4, bytes: 512, operationsPerByte: 0.25 };
    expect(rooflineFor(body, { memoryWidth: 32 })).toMatchObject({ memory: [port], limit: { name: port.name } });
    const { limit } = rooflineFor(body, { memoryBandwidth: 1 })!;
    expect(limit.name).toBe('main memory');
    expect(limit.reached).toBeLessThanOrEqual(1);
  });

  it('is left out for a run with no arithmetic', () => expect(rooflineFor('lw t0, 0(a0)')).toBeUndefined());
});
