import fc from 'fast-check';
import { expect, it } from 'vitest';
import { randomAssembly } from '../../../tests/support/random-assembly.ts';
import { randomMachines } from '../../../tests/support/random-machines.ts';
import { assemblyWorkload } from '../../../tests/support/timing.ts';
import { execute } from '../../execute/execute.ts';
import { hartOptionsOf, prepare } from '../../prepare.ts';
import { simulateBatch } from '../../simulate.ts';
import { BatchTimer } from '../batch-timer.ts';

const batches = fc
  .constantFrom(64, 128, 512)
  .chain((vlen) => fc.array(randomMachines({ vlen }), { minLength: 1, maxLength: 4 }));

const numRuns = Number(process.env.RVSWEEP_TEST_RUNS ?? 60);

it('gives a batch with acceleration the cycles, stalls and results that each machine has alone without it', () => {
  fc.assert(
    fc.property(randomAssembly, batches, fc.constantFrom(undefined, undefined, 'leaf'), (text, machines, measure) => {
      const workload = assemblyWorkload(text, { measure });
      const alone = machines.flatMap((machine) => simulateBatch(workload, [machine], { accelerate: false }));
      expect(alone.filter(({ status }) => status !== 'done')).toEqual([]);
      expect(simulateBatch(workload, machines)).toEqual(alone);
    }),
    { numRuns },
  );
});

const tightLimits = fc.record({ words: fc.integer({ min: 0, max: 20_000 }), credit: fc.integer({ min: 0, max: 200 }) });

it('changes no cycle when it forgets, gives up or splits a group', () => {
  fc.assert(
    fc.property(randomAssembly, batches, tightLimits, (text, machines, memoLimits) => {
      // Each read of the cycle counter ends a chunk of the trace, which is when the memo may try again.
      const { program } = prepare(assemblyWorkload(text.replace('again:', 'again: rdcycle zero\n')), machines[0]);
      const [remembered, plain] = [true, false].map((accelerate) => {
        const timer = new BatchTimer(machines, { accelerate, memoLimits });
        execute(program, { ...hartOptionsOf(machines[0]), maxInstructions: 1e7, accelerate: true }, timer);
        return timer.finish();
      });
      expect(remembered).toEqual(plain);
    }),
    { numRuns: Math.ceil(numRuns / 3) },
  );
});
