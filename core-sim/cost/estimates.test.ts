import { describe, expect, it } from 'vitest';
import { defaultCosts } from '../../orchestrator/costs/load-costs.ts';
import { machineWith } from '../../tests/support/timing.ts';
import type { Counts } from '../result.ts';
import type { Settings } from '../setting.ts';
import { customExtensions } from '../extensions/custom-extension.ts';
import { counterNames } from '../timing/steps/step-counts.ts';
import type { CostModel } from './cost-model.ts';
import { estimate } from './estimates.ts';

const runWith = (counters: Counts) => ({ cycles: 1000, instructions: 100, mix: { multiply: 7 }, counters });

/** In picojoules. */
function energyOf(part: string, counters: Counts, settings: Settings = {}, costs = defaultCosts()): number {
  return estimate(runWith(counters), machineWith(settings), costs).energyParts[part] * 1e12;
}

describe('energy', () => {
  it('prices each operation by its width', () => {
    expect(energyOf('integerMultiplies', { integerMultiplies8: 10, integerMultiplies32: 2 })).toBeCloseTo(
      10 * 0.2 + 2 * 3.1,
    );
  });

  it('doubles for an access to a cache of four times the size', () => {
    const access = (dcacheSize: number) => energyOf('dataAccess', { scalarMemoryBytes: 4 }, { dcacheSize });
    expect(access(8192)).toBeCloseTo(5);
    expect(access(32768)).toBeCloseTo(10);
  });

  it('leaks by area and time, and only that follows the clock', () => {
    const [slow, fast] = [100, 1000].map((clockMHz) =>
      estimate(runWith({}), machineWith({ clockMHz }), defaultCosts(), 500),
    );
    // 1,000 cycles at 100 MHz are 10 microseconds, at 10 microwatts for each kGE.
    expect(slow.time).toBeCloseTo(1e-5, 12);
    expect(slow.energyParts.leakage / (slow.area * 1e-5 * 1e-5)).toBeCloseTo(1);
    expect({ ...fast.energyParts, leakage: 0 }).toEqual({ ...slow.energyParts, leakage: 0 });
    expect([slow.power, slow.operationsPerJoule]).toEqual([slow.energy / slow.time, 500 / slow.energy]);
  });

  it('takes an added part by counter and by class of instruction', () => {
    const part = { basis: 'assumed', area: 0, per: [], energy: { multiply: 2, redirects: 10 } } as const;
    expect(energyOf('mine', { redirects: 3 }, {}, { ...defaultCosts(), parts: { mine: part } })).toBeCloseTo(
      7 * 2 + 3 * 10,
    );
  });
});

it('uses every default coefficient, and no other', () => {
  const used = new Set<string | symbol>();
  const watched = (table: CostModel['area']) =>
    new Proxy(table, { get: (_, name: string) => used.add(name) && table[name] });
  const { area, energy } = defaultCosts();
  const costs = { ...defaultCosts(), area: watched(area), energy: watched(energy) };
  const run = runWith(Object.fromEntries(counterNames.map((name) => [name, Number(!/^float.*8$/.test(name))])));
  for (const laneWidth of [16, 32])
    estimate(run, machineWith({ laneWidth, dcacheSize: 1024, outOfOrder: true, bufferedPipes: true }), costs);
  estimate(run, machineWith({ vectorBanks: 8, slidesByPowersOfTwo: true, fullRateWidening: true }), costs);
  for (const { name } of customExtensions) estimate(run, machineWith({ isa: `rv32gcv_${name}` }), costs);
  expect(used).toEqual(new Set(Object.keys({ ...area, ...energy })));
});
