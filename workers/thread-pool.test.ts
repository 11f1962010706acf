import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { resolveMachine } from '../core-sim/machine/resolve.ts';
import { temporaryFolder } from '../tests/support/folder.ts';
import { ThreadPool } from './thread-pool.ts';

const faultyTask = `
export function runSimulationTask({ designs, pulse }) {
  const machines = designs.map(({ overrides }) => overrides);
  Atomics.add(pulse, 0, 1);
  for (const { lanes } of machines) {
    if (lanes === 2) throw new Error('a bug');
    if (lanes === 4) process.exit(1);
    if (lanes === 16) for (;;);
  }
  return { outcomes: machines.map(({ lanes }) => ({ status: 'done', result: { cycles: lanes } })), milliseconds: 1 };
}`;

function faultyPool() {
  const module = pathToFileURL(path.join(temporaryFolder({ 'task.mjs': faultyTask }), 'task.mjs'));
  const pool = new ThreadPool(1, { module });
  onTestFinished(() => pool.close());
  return pool;
}

const taskFor = (...counts: number[]) =>
  ({
    workload: { program: { kind: 'elf', name: '', base64: '' } },
    bases: [resolveMachine()],
    designs: counts.map((lanes) => ({ base: 0, overrides: { lanes } })),
  }) as const;

test('an exception or the death of a thread fails only the points at fault', async () => {
  expect((await faultyPool().simulate(taskFor(1, 2, 4, 8))).outcomes).toEqual([
    { status: 'done', result: { cycles: 1 } },
    { status: 'crashed', reason: 'the simulator crashed: a bug' },
    { status: 'crashed', reason: expect.stringContaining('exited') },
    { status: 'done', result: { cycles: 8 } },
  ]);
});

test('closing stops a task that would never end, and does not call that a crash', async () => {
  const pool = faultyPool();
  await Promise.all([expect(pool.simulate(taskFor(16))).rejects.toThrow('the thread pool is closed'), pool.close()]);
});
