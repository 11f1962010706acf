import { describe, expect, it } from 'vitest';
import { explained, measuredBody } from '../../tests/support/explained.ts';
import { machineWith } from '../../tests/support/timing.ts';
import { readParameterValue, resolvedParameters } from '../machine/parameters.ts';
import type { Settings } from '../setting.ts';
import { nextStep, rankImprovements } from './improvements.ts';

function improvementsOf(body: string, settings: Settings) {
  const workload = measuredBody(body);
  const { cycles } = explained(workload, machineWith(settings)).result;
  return { cycles, ...rankImprovements(workload, [settings], cycles) };
}

describe('one step', () => {
  it.each([
    ['lanes', 2, 4],
    ['readPorts', 4, 5],
    ['loadLatency', 2, 1],
    ['loadLatency', 1, 1],
    ['memoryLatency', 80, 60],
    ['dcacheSize', 0, 16384],
    ['branchPredictor', 'none', 'bimodal'],
    ['blocking', 'all', 'divide'],
    ['singleWriter', true, false],
  ])('takes %s from %s to %s', (name, from, to) => expect(nextStep(resolvedParameters[name], from)).toBe(to));

  it('gives a valid value for every parameter', () => {
    for (const [name, row] of Object.entries(resolvedParameters)) {
      const next = nextStep(row, row.default);
      if (row.richer) expect(readParameterValue(name, next)).toBe(next);
    }
  });
});

describe('the ranking', () => {
  it('puts first the resource that a run waits for, with the cycles that it saves', () => {
    // Each of three dependent multiplies is a quarter of 8 cycles shorter.
    const { cycles, ranked } = improvementsOf('mul t0, t0, t0\n mul t0, t0, t0\n mul t0, t0, t0', { mulLatency: 8 });
    expect(ranked[0]).toMatchObject({ parameter: 'mulLatency', from: 8, to: 6, cycles: cycles - 6 });
    expect(ranked[0].speedup).toBe(cycles / (cycles - 6));
  });

  it('lets a parameter left to auto follow, and says why a step was not timed', () => {
    const load = 'vsetvli t0, zero, e32, m8, ta, ma\n vle32.v v8, (a0)';
    const lanes = ({ parameter }: { parameter: string }) => parameter === 'lanes';
    expect(improvementsOf(load, {}).ranked.find(lanes)?.following).toMatchObject({ memoryWidth: 128 });
    const { untimed } = improvementsOf(load, { vlen: 128, lanes: 4 });
    expect(untimed.find(lanes)?.reason).toContain('wider than vlen');
  });
});
