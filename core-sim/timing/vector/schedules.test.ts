import fc from 'fast-check';
import { expect, it } from 'vitest';
import { randomAssembly } from '../../../tests/support/random-assembly.ts';
import { randomMachines } from '../../../tests/support/random-machines.ts';
import { assemblyWorkload } from '../../../tests/support/timing.ts';
import { resolvedParameters } from '../../machine/parameters.ts';
import { resolveMachine, whyUnbuildable } from '../../machine/resolve.ts';
import { simulateBatch } from '../../simulate.ts';

const machines = randomMachines({ vlen: 128 });

it('times a machine the same after another with its vector unit as it does alone', () => {
  const property = fc.property(randomAssembly, machines, machines, (text, first, other) => {
    const scalarCore = Object.entries(other).filter(([name]) => resolvedParameters[name].affects === 'scalar');
    const second = resolveMachine(first, Object.fromEntries(scalarCore));
    fc.pre(whyUnbuildable(second) === undefined);
    const workload = assemblyWorkload(text);
    const [alone] = simulateBatch(workload, [second]);
    expect(alone.status).toBe('done');
    expect(simulateBatch(workload, [first, second])[1]).toEqual(alone);
  });
  fc.assert(property, { numRuns: 30 });
});
