import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defaultCosts } from '../../orchestrator/costs/load-costs.ts';
import { kernelProgram } from '../../tests/support/kernels.ts';
import { randomMachines } from '../../tests/support/random-machines.ts';
import { machineWith } from '../../tests/support/timing.ts';
import { areaOf } from '../cost/area.ts';
import { nextStep } from '../explain/improvements.ts';
import { kernelNamed } from '../kernels/catalogue.ts';
import { resourceIndex, simulationKey } from '../machine/resolve.ts';
import type { Settings } from '../setting.ts';
import { simulateBatch } from '../simulate.ts';
import { causeNames } from '../timing/causes.ts';
import { CAUSE_SCALE } from '../timing/stamp.ts';
import { customCsrs, customParameters } from './custom-extension.ts';

const rows = Object.values(customParameters).flatMap((table) => Object.entries(table));

test('extensions share no parameter or CSR, and their stall causes fit in a stamp', () => {
  for (const names of [rows.map(([name]) => name), customCsrs.map(({ name }) => name)])
    expect(new Set(names).size).toBe(names.length);
  expect(causeNames.length).toBeLessThanOrEqual(CAUSE_SCALE);
});

test.each(rows.filter(([, { richer }]) => richer))('%s counts only if the ISA has its extension', (name, row) => {
  const describeOn = (isa: string, settings: Settings = {}) => {
    const machine = machineWith({ isa }, settings);
    return [simulationKey(machine), resourceIndex(machine), areaOf(machine, defaultCosts()).total];
  };
  const richer = nextStep(row, row.default);
  const poorer = nextStep({ ...row, richer: row.richer === 'higher' ? 'lower' : 'higher' }, row.default);
  const changed = { [name]: richer === row.default ? poorer : richer };
  expect(describeOn('rv32gcv', changed)).toEqual(describeOn('rv32gcv'));
  expect(describeOn(`rv32gcv_${row.extension}`, changed)).not.toEqual(describeOn(`rv32gcv_${row.extension}`));
});

test.each([
  ['xime', 'gemm', { m: 9, n: 17, k: 80, type: 'int8' }],
  ['xtl', 'transpose', { m: 96, n: 64 }],
])('%s times %s alike with acceleration on and off, on any machine', (variant, kernel, given) => {
  const machines = fc.sample(randomMachines({ isa: 'rv32gcv_xime_xtl', vlen: 256 }), { numRuns: 24, seed: 1 });
  const workload = { program: kernelProgram(kernelNamed(kernel), variant, given) };
  const outcomes = simulateBatch(workload, machines);
  expect(outcomes).toMatchObject(machines.map(() => ({ result: { verified: true, cycles: expect.any(Number) } })));
  expect(simulateBatch(workload, machines, { accelerate: false })).toEqual(outcomes);
});
