// Times vector instructions. On the generic machine a register is 512 bits and the datapath 64, so a pass takes 8 cycles.
import type { Settings } from '../../core-sim/setting.ts';
import { cyclesPerRepeat } from './timing.ts';

export const full = (type = 'e32, m1'): string => `vsetvli t0, zero, ${type}, ta, ma`;
export const ONE_ELEMENT = 'vsetivli t0, 1, e32, m1, ta, ma';
export const add = 'vadd.vv v8, v16, v24';

export function perRepeat(body: string, settings: Settings = {}, setUp = full()): number {
  return cyclesPerRepeat(body, settings, setUp);
}
