import fc from 'fast-check';
import { expect, it } from 'vitest';
import { randomAssembly } from '../../tests/support/random-assembly.ts';
import { randomMachines } from '../../tests/support/random-machines.ts';
import { assemblyWorkload } from '../../tests/support/timing.ts';
import type { Settings } from '../setting.ts';
import { simulateBatch } from '../simulate.ts';
import { needsOf, unmetNeeds } from './ignored.ts';
import { type Machine, resolvedParameters } from './parameters.ts';
import { whyUnbuildable } from './resolve.ts';

const machines = randomMachines({ vlen: 128 });

/** `machine` with the values of `other` for all that it ignores. */
function withIgnoredFrom(other: Settings, machine: Machine): Machine {
  return Object.keys(resolvedParameters).reduce((changed, name) => {
    const next = { ...changed, [name]: other[name] };
    return unmetNeeds(name, changed).length > 0 && !whyUnbuildable(next) ? next : changed;
  }, machine);
}

it('changes no cycle with a parameter that it says is ignored', () => {
  const property = fc.property(randomAssembly, machines, machines, (text, machine, other) => {
    const outcomes = simulateBatch(assemblyWorkload(text), [machine, withIgnoredFrom(other, machine)]);
    const [before, after] = outcomes.map((outcome) => outcome.status === 'done' && outcome.result.cycles);
    expect(before).toBeGreaterThan(0);
    expect(after).toBe(before);
  });
  fc.assert(property, { numRuns: Number(process.env.RVSWEEP_TEST_RUNS ?? 30) });
});

it('has needs that name parameters', () => {
  const read = Object.values(resolvedParameters).flatMap((row) => needsOf(row).flatMap(({ reads }) => reads));
  expect(read.filter((name) => !(name in resolvedParameters))).toEqual([]);
});
